import { useEffect, useMemo, useRef, useState, type PointerEvent } from "react";
import { useDocuments } from "../../live/live";
import { useStore } from "../../state/store";
import { useSize } from "../../ui/canvas";
import { clamp, INCH } from "../../ui/units";
import { focusOn } from "./actions";
import { beginDrag, edit, endDrag, playhead, playing, select, selection } from "./editor";
import { describeMark, MARK_STYLES, rounded, targetsOf, type Path, type Selection } from "./model";
import { onPath, slid } from "./placing";
import { setUp, stateAtDistance, stateAtTime, useTrial } from "./preview";
import type { Plan, Trial } from "./server";
import { usePeriod } from "./Summary";

const EDGE = 12;
const [PIN_Y, CHART_TOP, CHART_BOTTOM, ZONE_Y, AXIS_Y, HEIGHT] = [12, 28, 74, 86, 110, 114];

interface Grip {
  selects: Selection;
  end: "at" | "until";
  distance: number;
  y: number;
  color: string;
  name: string;
  label?: string;
}

function gripsOf(path: Path, holonomic: boolean): Grip[] {
  const facings = (holonomic ? targetsOf(path) : []).map(({ at }, index): Grip => ({
    selects: { kind: "target", index },
    end: "at",
    distance: at,
    y: ZONE_Y,
    color: MARK_STYLES.target.color,
    name: "Facing",
  }));
  const marks = (path.marks ?? []).flatMap((mark, index): Grip[] => {
    const { color, title } = MARK_STYLES[mark.type];
    const grip = { selects: { kind: "mark", index }, end: "at", distance: mark.at, color } as const;
    if (!("until" in mark))
      return [
        { ...grip, y: PIN_Y, name: `${title} ${describeMark(mark)}`, label: describeMark(mark) },
      ];
    return [
      { ...grip, y: ZONE_Y, name: `${title} start` },
      { ...grip, y: ZONE_Y, name: `${title} end`, end: "until", distance: mark.until },
    ];
  });
  return [...facings, ...marks];
}

function drivenSpeeds({ poses, tick }: Trial): [time: number, speed: number][] {
  return poses.flatMap(([x, y], i) => {
    const before = i % 2 === 0 ? poses[i - 2] : undefined;
    return before ? [[(i - 1) * tick, Math.hypot(x - before[0], y - before[1]) / (2 * tick)]] : [];
  });
}

function pixelOf(seconds: number, end: number, width: number): number {
  return EDGE + (Math.min(seconds, end) / end) * Math.max(0, width - 2 * EDGE);
}

function heightOf(shareOfTopSpeed: number): number {
  return CHART_BOTTOM - Math.min(1.1, shareOfTopSpeed) * (CHART_BOTTOM - CHART_TOP);
}

function ticksUpTo(seconds: number, pixels: number): number[] {
  const least = (seconds * 56) / Math.max(56, pixels);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.floor(seconds / step) + 1 }, (_, i) => rounded(i * step));
}

