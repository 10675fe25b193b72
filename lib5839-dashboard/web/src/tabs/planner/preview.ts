/** What the library's planner and the simulator say of the current path. */

import { useEffect } from "react";
import type { Mirror, Pose } from "../../api/types";
import { live, useDocuments } from "../../live/live";
import { Store, useStore } from "../../state/store";
import { compass, INCH } from "../../ui/units";
import { draft, entryOf, mirror, playhead, playing, select } from "./editor";
import { bracket } from "./geometry";
import type { Path } from "./model";
import { server, type Plan, type SetUp, type State, type Trial } from "./server";

// The server takes 100 requests a second, and a fast display would ask for more.
const LEAST_GAP_MILLIS = 14;

export interface Preview {
  path?: Path;
  plan?: Plan;
  problem?: string;
}

export const preview = new Store<Preview>({});
export const setUp = new Store<SetUp | undefined>(undefined);
export const trial = new Store<{ path: Path; result?: Trial } | undefined>(undefined);

let wanted: [Path, Mirror] | undefined;
let asking = false;

/** Has one request under way at most, and then asks only for the newest. */
async function refresh(path: Path, side: Mirror): Promise<void> {
  wanted = [path, side];
  if (asking) return;
  asking = true;
  while (wanted) {
    const [next, nextSide] = wanted;
    const pause = new Promise((resolve) => setTimeout(resolve, LEAST_GAP_MILLIS));
    wanted = undefined;
    try {
      const plan = next.points.length > 0 ? await server.preview(next, nextSide) : undefined;
      preview.set({ path: next, plan });
    } catch (problem) {
      preview.set({
        path: next,
        problem: problem instanceof Error ? problem.message : String(problem),
      });
    }
    await pause;
  }
  asking = false;
}

/** Keeps the preview up to date with the path, and with the robot as it is tuned. */
export function useFreshPreview(): void {
  const { robot, field, tunables, routines } = useDocuments();
  const connected = useStore(live.connected);
  useEffect(() => {
    let asked: [Path, Mirror] | undefined;
    // Asking straight from the store, and not after a render, lets the two overlap.
    const ask = () => {
      const path = entryOf(draft.get());
      if (path !== asked?.[0] || mirror.get() !== asked[1])
        void refresh(...(asked = [path, mirror.get()]));
    };
    const stops = [draft.subscribe(ask), mirror.subscribe(ask)];
    ask();
    return () => stops.forEach((stop) => stop());
  }, [robot, field, tunables, connected]);
  useEffect(() => {
    // The page's banner tells of a lost connection.
    if (connected)
      server.setUp().then(
        (answer) => setUp.set(answer),
        () => undefined,
      );
  }, [robot, tunables, routines, connected]);
}

export async function simulate(): Promise<void> {
  const path = entryOf(draft.get());
  trial.set({ path });
  try {
    trial.set({ path, result: await server.simulate(path) });
    select(undefined);
    playhead.set(0);
    playing.set(true);
  } catch (problem) {
    trial.set(undefined);
    throw problem;
  }
}

function stateWhere(plan: Plan, part: 3 | 4, value: number): State {
  const { before, after, fraction } = bracket(plan.states, (state) => state[part], value);
  const mix = (i: 0 | 1 | 3 | 4 | 5) => before[i] + fraction * (after[i] - before[i]);
  const turn = Math.atan2(Math.sin(after[2] - before[2]), Math.cos(after[2] - before[2]));
  return [mix(0), mix(1), before[2] + fraction * turn, mix(3), mix(4), mix(5)];
}

export function stateAtTime(plan: Plan, time: number): State {
  return stateWhere(plan, 3, time);
}

/** Returns the plan on first reaching so many inches, even if rounding puts that just past a stop. */
export function stateAtDistance(plan: Plan, inches: number): State {
  return stateWhere(plan, 4, (inches - 0.005) * INCH);
}

export function poseOf([x, y, heading]: State): Pose {
  return [x, y, heading];
}

/** Returns how the current path went in the simulator, if it has not changed since. */
export function useTrial(): Trial | undefined {
  const [latest, file] = [useStore(trial), useStore(draft)];
  return latest?.path === entryOf(file) ? latest.result : undefined;
}

/** Returns the compass heading, to the degree, that the robot is planned to have at a distance. */
export function headingAt(inches: number): number {
  const { plan } = preview.get();
  return plan ? Math.round(compass(stateAtDistance(plan, inches)[2])) % 360 : 0;
}
