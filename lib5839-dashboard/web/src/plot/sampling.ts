import type { Signal } from "../live/signals";
import { indexAt, type Timeline } from "../live/timeline";

/** Returns signals at every moment in a span at which one of them changed. Texts are numbered. */
export function sample(timeline: Timeline, signals: readonly Signal[], from: number, to: number) {
  const moments = new Set([from, to]);
  for (const entry of new Set(signals.map((signal) => signal.entry))) {
    const times = timeline.series(entry)?.times ?? [];
    times
      .slice(indexAt(times, from) + 1, indexAt(times, to) + 1)
      .forEach((time) => moments.add(time));
  }
  const times = [...moments].sort((a, b) => a - b);
  const names: string[] = [];
  const columns = signals.map((signal) =>
    times.map((time) => {
      const value = signal.read(timeline.at(signal.entry, time));
      if (typeof value !== "string") return value;
      return names.includes(value) ? names.indexOf(value) : names.push(value) - 1;
    }),
  );
  return { times, columns, names };
}
