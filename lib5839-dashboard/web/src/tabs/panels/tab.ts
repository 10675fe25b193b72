import { LayoutDashboard } from "lucide-react";
import type { Tab } from "../../shell/tabs";
import { PanelsTab } from "./PanelsTab";

export const tab: Tab = { title: "Panels", icon: LayoutDashboard, order: 80, View: PanelsTab };
