/** The open file, with its history, and the editor's settings. They last while other tabs show. */

import type { Mirror } from "../../api/types";
import { Store, Stored } from "../../state/store";
import { toast } from "../../ui/toasts";
import { keepDraft, loadDraft, type Draft } from "./draft";
import { editable, type Path, type Selection } from "./model";

const MOST_UNDOS = 200;

export type Tool = "select" | "hard" | "soft" | "route";
type Moment = Pick<Draft, "paths" | "active">;

export const draft = new Store(loadDraft());
export const history = new Store<Record<"past" | "future", readonly Moment[]>>({
  past: [],
  future: [],
});
export const selection = new Store<Selection | undefined>(undefined);
export const tool = new Store(firstTool(draft.get()));
export const snapInches = new Stored("planner.snap", 1);
export const mirror = new Store<Mirror>("none");
export const playhead = new Store(0);
export const playing = new Store(false);

let savedPaths = draft.get().unsaved ? undefined : draft.get().paths;
let dragStart: Moment | undefined;

/** Returns the path that is being edited as it is driven, which for imported rows is the rows. */
export function entryOf({ paths, active }: Moment): Path {
  return paths[active] ?? { name: "", points: [] };
}

function firstTool(opened: Draft): Tool {
  return entryOf(opened).points.length > 0 ? "select" : "hard";
}

export function currentPath(): Path {
  return editable(entryOf(draft.get()));
}

function show({ paths, active }: Moment): void {
  draft.set({ ...draft.get(), paths, active, unsaved: paths !== savedPaths });
  if (!dragStart) keepDraft(draft.get());
}

function remember(moment: Moment): void {
  history.set({ past: [...history.get().past.slice(-MOST_UNDOS), moment], future: [] });
}

export function changePaths(paths: readonly Path[], active: number): void {
  if (!dragStart) remember(draft.get());
  if (active !== draft.get().active || paths.length !== draft.get().paths.length) select(undefined);
  show({ paths, active });
}

/** Changes the current path as one step to undo, and returns whether the change was allowed. */
export function edit(change: (path: Path) => Path): boolean {
  const { paths, active } = draft.get();
  try {
    // A drag starts each time from where it began, so that marks gather no rounding.
    changePaths(paths.with(active, change(editable(entryOf(dragStart ?? draft.get())))), active);
    return true;
  } catch (problem) {
    toast(problem instanceof Error ? problem.message : String(problem), "error");
    return false;
  }
}

/** Makes all edits until {@link endDrag} one step. */
export function beginDrag(): void {
  dragStart = draft.get();
}

export function endDrag(): void {
  if (dragStart && dragStart.paths !== draft.get().paths) remember(dragStart);
  dragStart = undefined;
  keepDraft(draft.get());
}

export function travel(way: "past" | "future"): void {
  const now = history.get();
  const moment = now[way].at(-1);
  const other = way === "past" ? "future" : "past";
  if (!moment || dragStart) return;
  history.set({ ...now, [way]: now[way].slice(0, -1), [other]: [...now[other], draft.get()] });
  select(undefined);
  show(moment);
}

export function select(chosen: Selection | undefined): void {
  selection.set(chosen);
}

export function showPath(active: number): void {
  select(undefined);
  playhead.set(0);
  show({ paths: draft.get().paths, active });
}

export function openDraft(opened: Draft): void {
  savedPaths = opened.unsaved ? undefined : opened.paths;
  history.set({ past: [], future: [] });
  tool.set(firstTool(opened));
  draft.set(opened);
  showPath(opened.active);
}

export function noteSaved(
  paths: readonly Path[],
  name: string,
  origin: string,
  version: string,
): void {
  savedPaths = paths;
  draft.set({ ...draft.get(), name, origin, version, notes: [] });
  show(draft.get());
}

export function dismissNotes(): void {
  draft.set({ ...draft.get(), notes: [] });
  keepDraft(draft.get());
}
