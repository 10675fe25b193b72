import { ArrowLeft, Pause, Play, StepBack, StepForward, ZoomOut } from "lucide-react";
import { useEffect, useState } from "react";
import type { ConsoleLine } from "../../api/types";
import { SceneCard } from "../../field/SceneCard";
import type { Timeline } from "../../live/timeline";
import { Plots, plotted } from "../../plot/Plots";
import { SignalList } from "../../plot/SignalList";
import { useStore } from "../../state/store";
import { ConsoleLines } from "../../ui/ConsoleLines";
import { Button, Card, Segmented } from "../../ui/controls";
import { clamp, fixed } from "../../ui/units";
import { toMicros, useLogTimeline, type OpenLog, type Span } from "./loading";

const TICK_SECONDS = 0.01;
const MOST_LINES = 1000;
const VIEWS = [
  ["plots", "Plots"],
  ["values", "Values"],
  ["console", "Console"],
] as const;

function consoleOf(timeline: Timeline): ConsoleLine[] {
  const { times = [], values = [] } = timeline.series("/Console") ?? {};
  return times
    .map((time, index): ConsoleLine => [time, values[index] as string])
    .filter(([time]) => time >= 0)
    .slice(-MOST_LINES);
}

function Playback({ log, span }: { log: OpenLog; span: Span }) {
  const timeline = useLogTimeline(log, span, useStore(plotted));
  const { end } = timeline;
  const [time, setTime] = useState(0);
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const [view, setView] = useState<(typeof VIEWS)[number][0]>("plots");
  const [zoom, setZoom] = useState<Span>();
  const playing = wantsToPlay && time < end;
  const seek = (to: number) => {
    setWantsToPlay(false);
    setTime(clamp(toMicros(to), 0, end));
  };

  useEffect(() => {
    if (!playing) return;
    let last = performance.now();
    const timer = setInterval(() => {
      const seconds = (performance.now() - last) / 1000;
      last += 1000 * seconds;
      setTime((now) => Math.min(end, now + seconds));
    }, 33);
    return () => clearInterval(timer);
  }, [playing, end]);

  const alerts = timeline.at<string>("/Robot/Alerts", time);
  const doing = [
    timeline.at<string>("/Robot/Mode", time)?.toLowerCase(),
    timeline.at<string>("/Robot/Motion", time),
  ];
  return (
    <>
      <SceneCard timeline={timeline} time={time} field={log.summary.field} />
      <Card
        title="At this moment"
        tools={
          <>
            {zoom && <Button icon={ZoomOut} label="Zoom out" onClick={() => setZoom(undefined)} />}
            <Segmented label="Show" options={VIEWS} value={view} onChange={setView} />
          </>
        }
      >
        <p className="muted clip">
          {doing.filter(Boolean).join(" · ") ||
            (end > 0 ? "Loading…" : "This log holds no whole tick.")}
        </p>
        {view === "plots" && (
          <Plots
            timeline={timeline}
            from={zoom?.start ?? 0}
            to={zoom?.end ?? end}
            playhead={time}
            onSeek={seek}
            onZoom={(from, to) => setZoom({ start: from, end: to })}
          />
        )}
        {view === "values" && <SignalList timeline={timeline} time={time} />}
        {view === "console" && <ConsoleLines lines={consoleOf(timeline)} onSeek={seek} />}
        {alerts && <p className="log-alerts warning">{alerts}</p>}
      </Card>
      <div className="card log-bar">
        <Button
          kind="primary"
          icon={playing ? Pause : Play}
          label={playing ? "Pause" : "Play"}
          onClick={() => {
            if (time >= end) setTime(0);
            setWantsToPlay(!playing);
          }}
        />
        <Button icon={StepBack} label="One tick back" onClick={() => seek(time - TICK_SECONDS)} />
        <Button icon={StepForward} label="One tick on" onClick={() => seek(time + TICK_SECONDS)} />
        <input
          type="range"
          className="grow"
          aria-label="Time"
          min={0}
          max={Math.ceil(end / TICK_SECONDS)}
          value={Math.round(time / TICK_SECONDS)}
          onChange={(event) => seek(event.target.valueAsNumber * TICK_SECONDS)}
        />
        <span className="log-time">
          <strong>{fixed(time, 2)}</strong> <span className="muted">of {fixed(end, 2)} s</span>
        </span>
      </div>
    </>
  );
}

/** One log, opened at its last autonomous period if it has one. */
export function LogViewer({ log, onClose }: { log: OpenLog; onClose: () => void }) {
  const { summary } = log;
  const [index, setIndex] = useState(() =>
    summary.periods.findLastIndex(({ mode }) => mode === "autonomous"),
  );
  return (
    <div className="log-viewer">
      <div className="card log-bar">
        <Button icon={ArrowLeft} label="All logs" onClick={onClose} />
        <strong className="grow clip">{log.name}</strong>
        {summary.lostTicks > 0 && (
          <span className="badge warning">{summary.lostTicks} ticks are missing</span>
        )}
        <select
          aria-label="Period"
          value={index}
          onChange={(event) => setIndex(Number(event.target.value))}
        >
          <option value={-1}>The whole log, {fixed(summary.end - summary.start, 1)} s</option>
          {summary.periods.map(({ mode, routine, start, end }, place) => (
            <option key={place} value={place}>
              {mode === "driver"
                ? "Driver control"
                : routine
                  ? `Autonomous “${routine}”`
                  : "Autonomous"}{" "}
              at {fixed(start, 1)} s, for {fixed(end - start, 1)} s
            </option>
          ))}
        </select>
      </div>
      <Playback key={index} log={log} span={summary.periods[index] ?? summary} />
    </div>
  );
}
