import { Cpu } from "lucide-react";
import type { Tab } from "../../shell/tabs";
import { DevicesTab } from "./DevicesTab";

export const tab: Tab = { title: "Devices", icon: Cpu, order: 60, View: DevicesTab };
