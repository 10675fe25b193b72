import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";

/**
 * A page of the dashboard. A folder of src/tabs becomes one by exporting this as `tab` from its
 * tab.ts, and its name is then the tab's address.
 */
export interface Tab {
  title: string;
  icon: LucideIcon;
  /** Its place in the navigation, lowest first. */
  order: number;
  /** Wrap a large one in React's `lazy`, which tries once, and so after `live.whenConnected`. */
  View: ComponentType;
}

const found = import.meta.glob<Tab>("../tabs/*/tab.ts", { eager: true, import: "tab" });

export const TABS = Object.entries(found)
  .map(([path, tab]) => ({ ...tab, id: path.split("/").at(-2) ?? "" }))
  .sort((a, b) => a.order - b.order);
