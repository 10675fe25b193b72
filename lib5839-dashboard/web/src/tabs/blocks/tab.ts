import { Puzzle } from "lucide-react";
import { lazy } from "react";
import type { Tab } from "../../shell/tabs";

export const tab: Tab = {
  title: "Blocks",
  icon: Puzzle,
  order: 30,
  View: lazy(() => import("./BlocksTab")),
};
