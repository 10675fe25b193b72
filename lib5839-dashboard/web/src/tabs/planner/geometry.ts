/** Where things lie along a path, for editing it. What the robot will do comes from the server. */

import { clamp, compass, DEGREE } from "../../ui/units";
import { finished, type PathPoint, type Place } from "./model";

// As in the library, so that both measure the same distances.
const PIECE_INCHES = 1 / 2.54;
const FEWEST_PIECES = 32;
const MOST_PIECES = 2000;
const CORNER_DEGREES = 10;
const ORIGIN = { x: 0, y: 0 };

export interface Sample extends Place {
  distance: number;
  curve: number;
  /** Its Bézier parameter. */
  t: number;
}

export interface Line {
  samples: readonly Sample[];
  /** Each hard point's position among the points, and its distance along the line. */
  hard: readonly { index: number; distance: number }[];
  length: number;
}

export function apart(a: Place, b: Place): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function between(a: Place, b: Place, fraction: number): Place {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}

/** Returns the compass heading from one place to another. */
export function bearing(from: Place, to: Place): number {
  return compass(Math.atan2(to.y - from.y, to.x - from.x));
}

export function ahead({ x, y }: Place, heading: number, length: number): Place {
  return { x: x + length * Math.sin(heading * DEGREE), y: y + length * Math.cos(heading * DEGREE) };
}

/** Returns the shortest turn from one heading to another, clockwise positive. */
export function turn(from: number, to: number): number {
  return ((((to - from) % 360) + 540) % 360) - 180;
}

/** Cuts a Bézier curve at a parameter, and returns the control points of its two parts. */
export function cut(controls: readonly Place[], t: number): [Place[], Place[]] {
  const [first, second]: [Place[], Place[]] = [[], []];
  for (let row = controls; row.length > 0;) {
    const above = row;
    first.push(above[0] ?? ORIGIN);
    second.unshift(above.at(-1) ?? ORIGIN);
    row = above.slice(1).map((next, i) => between(above[i] ?? next, next, t));
  }
  return [first, second];
}

function blend(values: readonly number[], t: number, scratch: number[]): number {
  values.forEach((value, i) => (scratch[i] = value));
  for (let count = values.length - 1; count > 0; count--) {
    for (let i = 0; i < count; i++)
      scratch[i] = (1 - t) * (scratch[i] ?? 0) + t * (scratch[i + 1] ?? 0);
  }
  return scratch[0] ?? 0;
}

function measure(points: readonly PathPoint[]): Line {
  const indices = points.flatMap((point, index) => (point.soft ? [] : [index]));
  let last: Sample = { ...(points[0] ?? ORIGIN), distance: 0, curve: 0, t: 0 };
  const samples = [last];
  const hard = indices.map((index, number) => {
    const controls = points.slice(indices[number - 1] ?? index, index + 1);
    const hull = controls.reduce(
      (sum, point, i) => sum + apart(point, controls[i - 1] ?? point),
      0,
    );
    const pieces =
      number === 0 ? 0 : clamp(Math.ceil(hull / PIECE_INCHES), FEWEST_PIECES, MOST_PIECES);
    const [xs, ys, scratch] = [controls.map(({ x }) => x), controls.map(({ y }) => y), []];
    for (let piece = 1; piece <= pieces; piece++) {
      const t = piece / pieces;
      const [x, y] = [blend(xs, t, scratch), blend(ys, t, scratch)];
      last = { x, y, distance: last.distance + apart(last, { x, y }), curve: number - 1, t };
      samples.push(last);
    }
    return { index, distance: last.distance };
  });
  return { samples, hard, length: last.distance };
}

const lines = new WeakMap<readonly PathPoint[], Line>();

export function lineOf(points: readonly PathPoint[]): Line {
  const line = lines.get(points) ?? measure(finished(points));
  lines.set(points, line);
  return line;
}

/** Returns the two neighbours in a sorted list that a value lies between, and how far between. */
export function bracket<T>(items: readonly T[], key: (item: T) => number, value: number) {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key(items[middle] as T) < value) low = middle + 1;
    else high = middle;
  }
  const [before, after] = [items[Math.max(0, low - 1)] as T, items[low] as T];
  const span = key(after) - key(before);
  return { before, after, fraction: span > 0 ? clamp((value - key(before)) / span, 0, 1) : 1 };
}

export function placeAt({ samples }: Line, distance: number): Place {
  const { before, after, fraction } = bracket(samples, (sample) => sample.distance, distance);
  return between(before, after, fraction);
}

/** Returns the line's sample nearest a place. At a crossing it favours the one `near` a distance. */
export function nearest({ samples }: Line, place: Place, near?: number): Sample {
  const cost = (sample: Sample) =>
    apart(sample, place) + 0.05 * Math.abs(sample.distance - (near ?? sample.distance));
  return samples.reduce((best, sample) => (cost(sample) < cost(best) ? sample : best));
}

/** Returns whether the line bends so sharply at a hard point that the robot stops to turn. */
export function isCorner(points: readonly PathPoint[], index: number): boolean {
  const [before, here, after] = [points[index - 1], points[index], finished(points)[index + 1]];
  if (!before || !here || !after || here.soft) return false;
  return Math.abs(turn(bearing(before, here), bearing(here, after))) > CORNER_DEGREES;
}
