import { History } from "lucide-react";
import type { Tab } from "../../shell/tabs";
import { LogsTab } from "./LogsTab";

export const tab: Tab = { title: "Logs", icon: History, order: 70, View: LogsTab };
