import { Play, Square } from "lucide-react";
import { select, setMode } from "../../api/match";
import type { Status } from "../../api/types";
import { useDocuments, useMayChange, useTimeline } from "../../live/live";
import { Button, Card, Segmented } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { fixed } from "../../ui/units";

const ALLIANCES = [
  ["red", "Red"],
  ["blue", "Blue"],
] as const;

function Progress({ status, period }: { status: Status; period?: number }) {
  const motion = useTimeline(5).at<string>("/Robot/Motion");
  const result = status.lastResult;
  if (status.waitingFor) return <span className="warning">Waiting for {status.waitingFor}</span>;
  if (!result) {
    return (
      <span className="muted">
        {status.mode === "autonomous"
          ? motion || "Running"
          : period
            ? `Ready, with ${period} s to finish`
            : "No routine is selected"}
      </span>
    );
  }
  const problems = result.problems.length;
  return (
    <span className={result.succeeded ? "good" : "bad"} title={result.problems.join("\n")}>
      {result.routine}: {result.ending} after {fixed(result.time, 2)} s
      {problems > 0 && `, ${problems} ${problems === 1 ? "problem" : "problems"}`}
    </span>
  );
}

export function RoutineCard() {
  const { status, routines } = useDocuments();
  const mayChange = useMayChange();
  const locked = !mayChange || status.selectionLocked;
  const running = status.mode === "autonomous";
  const selected = routines.find(({ name }) => name === status.routine);
  return (
    <Card
      title="Autonomous"
      className="routine-card"
      tools={
        <Segmented
          label="Alliance"
          options={ALLIANCES}
          value={status.alliance}
          disabled={locked}
          onChange={(alliance) => attempt(select({ alliance }))}
        />
      }
    >
      <div className="row">
        <select
          className="grow"
          aria-label="Routine"
          value={status.routine}
          disabled={locked}
          onChange={(event) => attempt(select({ routine: event.target.value }))}
        >
          {!selected && <option value="">Choose a routine</option>}
          {routines.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
        <Button
          icon={running ? Square : Play}
          kind={running ? "danger" : "primary"}
          disabled={!mayChange || (!running && !selected && routines.length > 0)}
          onClick={() => attempt(setMode(running ? "disabled" : "autonomous"))}
        >
          {running ? "Stop" : "Run"}
        </Button>
      </div>
      <p className="progress" data-testid="progress">
        <Progress status={status} period={selected?.period} />
      </p>
    </Card>
  );
}
