/** Changes to a path's shape. Each keeps what is placed on the path between the same hard points. */

import { clamp } from "../../ui/units";
import {
  ahead,
  apart,
  bearing,
  between,
  bracket,
  cut,
  isCorner,
  lineOf,
  turn,
  type Sample,
} from "./geometry";
import {
  finished,
  MOST_COORDINATE,
  MOST_SOFT_POINTS,
  rounded,
  type Facing,
  type Path,
  type PathMark,
  type PathPoint,
  type Place,
} from "./model";

/** A mark this close to a hard point is on it, and stays on it. */
export const ON_POINT_INCHES = 0.02;

/** Returns a point at another place. */
export function placed(point: Partial<PathPoint>, { x, y }: Place): PathPoint {
  const tidy = (value: number) => rounded(clamp(value, -MOST_COORDINATE, MOST_COORDINATE));
  return { ...point, x: tidy(x), y: tidy(y) };
}

function soft(place: Place): PathPoint {
  return placed({ soft: true }, place);
}

export function mapFacing(facing: Facing, move: (at: number) => number): Facing {
  if (facing.type !== "interpolated") return facing;
  return {
    ...facing,
    targets: facing.targets.map((target) => ({ ...target, at: move(target.at) })),
  };
}

function mapMark(mark: PathMark, move: (at: number) => number): PathMark {
  if (!("until" in mark)) return { ...mark, at: move(mark.at) };
  const ends = [move(mark.at), move(mark.until)];
  const zone = { ...mark, at: Math.min(...ends), until: Math.max(...ends) };
  return zone.type === "facingZone" ? { ...zone, facing: mapFacing(zone.facing, move) } : zone;
}

function mapDistances(path: Path, move: (at: number) => number): Path {
  return {
    ...path,
    facing: path.facing && mapFacing(path.facing, move),
    marks: path.marks?.map((mark) => mapMark(mark, move)),
  };
}

/**
 * Gives a path other points. Each mark keeps its share of the way between the nearest hard points
 * that remain. If their number changes, those that remain must be the same objects as before.
 */
export function reshaped(path: Path, points: readonly PathPoint[]): Path {
  const [old, fresh] = [lineOf(path.points).hard, lineOf(points).hard];
  const freshOf = new Map(fresh.map((hard) => [points[hard.index], hard]));
  const pairs = old.flatMap(({ index, distance }, number) => {
    const match = old.length === fresh.length ? fresh[number] : freshOf.get(path.points[index]);
    return match ? [{ from: distance, to: match.distance }] : [];
  });
  if (pairs.length === 0) return { ...path, points };
  return mapDistances({ ...path, points }, (at) => {
    const { before, after, fraction } = bracket(pairs, (pair) => pair.from, at);
    const on = [before, after].find((pair) => Math.abs(pair.from - at) < ON_POINT_INCHES);
    return rounded(on?.to ?? before.to + fraction * (after.to - before.to));
  });
}

/** Returns whether the point beside a hard one is its handle, which no other hard point shares. */
function hasHandle(points: readonly PathPoint[], index: number, side: number): boolean {
  return Boolean(points[index + side]?.soft && points[index + 2 * side]?.soft);
}

/** Moves a point. If `linked`, a hard point takes its handles along, and a smooth join stays so. */
export function movePoint(path: Path, index: number, to: Place, linked: boolean): Path {
  const { points } = path;
  const point = points[index];
  if (!point) return path;
  const next = points.with(index, placed(point, to));
  for (const side of linked ? [-1, 1] : []) {
    const [beside, beyond] = [points[index + side], points[index + 2 * side]];
    if (!beside) continue;
    if (!point.soft && hasHandle(points, index, side)) {
      next[index + side] = soft({ x: beside.x + to.x - point.x, y: beside.y + to.y - point.y });
    } else if (
      point.soft &&
      !beside.soft &&
      beyond &&
      hasHandle(points, index + side, side) &&
      !isCorner(points, index + side)
    ) {
      next[index + 2 * side] = soft(ahead(beside, bearing(to, beside), apart(beside, beyond)));
    }
  }
  return reshaped(path, next);
}

function withinLimits(points: readonly PathPoint[]): readonly PathPoint[] {
  let run = 0;
  if (points.some((point) => (run = point.soft ? run + 1 : 0) > MOST_SOFT_POINTS)) {
    throw new Error(
      `A curve has at most ${MOST_SOFT_POINTS} soft points. Add a hard one among them.`,
    );
  }
  return points;
}

export function insertPoint(path: Path, index: number, place: Place, isSoft: boolean): Path {
  const throttle = path.points.slice(0, index).findLast((point) => !point.soft)?.throttle;
  const point = isSoft ? soft(place) : placed({ throttle }, place);
  return reshaped(path, withinLimits(path.points.toSpliced(index, 0, point)));
}

