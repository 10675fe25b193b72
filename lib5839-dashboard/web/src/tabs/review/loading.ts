import { useEffect, useMemo, useReducer } from "react";
import { api, ApiError } from "../../api/client";
import type { Entry, Field, Value } from "../../api/types";
import { sceneEntries } from "../../field/scene";
import { live } from "../../live/live";
import { signalsIn } from "../../live/signals";
import { Timeline } from "../../live/timeline";
import { attempt } from "../../ui/toasts";

const ENTRIES_IN_A_REQUEST = 48;
const TOO_LARGE = 413;
const ALWAYS_LOADED = ["/Console", "/Robot/Alerts", "/Robot/Motion"];

export interface Span {
  start: number;
  end: number;
}

export interface LogSummary extends Span {
  lostTicks: number;
  periods: (Span & { mode: string; routine: string })[];
  field: Field;
  entries: Entry[];
}

export interface OpenLog {
  name: string;
  summary: LogSummary;
}

export function logRoute(name: string): string {
  return `logs/${encodeURIComponent(name)}`;
}

/** Rounds a time as the log does, so that sums of ticks land on its samples. */
export function toMicros(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e6;
}

async function load(
  timeline: Timeline,
  name: string,
  span: Span,
  entries: string[],
): Promise<void> {
  const inHalves = async () => {
    const half = Math.ceil(entries.length / 2);
    await load(timeline, name, span, entries.slice(0, half));
    await load(timeline, name, span, entries.slice(half));
  };
  if (entries.length === 0) return;
  if (entries.length > ENTRIES_IN_A_REQUEST) return inHalves();
  const query = new URLSearchParams({ from: String(span.start), to: String(span.end) });
  entries.forEach((entry) => query.append("entry", entry));
  await live.whenConnected();
  try {
    const series = await api.get<Record<string, [number, Value][]>>(
      `${logRoute(name)}/series?${query}`,
    );
    for (const [entry, samples] of Object.entries(series)) {
      samples.forEach(([time, value]) => timeline.add(entry, toMicros(time - span.start), value));
    }
  } catch (problem) {
    // Each request reads the whole log, so it is split only when the answer is too large.
    const tooLarge = problem instanceof ApiError && problem.status === TOO_LARGE;
    if (!tooLarge || entries.length === 1) throw problem;
    await inHalves();
  }
}

/** Returns a span of a log, timed from its start. The field's values and some signals load into it. */
export function useLogTimeline(
  { name, summary }: OpenLog,
  span: Span,
  signals: readonly string[],
): Timeline {
  const [, loaded] = useReducer((count: number) => count + 1, 0);
  const { timeline, requested } = useMemo(
    () => ({
      timeline: Object.assign(new Timeline(), {
        entries: summary.entries,
        end: toMicros(span.end - span.start),
      }),
      requested: new Set<string>(),
    }),
    [summary, span],
  );
  useEffect(() => {
    const known = signalsIn(timeline);
    const wanted = [
      ...sceneEntries(timeline),
      ...ALWAYS_LOADED,
      ...signals.flatMap((signal) => known.get(signal)?.entry ?? []),
    ];
    const missing = [...new Set(wanted)].filter((entry) => !requested.has(entry));
    missing.forEach((entry) => requested.add(entry));
    attempt(load(timeline, name, span, missing).then(loaded));
  }, [timeline, requested, name, span, signals]);
  return timeline;
}
