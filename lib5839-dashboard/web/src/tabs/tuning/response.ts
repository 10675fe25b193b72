import type { Signal } from "../../live/signals";
import type { Timeline } from "../../live/timeline";

export const TEST_SECONDS = 4;
export const STEP_SECONDS = 0.01;
const SETTLED_FRACTION = 0.02;

/**
 * Returns a loop's error on each tick of a test, as far as the test has got. Tests go back and
 * forth, so the sign is the one that makes the largest error positive.
 */
export function errorsOf(timeline: Timeline, error: Signal, start: number): (number | null)[] {
  const seconds = Math.min(TEST_SECONDS, timeline.end - start);
  const errors = Array.from(
    { length: Math.max(0, Math.floor(seconds / STEP_SECONDS + 1.001)) },
    (_, tick) => {
      const value = error.read(timeline.at(error.entry, start + (tick + 0.5) * STEP_SECONDS));
      return typeof value === "number" ? value : null;
    },
  );
  const sign = Math.max(...errors.map(Number)) >= -Math.min(...errors.map(Number)) ? 1 : -1;
  return errors.map((error) => error && sign * error);
}

/** Measures a test from its largest error on. It has settled once it stays within 2% of that. */
export function measure(errors: readonly (number | null)[]) {
  const known = errors.map((error) => error ?? 0);
  const peak = Math.max(0, ...known);
  const lastOutside = known.findLastIndex((error) => Math.abs(error) > SETTLED_FRACTION * peak);
  return {
    overshoot: Math.max(0, ...known.slice(known.indexOf(peak)).map((error) => -error)),
    settling: lastOutside < known.length - 1 ? (lastOutside + 1) * STEP_SECONDS : undefined,
    finalError: known.at(-1) ?? 0,
  };
}
