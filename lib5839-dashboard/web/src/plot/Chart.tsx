import { useEffect, useRef } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { COLORS, FONT, useSize } from "../ui/canvas";
import { formatSetting } from "../ui/units";
import "./plot.css";

export interface Line {
  color: string;
  dashed?: boolean;
  /** Joins its points directly. Otherwise each value holds until the next, as in a log. */
  smooth?: boolean;
}

export interface ChartProps {
  lines: readonly Line[];
  /** The times, then each line's values. A null is a gap. */
  data: uPlot.AlignedData;
  from: number;
  to: number;
  /** Names for the values 0, 1, 2 and so on, where the lines are of text. */
  names?: readonly string[];
  /** A moment to mark with a line. */
  playhead?: number;
  onHover?: (time: number | undefined) => void;
  /** Is told the moment that is clicked. */
  onSeek?: (time: number) => void;
  /** Is told the span that is dragged over. */
  onZoom?: (from: number, to: number) => void;
}

const AXIS: uPlot.Axis = {
  stroke: COLORS.muted,
  font: `11px ${FONT}`,
  grid: { stroke: COLORS.grid, width: 1 },
  ticks: { show: false },
};

function options(latest: () => ChartProps): uPlot.Options {
  const { lines, names, onZoom } = latest();
  const stepped = uPlot.paths.stepped?.({ align: 1 });
  const named: uPlot.Axis = {
    size: 104,
    splits: () => (latest().names ?? []).map((_, index) => index),
    values: () => (latest().names ?? []).map((name) => name.slice(0, 13)),
  };
  return {
    width: 0,
    height: 0,
    padding: [8, 12, 0, 0],
    legend: { show: false },
    cursor: {
      y: false,
      points: { show: false },
      drag: { x: onZoom !== undefined, setScale: false },
      bind: { dblclick: () => null },
    },
    scales: {
      x: { time: false, range: () => [latest().from, latest().to] },
      y: names ? { range: () => [-0.5, (latest().names?.length ?? 1) - 0.5] } : {},
    },
    axes: [
      {
        ...AXIS,
        size: 24,
        gap: 3,
        space: 64,
        values: (_, times) => times.map((time) => `${time} s`),
      },
      {
        ...AXIS,
        size: 52,
        space: 26,
        values: (_, ticks) => ticks.map(formatSetting),
        ...(names ? named : {}),
      },
    ],
    series: [
      {},
      ...lines.map(({ color, dashed, smooth }) => ({
        stroke: color,
        width: 1.6,
        dash: dashed ? [6, 6] : [],
        paths: smooth ? uPlot.paths.linear?.() : stepped,
        points: { show: false },
      })),
    ],
    hooks: {
      setCursor: [
        (plot) => {
          const left = plot.cursor.left ?? -1;
          latest().onHover?.(left < 0 ? undefined : plot.posToVal(left, "x"));
        },
      ],
      setSelect: [
        (plot) => {
          const { left, width } = plot.select;
          if (width > 8)
            latest().onZoom?.(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        },
      ],
      draw: [
        (plot) => {
          const { playhead, from, to } = latest();
          if (playhead === undefined || playhead < from || playhead > to) return;
          plot.ctx.fillStyle = COLORS.text;
          plot.ctx.fillRect(
            plot.valToPos(playhead, "x", true),
            plot.bbox.top,
            devicePixelRatio,
            plot.bbox.height,
          );
        },
      ],
    },
  };
}

/** Lines against time, filling the room that it is given. */
export function Chart(props: ChartProps) {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const latest = useRef(props);
  const size = useSize(holder);
  const layout = JSON.stringify([props.lines, props.names !== undefined]);

  useEffect(() => {
    latest.current = props;
  });
  useEffect(() => {
    const fresh = new uPlot(
      options(() => latest.current),
      latest.current.data,
      holder.current ?? undefined,
    );
    fresh.over.addEventListener("click", (event) =>
      latest.current.onSeek?.(fresh.posToVal(event.offsetX, "x")),
    );
    plot.current = fresh;
    return () => fresh.destroy();
  }, [layout]);
  useEffect(() => plot.current?.setSize(size), [layout, size]);
  useEffect(
    () => plot.current?.setData(props.data),
    [layout, props.data, props.from, props.to, props.playhead],
  );

  return <div ref={holder} className="chart" />;
}
