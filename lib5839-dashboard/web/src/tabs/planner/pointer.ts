/** What the mouse or a finger does on the field, with each tool. */

import type { FieldPointer, FieldPointerHandlers } from "../../field/Field2D";
import { attempt } from "../../ui/toasts";
import { INCH } from "../../ui/units";
import { focusOn } from "./actions";
import {
  beginDrag,
  currentPath,
  edit,
  endDrag,
  playhead,
  playing,
  select,
  selection,
  snapInches,
  tool,
} from "./editor";
import { insertPoint, softIndex, splitAt } from "./edits";
import { apart, bearing, lineOf, nearest } from "./geometry";
import { aim, handlesOf, snap, type Handle } from "./handles";
import { rounded, toInches, type Place } from "./model";
import { preview, stateAtDistance } from "./preview";
import { ends, routeStart, routeToGoal } from "./routing";

const MOUSE_REACH_PIXELS = 10;
const FINGER_REACH_PIXELS = 22;

interface Gesture {
  from: Place;
  started?: boolean;
  move: (pointer: FieldPointer) => void;
  end: (pointer: FieldPointer) => void;
}

function reachOf({ event, metersPerPixel }: FieldPointer): number {
  return (
    ((event.pointerType === "mouse" ? MOUSE_REACH_PIXELS : FINGER_REACH_PIXELS) * metersPerPixel) /
    INCH
  );
}

function handleUnder(pointer: FieldPointer, holonomic: boolean): Handle | undefined {
  const gap = (handle: Handle) => rounded(apart(handle.at, toInches(pointer.at)), 0.1);
  const near = handlesOf(currentPath(), holonomic).filter(
    (handle) => gap(handle) <= reachOf(pointer),
  );
  return near.sort((a, b) => gap(a) - gap(b))[0];
}

function lineUnder(pointer: FieldPointer) {
  const [line, place] = [lineOf(currentPath().points), toInches(pointer.at)];
  const sample = nearest(line, place);
  return line.length > 0 && apart(sample, place) <= reachOf(pointer) * 0.7 ? sample : undefined;
}

function dragHandle(handle: Handle, from: Place): Gesture {
  if (handle.selects) focusOn(handle.selects);
  beginDrag();
  return {
    from,
    move: ({ at, event }) => {
      const { x, y } = toInches(at);
      const to = { x: handle.at.x + x - from.x, y: handle.at.y + y - from.y };
      edit(() => handle.moved({ to, snapped: snap(to, snapInches.get()), linked: !event.altKey }));
    },
    end: endDrag,
  };
}

/** A press places one end of a route, and a drag from there aims the robot. */
function placeRouteEnd(from: Place): Gesture {
  const [start, place] = [routeStart(currentPath()), snap(from, snapInches.get())];
  const show = (heading: number) =>
    ends.set(start ? { from: start, to: { ...place, heading } } : { from: { ...place, heading } });
  const straight = start
    ? rounded(bearing(start, place), 5) + (currentPath().backwards ? 180 : 0)
    : 90;
  show(straight % 360);
  return {
    from,
    move: ({ at, event }) => show(aim(place, { to: toInches(at), linked: !event.altKey })),
    end: ({ event }) => event.type === "pointerup" && attempt(routeToGoal()),
  };
}

function addPoint(pointer: FieldPointer, isSoft: boolean): void {
  const [path, chosen] = [currentPath(), selection.get()];
  const place = snap(toInches(pointer.at), snapInches.get());
  const sample = isSoft || path.points.at(-1)?.soft ? undefined : lineUnder(pointer);
  let index = path.points.length;
  if (isSoft) {
    const follows = chosen?.kind === "point" && path.points[chosen.index]?.soft;
    index = follows ? chosen.index + 1 : softIndex(path.points, place);
  }
  const split = sample && sample.t > 0 && sample.t < 1 ? splitAt(path, sample) : undefined;
  if (edit(() => split?.[0] ?? insertPoint(path, index, place, isSoft))) {
    select({ kind: "point", index: split?.[1] ?? index });
  }
}

export function pointerHandlers(holonomic: boolean): FieldPointerHandlers {
  let gesture: Gesture | undefined;
  return {
    down(pointer) {
      // A number that is half typed belongs to what was selected until now.
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      const [handle, from] = [handleUnder(pointer, holonomic), toInches(pointer.at)];
      gesture = tool.get() === "route" ? placeRouteEnd(from) : handle && dragHandle(handle, from);
      return gesture !== undefined;
    },
    drag(pointer) {
      if (!gesture) return;
      // A click that wobbles must not snap its point to the grid.
      gesture.started ||= apart(gesture.from, toInches(pointer.at)) > reachOf(pointer) / 3;
      if (gesture.started) gesture.move(pointer);
    },
    up: (pointer) => gesture?.end(pointer),
    tap(pointer) {
      const isEmpty = currentPath().points.length === 0;
      if (tool.get() !== "select")
        return addPoint(pointer, !isEmpty && (tool.get() === "soft") !== pointer.event.shiftKey);
      const [sample, { plan }] = [lineUnder(pointer), preview.get()];
      select(undefined);
      playing.set(false);
      if (sample && plan) playhead.set(stateAtDistance(plan, sample.distance)[3]);
    },
    hover(pointer) {
      if (tool.get() !== "route" && handleUnder(pointer, holonomic)) return "grab";
      return tool.get() === "select" ? undefined : "crosshair";
    },
  };
}
