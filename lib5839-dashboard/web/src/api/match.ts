import { api } from "./client";
import type { Alliance, Mode, Receipt } from "./types";

let selecting: Promise<unknown> = Promise.resolve();
let modeChanges = 0;

/** Chooses the routine or the alliance. Choices reach the robot in the order that they were made. */
export function select(choice: { routine?: string; alliance?: Alliance }): Promise<Receipt> {
  const receipt = selecting.then(() => api.put("selection", choice));
  selecting = receipt.catch(() => undefined);
  return receipt;
}

/** Sets the mode. Autonomous waits for a choice that is on its way, or it would run the old one. */
export async function setMode(mode: Mode): Promise<Receipt> {
  const mine = ++modeChanges;
  if (mode === "autonomous") await selecting;
  return mine === modeChanges ? api.put("mode", { mode }) : {};
}
