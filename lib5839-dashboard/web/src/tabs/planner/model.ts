/** A path as the native file format holds it: inches, compass degrees and seconds. */

import type { Point } from "../../api/types";
import { INCH } from "../../ui/units";

export interface Place {
  readonly x: number;
  readonly y: number;
}

export interface PathPoint extends Place {
  readonly soft?: boolean;
  readonly throttle?: number;
}

export type Limits = Partial<
  Record<
    "minSpeed" | "maxSpeed" | "maxAcceleration" | "maxLateralAcceleration" | "maxTurnRate",
    number
  >
>;

export interface Target {
  readonly at: number;
  readonly heading: number;
}

export type Facing =
  | { type: "tangent" }
  | { type: "fixed"; heading: number }
  | { type: "toward"; x: number; y: number; offset?: number }
  | { type: "interpolated"; targets: readonly Target[] };

export type PathMark = { at: number } & (
  | { type: "event"; name: string }
  | { type: "stop"; seconds: number }
  | { type: "speedZone"; until: number; limits: Limits }
  | { type: "facingZone"; until: number; facing: Facing }
);

export interface Path {
  readonly name: string;
  /** While a curve is being drawn, this ends with soft points that are not yet part of the line. */
  readonly points: readonly PathPoint[];
  readonly backwards?: boolean;
  readonly smoothing?: number;
  readonly limits?: Limits;
  readonly facing?: Facing;
  readonly marks?: readonly PathMark[];
  /** For imported rows, the control points that take their place at the first edit. */
  readonly curve?: Path;
}

/** One of a path's points, marks or facing targets. */
export interface Selection {
  kind: "point" | "mark" | "target";
  index: number;
}

export const MOST_SOFT_POINTS = 30;
export const MOST_COORDINATE = 3900;
export const TANGENT: Facing = { type: "tangent" };

export const MARK_STYLES = {
  event: { title: "Event", color: "#f9a8d4" },
  stop: { title: "Wait", color: "#fbbf24" },
  speedZone: { title: "Speed zone", color: "#fb923c" },
  facingZone: { title: "Facing zone", color: "#b79cff" },
  target: { title: "Facing", color: "#b79cff" },
} as const;

export function editable(path: Path): Path {
  return path.curve ?? path;
}

/** Returns the points up to the last hard one. */
export function finished(points: readonly PathPoint[]): readonly PathPoint[] {
  const count = points.findLastIndex((point) => !point.soft) + 1;
  return count === points.length ? points : points.slice(0, count);
}

export function fileText(paths: readonly Path[]): string {
  const whole = paths.map((path) => ({ ...path, points: finished(path.points) }));
  return JSON.stringify({ format: "lib5839-paths", version: 1, paths: whole });
}

export function targetsOf({ facing }: Path): readonly Target[] {
  return facing?.type === "interpolated" ? facing.targets : [];
}

export function describeMark(mark: PathMark): string {
  if (mark.type === "event") return mark.name;
  if (mark.type === "stop") return mark.seconds > 0 ? `wait ${mark.seconds} s` : "stop";
  if (mark.type === "facingZone") return "facing";
  return mark.limits.maxSpeed ? `${rounded(mark.limits.maxSpeed, 0.1)} in/s` : "limits";
}

/** Returns the nearest multiple of a step, with no stray digits. */
export function rounded(value: number, step = 0.001): number {
  return Number((Math.round(value / step) * step).toFixed(6)) + 0;
}

export function toMeters({ x, y }: Place): Point {
  return [x * INCH, y * INCH];
}

export function toInches([x, y]: readonly [number, number, ...number[]]): Place {
  return { x: x / INCH, y: y / INCH };
}
