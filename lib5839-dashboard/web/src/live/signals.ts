import type { Entry, Value } from "../api/types";
import { compass, DEGREE, INCH } from "../ui/units";
import type { Timeline } from "./timeline";

const MOST_ITEMS = 24;

/** One number of a logged value, in the unit that people read it in. A text counts as one. */
export interface Signal {
  name: string;
  entry: string;
  unit: string;
  read: (value: Value | undefined) => number | string | null;
}

type Part = [suffix: string, unit: string, convert: (si: number) => number];

const inches = (meters: number) => meters / INCH;
const POINT: Part[] = [
  ["x", "in", inches],
  ["y", "in", inches],
];
const POSE: Part[] = [...POINT, ["heading", "deg", compass]];
const VELOCITY: Part[] = [
  ["forward", "in/s", inches],
  ["left", "in/s", inches],
  ["turn", "deg/s", (radians) => radians / DEGREE],
];
const PARTS: Partial<Record<string, Part[]>> = { point: POINT, pose: POSE, velocity: VELOCITY };

function itemOf(value: Value | undefined, index: number): Value | undefined {
  return typeof value === "object" ? value?.[index] : undefined;
}

function signalsOf(
  entry: Entry,
  type: string,
  name: string,
  pick: (value: Value | undefined) => Value | undefined,
): Signal[] {
  const signal = (suffix: string, unit: string, read: Signal["read"]): Signal => ({
    name: name + suffix,
    entry: entry.name,
    unit,
    read: (value) => read(pick(value)),
  });
  const parts = PARTS[type];
  if (parts) {
    return parts.map(([suffix, unit, convert], index) =>
      signal(`/${suffix}`, unit, (value) => {
        const part = itemOf(value, index);
        return typeof part === "number" ? convert(part) : null;
      }),
    );
  }
  const isHeading = entry.unit === "heading";
  return [
    signal("", type === "text" ? "text" : isHeading ? "deg" : entry.shownUnit, (value) => {
      if (typeof value === "number") return isHeading ? compass(value) : value / entry.scale;
      return typeof value === "boolean" ? Number(value) : typeof value === "string" ? value : null;
    }),
  ];
}

/** Returns an entry's signals. A list has some for each of its first items. */
export function signalsOfEntry(entry: Entry, items = 1): Signal[] {
  if (!entry.type.endsWith("s")) return signalsOf(entry, entry.type, entry.name, (value) => value);
  return Array.from({ length: items }, (_, index) =>
    signalsOf(entry, entry.type.slice(0, -1), `${entry.name}/${index}`, (value) =>
      itemOf(value, index),
    ),
  ).flat();
}

const cache = new WeakMap<readonly Entry[], { shape: string; signals: Map<string, Signal> }>();

/** Returns every signal of a timeline by name, in order of name. */
export function signalsIn(timeline: Timeline): ReadonlyMap<string, Signal> {
  const lengths = timeline.entries.map((entry) => {
    const latest = entry.type.endsWith("s") ? timeline.at(entry.name) : undefined;
    return Array.isArray(latest) ? Math.min(MOST_ITEMS, Math.max(1, latest.length)) : 1;
  });
  const known = cache.get(timeline.entries);
  if (known?.shape === lengths.join()) return known.signals;
  const all = timeline.entries
    .flatMap((entry, index) => signalsOfEntry(entry, lengths[index]))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const signals = new Map(all.map((signal) => [signal.name, signal]));
  cache.set(timeline.entries, { shape: lengths.join(), signals });
  return signals;
}
