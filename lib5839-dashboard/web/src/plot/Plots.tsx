import { ChartSpline, X } from "lucide-react";
import { useState } from "react";
import { signalsIn, type Signal } from "../live/signals";
import type { Timeline } from "../live/timeline";
import { Stored, toggled, useStore } from "../state/store";
import { COLORS } from "../ui/canvas";
import { Empty } from "../ui/controls";
import { formatValue, withUnit } from "../ui/units";
import { Chart, type ChartProps } from "./Chart";
import { sample } from "./sampling";

const PALETTE = [
  COLORS.accent,
  COLORS.warning,
  COLORS.violet,
  COLORS.red,
  COLORS.blue,
  COLORS.good,
  "#f9a8d4",
  "#fb923c",
];

/** The names of the signals that are plotted, the same live and in a log. */
export const plotted = new Stored("plotted", [
  "/Robot/Pose/x",
  "/Robot/Pose/y",
  "/Robot/Velocity/forward",
  "/Robot/Velocity/left",
]);

export function colorOf(name: string): string {
  return PALETTE[plotted.get().indexOf(name) % PALETTE.length] ?? COLORS.muted;
}

interface Props extends Pick<ChartProps, "from" | "to" | "playhead" | "onSeek" | "onZoom"> {
  timeline: Timeline;
}

function UnitChart({ timeline, signals, ...span }: Props & { signals: Signal[] }) {
  const [hovered, setHovered] = useState<number>();
  const { times, columns, names } = sample(
    timeline,
    signals,
    span.from,
    Math.min(span.to, timeline.end),
  );
  return (
    <figure className="plot">
      <figcaption>
        {signals.map(({ name, entry, unit, read }) => (
          <span key={name} className="key">
            <span className="swatch" style={{ color: colorOf(name) }} />
            <span className="muted clip" title={name}>
              {name.replace(/^\/\w+\//, "")}
            </span>
            <output className="clip" aria-label={name} aria-live="off">
              {withUnit(
                formatValue(read(timeline.at(entry, hovered ?? span.playhead ?? span.to))),
                unit,
              )}
            </output>
            <button
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => plotted.set(toggled(plotted.get(), name))}
            >
              <X size={13} aria-hidden />
            </button>
          </span>
        ))}
      </figcaption>
      <Chart
        {...span}
        lines={signals.map(({ name }) => ({ color: colorOf(name) }))}
        data={[times, ...columns]}
        names={signals[0]?.unit === "text" ? names : undefined}
        onHover={setHovered}
      />
    </figure>
  );
}

/** The chosen signals over a span of time, on one chart for each unit. */
export function Plots(props: Props) {
  const known = signalsIn(props.timeline);
  const groups = new Map<string, Signal[]>();
  for (const signal of useStore(plotted).flatMap((name) => known.get(name) ?? [])) {
    const key = signal.unit === "text" ? signal.name : signal.unit;
    groups.set(key, [...(groups.get(key) ?? []), signal]);
  }
  if (groups.size === 0) {
    return (
      <Empty icon={ChartSpline} title="Nothing is plotted">
        Choose any logged value. Those with the same unit share a chart.
      </Empty>
    );
  }
  return (
    <div className="stack scroll">
      {[...groups].map(([key, signals]) => (
        <UnitChart key={key} signals={signals} {...props} />
      ))}
    </div>
  );
}
