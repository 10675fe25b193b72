import { Activity, Play } from "lucide-react";
import { useEffect, useState } from "react";
import { api } from "../../api/client";
import { setMode } from "../../api/match";
import type { Loop, Receipt } from "../../api/types";
import { live, useDocuments, useMayChange, useTimeline } from "../../live/live";
import { signalsIn } from "../../live/signals";
import type { Timeline } from "../../live/timeline";
import { Chart } from "../../plot/Chart";
import { Store, useStore } from "../../state/store";
import { COLORS } from "../../ui/canvas";
import { Button, Card, Empty } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { fixed, formatSetting, withUnit } from "../../ui/units";
import { errorsOf, measure, STEP_SECONDS, TEST_SECONDS } from "./response";
import { TunableRow } from "./TunableRow";

const TICKS = Math.round(TEST_SECONDS / STEP_SECONDS) + 1;
const TIMES = Array.from({ length: TICKS }, (_, tick) => tick * STEP_SECONDS);
const LINES = [
  { color: COLORS.accent, smooth: true },
  { color: COLORS.violet, dashed: true, smooth: true },
  { color: COLORS.muted, dashed: true, smooth: true },
];

interface Test {
  gains: string;
  timeline: Timeline;
  start: number;
  /** Is kept here once the test is over, since the timeline forgets. */
  errors?: (number | null)[];
}

/** Each loop's latest tests, newest first. They outlast the tab. */
const tests = new Store<ReadonlyMap<string, readonly Test[]>>(new Map());

function errorsIn(test: Test, loop: Loop): (number | null)[] {
  const signal = signalsIn(test.timeline).get(loop.error);
  return test.errors ?? (signal ? errorsOf(test.timeline, signal, test.start) : []);
}

async function runTest(loop: Loop, gains: string): Promise<Receipt> {
  const receipt = await api.post("tuning/test", { loop: loop.name });
  if (receipt.time !== undefined) {
    const earlier = (tests.get().get(loop.name) ?? []).map((test) => ({
      ...test,
      errors: errorsIn(test, loop),
    }));
    const all = [{ gains, timeline: live.timeline, start: receipt.time }, ...earlier];
    tests.set(new Map(tests.get()).set(loop.name, all.slice(0, LINES.length)));
  }
  return receipt;
}

function Responses({ loop }: { loop: Loop }) {
  const unit = signalsIn(useTimeline(2)).get(loop.error)?.unit ?? "";
  const shown = (useStore(tests).get(loop.name) ?? []).map((test) => ({
    test,
    errors: errorsIn(test, loop),
  }));
  useEffect(() => {
    shown
      .filter(({ errors }) => errors.length === TICKS)
      .forEach(({ test, errors }) => (test.errors = errors));
  });
  if (shown.length === 0) {
    return (
      <Empty icon={Activity} title="No test yet">
        A test makes a short move in driver control and plots the loop's error. Change a gain and
        test again to compare.
      </Empty>
    );
  }
  return (
    <>
      <small className="muted">Still to go{unit && ` (${unit})`}</small>
      <Chart
        lines={LINES.slice(0, shown.length).reverse()}
        data={[
          TIMES,
          ...shown.map(({ errors }) => TIMES.map((_, tick) => errors[tick] ?? null)).reverse(),
        ]}
        from={0}
        to={TEST_SECONDS}
      />
      <table className="tests" aria-label="Tests">
        <thead>
          <tr>
            {["Gains", "Overshoot", "Within 2% after", "Final error"].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ test, errors }, index) => {
            const { overshoot, settling, finalError } = measure(errors);
            const figures = [
              withUnit(fixed(overshoot, 2), unit),
              settling === undefined ? "never" : `${fixed(settling, 2)} s`,
              withUnit(fixed(finalError, 2), unit),
            ];
            return (
              <tr key={index}>
                <td>
                  <span className="row">
                    <span className="swatch" style={{ color: LINES[index]?.color }} />
                    {test.gains}
                  </span>
                </td>
                {figures.map((figure, column) => (
                  <td key={column}>{errors.length === TICKS ? figure : "…"}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}

export function LoopTuner() {
  const { loops, tunables, status } = useDocuments();
  const mayChange = useMayChange();
  const [chosen, setChosen] = useState<string>();
  const loop = loops.find(({ name }) => name === chosen) ?? loops[0];
  if (!loop)
    return (
      <Card title="PID tuner">
        <Empty icon={Activity} title="The program has no feedback loop" />
      </Card>
    );
  const gains = loop.gains.flatMap(
    (name) => tunables.find((tunable) => tunable.name === name) ?? [],
  );
  const summary = gains.map(({ value }) => formatSetting(value)).join(" / ");
  return (
    <Card
      title="PID tuner"
      className="tuner"
      tools={
        <>
          <select
            aria-label="Loop"
            value={loop.name}
            onChange={(event) => setChosen(event.target.value)}
          >
            {loops.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
          {status.mode === "driver" ? (
            <Button
              kind="primary"
              icon={Play}
              disabled={!mayChange || status.waitingFor !== "" || status.simulation?.paused}
              onClick={() => attempt(runTest(loop, summary))}
            >
              {status.waitingFor ? `Waiting for ${status.waitingFor}` : "Run a test move"}
            </Button>
          ) : (
            <Button disabled={!mayChange} onClick={() => attempt(setMode("driver"))}>
              Enable driver control to test
            </Button>
          )}
        </>
      }
    >
      <div className="gains">
        {gains.map((tunable) => (
          <TunableRow key={tunable.name} tunable={tunable} steps />
        ))}
      </div>
      <Responses loop={loop} />
    </Card>
  );
}
