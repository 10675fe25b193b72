import { ChartSpline } from "lucide-react";
import type { Tab } from "../../shell/tabs";
import { PlotsTab } from "./PlotsTab";

export const tab: Tab = { title: "Plots", icon: ChartSpline, order: 40, View: PlotsTab };
