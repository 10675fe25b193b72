/** Keeps the open file through a reload. Each browser tab has its own, and a new one gets the last. */

import type { Path } from "./model";

const KEY = "lib5839.planner.draft.v1";

export interface Draft {
  /** Its name in the project's paths folder, or "" if it has none yet. */
  name: string;
  /** The name that it was opened by, which differs if it was in another tool's format. */
  origin: string;
  /** The ETag of the saved file that this is based on. */
  version?: string;
  paths: readonly Path[];
  active: number;
  /** Whether it has changes that are in no file. */
  unsaved: boolean;
  /** What reading it passed over. */
  notes: readonly string[];
}

export const BLANK: Draft = {
  name: "",
  origin: "",
  paths: [{ name: "Path 1", points: [] }],
  active: 0,
  unsaved: false,
  notes: [],
};

function isPath(path: Path | undefined): boolean {
  return (
    typeof path?.name === "string" &&
    path.points.every(({ x, y }) => Number.isFinite(x + y)) &&
    (path.marks ?? []).every(({ at }) => at >= 0) &&
    (!path.curve || isPath(path.curve))
  );
}

export function loadDraft(): Draft {
  try {
    const text = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "{}";
    const draft = { ...BLANK, ...(JSON.parse(text) as Partial<Draft>) };
    return draft.paths.every(isPath) && draft.paths[draft.active] ? draft : BLANK;
  } catch {
    return BLANK;
  }
}

export function keepDraft(draft: Draft): void {
  try {
    const text = JSON.stringify(draft);
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
    onbeforeunload = null;
  } catch {
    // Storage is full or forbidden, so the browser must ask before the work is lost.
    onbeforeunload = draft.unsaved ? (event) => event.preventDefault() : null;
  }
}
