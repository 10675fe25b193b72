/** Asks the library's router for a way round the obstacles, and joins it to the path. */

import { live } from "../../live/live";
import { Store, Stored } from "../../state/store";
import { compass, DEGREE, INCH } from "../../ui/units";
import { currentPath, draft, edit, select } from "./editor";
import { placed, withRoute } from "./edits";
import { bearing, lineOf, placeAt } from "./geometry";
import { finished, rounded, type Path, type Place } from "./model";
import { preview, stateAtDistance, stateAtTime } from "./preview";
import { server, type Collision } from "./server";

export interface Stance extends Place {
  readonly heading: number;
}

/** The two ends that the route tool has been given. A path's own end stands in for `from`. */
export const ends = new Store<{ from?: Stance; to?: Stance; problem?: string }>({});
export const marginInches = new Stored("planner.margin", 2.5);

/** Returns how the robot stands at a hard point, as it arrives (side -1) or leaves (side 1). */
function stanceAt(path: Path, number: number, side: number): Stance {
  const line = lineOf(path.points);
  const distance = line.hard[number]?.distance ?? 0;
  const [here, beside] = [placeAt(line, distance), placeAt(line, distance + side * 0.01)];
  const { plan } = preview.get();
  const holonomic = live.documents.get()?.robot.holonomic;
  const along =
    (side > 0 ? bearing(here, beside) : bearing(beside, here)) + (path.backwards ? 180 : 0);
  const heading =
    holonomic && plan ? compass(stateAtDistance(plan, distance + side * 0.01)[2]) : along % 360;
  return { ...here, heading: rounded(heading, 0.01) };
}

/** Returns where a new route would begin. */
export function routeStart(path: Path): Stance | undefined {
  const { hard } = lineOf(path.points);
  if (hard.length > 1) return stanceAt(path, hard.length - 1, -1);
  const { from } = ends.get();
  return path.points[0] ? { ...path.points[0], heading: from?.heading ?? 90 } : from;
}

async function ask(from: Stance, to: Stance, backwards: boolean | undefined) {
  const inSi = ({ x, y, heading }: Stance) => ({
    x: x * INCH,
    y: y * INCH,
    heading: (90 - heading) * DEGREE,
  });
  const { paths } = draft.get();
  const answer = await server.route({
    from: inSi(from),
    to: inSi(to),
    margin: marginInches.get() * INCH,
    backwards,
  });
  return draft.get().paths === paths ? answer : { reason: "the path changed meanwhile; try again" };
}

/** Extends the path to the route tool's goal. */
export async function routeToGoal(): Promise<void> {
  const path = currentPath();
  const [from, { to }] = [routeStart(path), ends.get()];
  if (!from || !to) return;
  const isNew = finished(path.points).length < 2;
  const { path: route, reason } = await ask(from, to, isNew ? undefined : Boolean(path.backwards));
  ends.set(route ? {} : { ...ends.get(), problem: reason });
  if (!route) return;
  const base = isNew ? { ...path, backwards: route.backwards, points: [placed({}, from)] } : path;
  edit(() => withRoute(base, route, finished(base.points).length - 1));
}

/** Replaces the curves on which a collision happens, and those beside them if that is not enough. */
export async function routeAround(hit: Collision): Promise<void> {
  const [path, { plan }] = [currentPath(), preview.get()];
  const { hard } = lineOf(path.points);
  if (!plan || hard.length < 2) return;
  const [begins = 0, stops = 0] = [hit.from, hit.until].map(
    (time) => stateAtTime(plan, time)[4] / INCH,
  );
  let first = Math.max(
    0,
    hard.findLastIndex(({ distance }) => distance < begins),
  );
  let last = hard.findIndex(({ distance }) => distance > stops);
  if (last < 0) last = hard.length - 1;
  for (let tries = 1; ; tries++) {
    const { path: route, reason } = await ask(
      stanceAt(path, first, 1),
      stanceAt(path, last, -1),
      Boolean(path.backwards),
    );
    if (route) {
      select(undefined);
      edit(() => withRoute(path, route, hard[first]?.index ?? 0, hard[last]?.index));
      return;
    }
    if (tries === 3 || last - first === hard.length - 1) throw new Error(`No route: ${reason}.`);
    [first, last] = [Math.max(0, first - 1), Math.min(hard.length - 1, last + 1)];
  }
}
