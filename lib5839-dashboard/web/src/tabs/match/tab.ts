import { Flag } from "lucide-react";
import type { Tab } from "../../shell/tabs";
import { MatchTab } from "./MatchTab";

export const tab: Tab = { title: "Match", icon: Flag, order: 10, View: MatchTab };
