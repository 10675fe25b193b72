import { Spline } from "lucide-react";
import { lazy } from "react";
import { live } from "../../live/live";
import type { Tab } from "../../shell/tabs";

const View = lazy(() => live.whenConnected().then(() => import("./PlannerTab")));

export const tab: Tab = { title: "Planner", icon: Spline, order: 20, View };
