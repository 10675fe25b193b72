import { Spline } from "lucide-react";
import { lazy } from "react";
import type { Tab } from "../../shell/tabs";

const View = lazy(() => import("./PlannerTab"));

export const tab: Tab = { title: "Planner", icon: Spline, order: 20, View };
