/** Changes to what is placed along a path: its events, waits, zones and facing targets. */

import { clamp } from "../../ui/units";
import { removePoint } from "./edits";
import { lineOf } from "./geometry";
import { rounded, targetsOf, type Path, type PathMark, type Selection, type Target } from "./model";

/** Returns a distance on the path, moved onto a hard point if one is within reach. */
export function onPath(path: Path, distance: number, reach = 0): number {
  const { hard, length } = lineOf(path.points);
  const near = hard.find((point) => Math.abs(point.distance - distance) <= reach);
  return rounded(near?.distance ?? clamp(distance, 0, length));
}

export function withMark(path: Path, index: number, mark: PathMark): Path {
  return { ...path, marks: (path.marks ?? []).toSpliced(index, 1, mark) };
}

export function withTarget(path: Path, index: number, target: Target): Path {
  return {
    ...path,
    facing: { type: "interpolated", targets: targetsOf(path).toSpliced(index, 1, target) },
  };
}

/** Slides a mark or a target to a distance. Of a zone, it slides one end, as far as the other. */
export function slid(
  path: Path,
  { kind, index }: Selection,
  end: "at" | "until",
  distance: number,
): Path {
  const target = kind === "target" ? targetsOf(path)[index] : undefined;
  const mark = kind === "mark" ? path.marks?.[index] : undefined;
  if (target) return withTarget(path, index, { ...target, at: distance });
  if (!mark) return path;
  if (!("until" in mark)) return withMark(path, index, { ...mark, at: distance });
  const ends =
    end === "at" ? { at: Math.min(distance, mark.until) } : { until: Math.max(distance, mark.at) };
  return withMark(path, index, { ...mark, ...ends });
}

export function removed(path: Path, { kind, index }: Selection): Path {
  if (kind === "point") return removePoint(path, index);
  if (kind === "mark") return { ...path, marks: path.marks?.toSpliced(index, 1) };
  const targets = targetsOf(path).toSpliced(index, 1);
  return { ...path, facing: targets.length > 0 ? { type: "interpolated", targets } : undefined };
}

/** Returns how far along the path a selected thing is, if it is on it. */
export function distanceOf(path: Path, { kind, index }: Selection): number | undefined {
  if (kind === "point")
    return lineOf(path.points).hard.find((hard) => hard.index === index)?.distance;
  return (kind === "mark" ? path.marks : targetsOf(path))?.[index]?.at;
}
