import { SlidersHorizontal } from "lucide-react";
import type { Tab } from "../../shell/tabs";
import { TuningTab } from "./TuningTab";

export const tab: Tab = { title: "Tuning", icon: SlidersHorizontal, order: 50, View: TuningTab };