/** Returns where among the points a new soft one belongs: on the nearest side, or after the end. */
export function softIndex(points: readonly PathPoint[], place: Place): number {
  const last = points.at(-1);
  if (!last || last.soft) return points.length;
  let best = { index: points.length, gap: apart(last, place) - 1e-6 };
  points.forEach((to, index) => {
    const from = points[index - 1];
    if (!from) return;
    const along =
      ((place.x - from.x) * (to.x - from.x) + (place.y - from.y) * (to.y - from.y)) /
      apart(from, to) ** 2;
    const gap = apart(between(from, to, clamp(along, 0, 1)), place);
    if (gap < best.gap) best = { index, gap };
  });
  return best.index;
}

/** Adds a hard point on the line without changing its shape, and returns its index too. */
export function splitAt(path: Path, { curve, t }: Sample): [Path, number] {
  const { hard } = lineOf(path.points);
  const [from = 0, to = 0] = [hard[curve]?.index, hard[curve + 1]?.index];
  const [first, second] = cut(path.points.slice(from, to + 1), t);
  const middle = placed({ throttle: path.points[from]?.throttle }, second[0] ?? { x: 0, y: 0 });
  const inner = [...first.slice(1, -1).map(soft), middle, ...second.slice(1, -1).map(soft)];
  return [reshaped(path, path.points.toSpliced(from + 1, to - from - 1, ...inner)), to];
}

/** Deletes a point. A hard one takes its handles with it, and an end takes its whole curve. */
export function removePoint(path: Path, index: number): Path {
  const { points } = path;
  const isHard = (point: PathPoint | undefined) => point !== undefined && !point.soft;
  const isLast = index === finished(points).length - 1;
  const gone = (i: number) =>
    i === index ||
    (isHard(points[index]) && Math.abs(i - index) === 1 && hasHandle(points, index, i - index));
  const rest = isLast ? finished(points.slice(0, index)) : points.filter((_, i) => !gone(i));
  if (!rest.some(isHard))
    return { name: path.name, backwards: path.backwards, limits: path.limits, points: [] };
  return reshaped(path, withinLimits(rest.slice(rest.findIndex(isHard))));
}

export function setSoft(path: Path, index: number, isSoft: boolean): Path {
  const point = path.points[index];
  return point
    ? reshaped(
        path,
        withinLimits(path.points.with(index, placed(isSoft ? { soft: true } : {}, point))),
      )
    : path;
}

/** Gives a curve at least two soft points with no change of shape, so that each end has a handle. */
function withHandles(controls: readonly Place[]): readonly Place[] {
  if (controls.length >= 4) return controls;
  const raised = controls.map((point, i) =>
    between(point, controls[i - 1] ?? point, i / controls.length),
  );
  return withHandles([...raised, ...controls.slice(-1)]);
}

/** Lines up the handles at each of some hard points, so that the robot need not stop there. */
export function smoothed(path: Path, indices: readonly number[]): Path {
  const { hard } = lineOf(path.points);
  const chosen = new Set(indices.map((index) => path.points[index]));
  const points = hard.flatMap(({ index }, number) => {
    const controls = path.points.slice(index, (hard[number + 1]?.index ?? Infinity) + 1);
    if (number === hard.length - 1) return controls;
    const touched = chosen.has(controls[0]) || chosen.has(controls.at(-1));
    return touched
      ? [...controls.slice(0, 1), ...withHandles(controls).slice(1, -1).map(soft)]
      : controls.slice(0, -1);
  });
  points.forEach((here, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!chosen.has(here) || !before || !after) return;
    const arriving = bearing(before, here);
    const heading = arriving + turn(arriving, bearing(here, after)) / 2;
    points[index - 1] = soft(ahead(here, heading, -apart(here, before)));
    points[index + 1] = soft(ahead(here, heading, apart(here, after)));
  });
  return reshaped(path, points);
}

export function cornersOf({ points, smoothing }: Path): number[] {
  return smoothing ? [] : points.flatMap((_, index) => (isCorner(points, index) ? [index] : []));
}

/** Swaps the start with the end. */
export function reversed(path: Path): Path {
  const { length } = lineOf(path.points);
  const points = finished(path.points).toReversed();
  return mapDistances({ ...path, points }, (at) => rounded(Math.max(0, length - at)));
}

/** Puts a route in place of all between two hard points, or after the end if there is no second. */
export function withRoute(path: Path, route: Path, from: number, to?: number): Path {
  const points = finished(path.points);
  const throttle = points[from]?.throttle;
  const inner = route.points
    .slice(1, to === undefined ? undefined : -1)
    .map((point) => placed(point.soft ? point : { throttle }, point));
  const joined = reshaped(path, points.toSpliced(from + 1, (to ?? from + 1) - from - 1, ...inner));
  if (!route.facing) return joined;
  // The route is clear only if the robot faces as it says.
  const at = rounded(lineOf(points).hard.find(({ index }) => index === from)?.distance ?? 0);
  const facing = mapFacing(route.facing, (distance) => rounded(at + distance));
  const until = rounded(at + lineOf(route.points).length);
  if (points.length === 1 || (from === 0 && to === points.length - 1)) {
    return { ...joined, facing, marks: joined.marks?.filter(({ type }) => type !== "facingZone") };
  }
  return { ...joined, marks: [...(joined.marks ?? []), { type: "facingZone", at, until, facing }] };
}
