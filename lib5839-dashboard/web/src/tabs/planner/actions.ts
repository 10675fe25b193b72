/** What both the buttons and the keys do. */

import { INCH } from "../../ui/units";
import { currentPath, edit, playhead, playing, select, selection, snapInches } from "./editor";
import { movePoint } from "./edits";
import { lineOf } from "./geometry";
import { rounded, targetsOf, type MARK_STYLES, type PathMark, type Selection } from "./model";
import { distanceOf, onPath, removed, slid, withMark, withTarget } from "./placing";
import { headingAt, preview, setUp, stateAtDistance, stateAtTime } from "./preview";

const NEW_ZONE_INCHES = 24;

/** Selects something, and brings the playhead to it. */
export function focusOn(chosen: Selection): void {
  const [{ plan }, distance] = [preview.get(), distanceOf(currentPath(), chosen)];
  select(chosen);
  playing.set(false);
  if (plan && distance !== undefined) playhead.set(stateAtDistance(plan, distance)[3]);
}

/** Places a new mark or facing at the playhead. */
export function addAtPlayhead(type: keyof typeof MARK_STYLES): void {
  const [path, { plan }] = [currentPath(), preview.get()];
  if (!plan) return;
  // Edits change the times, so the playhead may have drifted from the selection that set it.
  const chosen = selection.get();
  const scrubbed = rounded(stateAtTime(plan, playhead.get())[4] / INCH, 0.1);
  const at = onPath(path, (chosen && distanceOf(path, chosen)) ?? scrubbed, 0.5);
  const heading = headingAt(at);
  if (type === "target") {
    const taken = targetsOf(path).findIndex((target) => Math.abs(target.at - at) < 0.1);
    const index = taken < 0 ? targetsOf(path).length : taken;
    if (taken < 0) edit(() => withTarget(path, index, { at, heading }));
    return focusOn({ kind: "target", index });
  }
  const until = onPath(path, at + NEW_ZONE_INCHES);
  const zone = until - at > 1 ? { at, until } : { at: onPath(path, at - NEW_ZONE_INCHES), until };
  const marks: Record<typeof type, PathMark> = {
    event: { type: "event", at, name: setUp.get()?.events[0] ?? "event" },
    stop: { type: "stop", at, seconds: 0.5 },
    speedZone: {
      type: "speedZone",
      ...zone,
      limits: { ...path.limits, maxSpeed: Math.min(20, path.limits?.maxSpeed ?? 20) },
    },
    facingZone: { type: "facingZone", ...zone, facing: { type: "fixed", heading } },
  };
  const index = path.marks?.length ?? 0;
  edit(() => withMark(path, index, marks[type]));
  focusOn({ kind: "mark", index });
}

export function deleteSelected(): void {
  const chosen = selection.get();
  if (chosen && edit((path) => removed(path, chosen))) select(undefined);
}

/** Moves the selection by so many snap steps: a point over the field, and a mark along the line. */
export function nudge(right: number, up: number): void {
  const [path, chosen, step] = [currentPath(), selection.get(), snapInches.get() || 0.1];
  const point = chosen?.kind === "point" ? path.points[chosen.index] : undefined;
  if (!chosen) return;
  edit(() =>
    point
      ? movePoint(path, chosen.index, { x: point.x + right * step, y: point.y + up * step }, true)
      : slid(
          path,
          chosen,
          "at",
          onPath(path, (distanceOf(path, chosen) ?? 0) + (right + up) * step),
        ),
  );
}

export function selectNextPoint(step: number): void {
  const [count, chosen] = [currentPath().points.length, selection.get()];
  const from = chosen?.kind === "point" ? chosen.index : step > 0 ? -1 : 0;
  if (count > 0) focusOn({ kind: "point", index: (from + step + count) % count });
}

export function togglePlaying(): void {
  if (lineOf(currentPath().points).length === 0) return;
  if (!playing.get() && playhead.get() >= (preview.get().plan?.duration ?? 0) - 0.01)
    playhead.set(0);
  select(undefined);
  playing.set(!playing.get());
}
