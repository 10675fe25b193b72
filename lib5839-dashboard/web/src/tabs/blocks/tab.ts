import { Puzzle } from "lucide-react";
import { lazy } from "react";
import { live } from "../../live/live";
import type { Tab } from "../../shell/tabs";

export const tab: Tab = {
  title: "Blocks",
  icon: Puzzle,
  order: 30,
  View: lazy(() => live.whenConnected().then(() => import("./BlocksTab"))),
};
