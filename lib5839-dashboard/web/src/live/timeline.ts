import type { Entry, Value } from "../api/types";

export interface Series {
  times: number[];
  values: Value[];
}

/** Returns the index of the last time that is not after a moment, or -1. */
export function indexAt(times: readonly number[], time: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((times[middle] ?? Infinity) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Logged values over time, live or from a log. Each holds until the next. Times are seconds. */
export class Timeline {
  /** Is replaced, never changed, so that what is derived from it can be cached. */
  entries: readonly Entry[] = [];
  end = 0;
  private readonly byName = new Map<string, Series>();

  add(name: string, time: number, value: Value): void {
    const series = this.byName.get(name) ?? { times: [], values: [] };
    this.byName.set(name, series);
    series.times.push(time);
    series.values.push(value);
  }

  series(name: string): Series | undefined {
    return this.byName.get(name);
  }

  /** Returns the value in force at a moment, by default the latest. */
  at<T extends Value = Value>(name: string, time = Infinity): T | undefined {
    const series = this.byName.get(name);
    return series?.values[indexAt(series.times, time)] as T | undefined;
  }

  copy(): Timeline {
    const copy = Object.assign(new Timeline(), { entries: this.entries, end: this.end });
    this.byName.forEach(({ times, values }, name) =>
      copy.byName.set(name, { times: [...times], values: [...values] }),
    );
    return copy;
  }

  /** Forgets what no longer holds at a moment. */
  trim(before: number): void {
    for (const { times, values } of this.byName.values()) {
      const stale = Math.max(0, indexAt(times, before));
      times.splice(0, stale);
      values.splice(0, stale);
    }
  }
}

export interface Period {
  mode: string;
  start: number;
  end: number;
}

/** Returns the latest period of autonomous or driver control that had begun by a moment. */
export function periodAt(timeline: Timeline, time: number): Period | undefined {
  const { times = [], values = [] } = timeline.series("/Robot/Mode") ?? {};
  const now = indexAt(times, time);
  const last = values.findLastIndex((mode, index) => index <= now && mode !== "DISABLED");
  const mode = values[last];
  if (typeof mode !== "string") return undefined;
  // A frame that holds everything repeats the mode.
  const first = values.findLastIndex((other, index) => index < last && other !== mode) + 1;
  return {
    mode: mode.toLowerCase(),
    start: times[first] ?? 0,
    end: Math.min(time, times[last + 1] ?? time),
  };
}