function usePlayback(end: number): void {
  const isPlaying = useStore(playing);
  useEffect(() => {
    if (!isPlaying) return;
    const begun = performance.now() - playhead.get() * 1000;
    let frame = requestAnimationFrame(function step() {
      playhead.set(Math.min(end, (performance.now() - begun) / 1000));
      if (playhead.get() < end) frame = requestAnimationFrame(step);
      else playing.set(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, end]);
}

export function Track({ plan: latest, path }: { plan: Plan; path: Path }) {
  const box = useRef<HTMLDivElement>(null);
  const { width } = useSize(box);
  const { holonomic } = useDocuments().robot;
  const [time, chosen, trial, period] = [
    useStore(playhead),
    useStore(selection),
    useTrial(),
    usePeriod(),
  ];
  const topSpeed = useStore(setUp)?.topSpeed ?? 2;
  // Sliding a wait or a zone changes the times, so the scale is held until the drag ends.
  const [held, setHeld] = useState<{ plan: Plan; grip?: Grip; from: number }>();
  const plan = held?.plan ?? latest;
  const end = Math.max(0.1, plan.duration, trial?.time ?? 0);
  usePlayback(end);

  const xOf = (seconds: number) => pixelOf(seconds, end, width);
  const xAt = (inches: number) => xOf(stateAtDistance(plan, inches)[3]);
  const [planned, driven] = useMemo(
    () =>
      [
        [[0, 0] as const, ...plan.states.map((state) => [state[3], state[5]] as const)],
        trial ? drivenSpeeds(trial) : [],
      ].map((samples) =>
        samples
          .map(
            ([at, speed]) =>
              `${Math.round(pixelOf(at, end, width) * 4) / 4},${Math.round(heightOf(speed / topSpeed) * 4) / 4}`,
          )
          .join(" "),
      ),
    [plan, trial, end, width, topSpeed],
  );
  const band = (from: number, until: number) => ({
    x: xOf(from),
    width: Math.max(2, xOf(until) - xOf(from)),
    y: CHART_TOP,
    height: CHART_BOTTOM - CHART_TOP,
  });

  const moveTo = (event: PointerEvent, grip?: Grip) => {
    const left = box.current?.getBoundingClientRect().x ?? 0;
    const seconds = clamp((event.clientX - left - EDGE) / (width - 2 * EDGE), 0, 1) * end;
    playhead.set(seconds);
    const distance = onPath(path, rounded(stateAtTime(plan, seconds)[4] / INCH, 0.1), 0.5);
    if (grip) edit((base) => slid(base, grip.selects, grip.end, distance));
  };
  const press = (event: PointerEvent, grip?: Grip) => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    event.stopPropagation();
    box.current?.setPointerCapture(event.pointerId);
    setHeld({ plan, grip, from: event.clientX });
    playing.set(false);
    beginDrag();
    if (grip) return focusOn(grip.selects);
    select(undefined);
    moveTo(event);
  };
  const move = (event: PointerEvent) => {
    if (!held || Math.abs(event.clientX - held.from) < 4) return;
    setHeld({ ...held, from: Infinity });
    moveTo(event, held.grip);
  };
  const release = () => {
    endDrag();
    setHeld(undefined);
  };

  // Grips at one moment are stacked towards the middle, so that each can be reached.
  const grips = gripsOf(path, holonomic).map((grip, index, all) => {
    const under = all
      .slice(0, index)
      .filter(
        (other) => other.y === grip.y && Math.abs(xAt(other.distance) - xAt(grip.distance)) < 8,
      );
    return { ...grip, y: grip.y + Math.min(3, under.length) * (grip.y === PIN_Y ? 18 : -18) };
  });
  const roomAfter = ({ distance, y }: Grip) =>
    Math.min(
      width,
      ...grips
        .filter((other) => other.y === y && other.distance > distance)
        .map((other) => xAt(other.distance) - 8),
    ) -
    xAt(distance) -
    10;
  return (
    <div
      ref={box}
      className="planner-track"
      role="slider"
      tabIndex={0}
      aria-label="Playhead"
      aria-valuemax={rounded(end, 0.01)}
      aria-valuenow={rounded(time, 0.01)}
      onPointerDown={press}
      onPointerMove={move}
      onLostPointerCapture={release}
      onKeyDown={(event) => {
        const step = { ArrowLeft: -0.05, ArrowRight: 0.05 }[event.key];
        if (step && !chosen) playhead.set(clamp(time + step, 0, end));
      }}
    >
      <svg width={width} height={HEIGHT}>
        {ticksUpTo(end, width).map((tick) => (
          <g key={tick} className="tick">
            <line x1={xOf(tick)} x2={xOf(tick)} y1={CHART_TOP} y2={AXIS_Y - 12} />
            <text x={xOf(tick)} y={AXIS_Y}>
              {tick} s
            </text>
          </g>
        ))}
        {period < end && <rect className="late" {...band(period, end)} />}
        <polygon className="speed" points={planned} />
        {trial && <polyline className="driven" points={driven} />}
        {plan.collisions.map(({ from, until }, index) => (
          <rect key={index} className="hit" {...band(from, until)} />
        ))}
        {path.marks?.map(
          (mark, index) =>
            "until" in mark && (
              <line
                key={index}
                className="zone"
                x1={xAt(mark.at)}
                x2={xAt(mark.until)}
                y1={ZONE_Y}
                y2={ZONE_Y}
                stroke={MARK_STYLES[mark.type].color}
              />
            ),
        )}
        <line
          className="playhead"
          x1={xOf(time)}
          x2={xOf(time)}
          y1={CHART_TOP - 6}
          y2={AXIS_Y - 12}
        />
        {grips.map((grip, index) => (
          <g
            key={index}
            className="grip"
            role="img"
            aria-label={grip.name}
            data-chosen={grip.selects.kind === chosen?.kind && grip.selects.index === chosen.index}
            transform={`translate(${xAt(grip.distance)} ${grip.y})`}
            color={grip.color}
            onPointerDown={(event) => press(event, grip)}
          >
            {grip.label && <line y2={CHART_BOTTOM - grip.y} />}
            <circle r={13} className="reach" />
            <circle r={5.5} />
            {grip.label && roomAfter(grip) > 6 * grip.label.length && (
              <text x={10} y={4}>
                {grip.label}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}
