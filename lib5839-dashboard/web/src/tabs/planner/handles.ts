/** What can be dragged on the field. */

import { COLORS } from "../../ui/canvas";
import { cornersOf, movePoint, placed } from "./edits";
import { ahead, bearing, lineOf, nearest, placeAt } from "./geometry";
import {
  MARK_STYLES,
  rounded,
  targetsOf,
  type Facing,
  type Path,
  type Place,
  type Selection,
} from "./model";
import { onPath, slid, withMark, withTarget } from "./placing";

const FACING_ARM_INCHES = 12;

export interface Drag {
  /** Where the pointer is, and that on the snapping grid. */
  to: Place;
  snapped: Place;
  /** Whether neighbouring handles follow, and headings snap. */
  linked: boolean;
}

export interface Handle {
  at: Place;
  color: string;
  pixels: number;
  hollow?: boolean;
  selects?: Selection;
  /** Where a line to it starts. */
  tether?: Place;
  moved: (drag: Drag) => Path;
}

export function snap(place: Place, step: number): Place {
  return { x: rounded(place.x, step || 0.01), y: rounded(place.y, step || 0.01) };
}

export function aim(from: Place, { to, linked }: Pick<Drag, "to" | "linked">): number {
  return rounded(bearing(from, to), linked ? 5 : 0.1) % 360;
}

function pointHandles(path: Path): Handle[] {
  const corners = new Set(cornersOf(path));
  return path.points.map((point, index) => ({
    at: point,
    color: point.soft
      ? COLORS.muted
      : index === 0
        ? COLORS.good
        : corners.has(index)
          ? COLORS.warning
          : COLORS.text,
    pixels: point.soft ? 4.5 : 6.5,
    hollow: point.soft,
    selects: { kind: "point", index },
    moved: ({ snapped, linked }) => movePoint(path, index, snapped, linked),
  }));
}

function slider(
  path: Path,
  selects: Selection,
  end: "at" | "until",
  distance: number,
  color: string,
): Handle {
  const line = lineOf(path.points);
  return {
    at: placeAt(line, distance),
    color,
    pixels: 4.5,
    selects,
    moved: ({ to }) =>
      slid(path, selects, end, onPath(path, rounded(nearest(line, to, distance).distance, 0.1), 1)),
  };
}

function aimHandles(
  facing: Facing | undefined,
  change: (facing: Facing) => Path,
  selects?: Selection,
): Handle[] {
  if (facing?.type !== "toward") return [];
  const moved = ({ snapped }: Drag) => change({ ...facing, ...placed({}, snapped) });
  return [{ at: facing, color: MARK_STYLES.target.color, pixels: 7, hollow: true, selects, moved }];
}

function markHandles(path: Path, holonomic: boolean): Handle[] {
  return (path.marks ?? []).flatMap((mark, index) => {
    const selects: Selection = { kind: "mark", index };
    const { color } = MARK_STYLES[mark.type];
    const handles = [slider(path, selects, "at", mark.at, color)];
    if ("until" in mark) handles.push(slider(path, selects, "until", mark.until, color));
    if (mark.type === "facingZone" && holonomic) {
      handles.push(
        ...aimHandles(mark.facing, (facing) => withMark(path, index, { ...mark, facing }), selects),
      );
    }
    return handles;
  });
}

function facingHandles(path: Path): Handle[] {
  const knobs = targetsOf(path).map((target, index): Handle => {
    const tether = placeAt(lineOf(path.points), target.at);
    return {
      at: ahead(tether, target.heading, FACING_ARM_INCHES),
      color: MARK_STYLES.target.color,
      pixels: 4.5,
      selects: { kind: "target", index },
      tether,
      moved: (drag) => withTarget(path, index, { ...target, heading: aim(tether, drag) }),
    };
  });
  return [...knobs, ...aimHandles(path.facing, (facing) => ({ ...path, facing }))];
}

/** Returns them with the points first, which so win where two coincide. */
export function handlesOf(path: Path, holonomic: boolean): Handle[] {
  if (path.points.length === 0) return [];
  return [
    ...pointHandles(path),
    ...markHandles(path, holonomic),
    ...(holonomic ? facingHandles(path) : []),
  ];
}
