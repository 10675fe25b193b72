import { CircleCheck, TriangleAlert } from "lucide-react";
import { useState } from "react";
import { live, useDocuments, useTimeline } from "../../live/live";
import { useStore } from "../../state/store";
import { Card, Segmented, Stat } from "../../ui/controls";
import { ConsoleLines } from "../../ui/ConsoleLines";
import { fixed } from "../../ui/units";

const VIEWS = [
  ["alerts", "Alerts"],
  ["console", "Console"],
] as const;

function LinkHealth() {
  const timeline = useTimeline(10);
  const read = (name: string) => timeline.at<number | null>(name) ?? undefined;
  const up = read("/Inputs/Brain/link_up") !== 0;
  const roundTrip = read("/Inputs/Brain/link_round_trip");
  const charge = read("/Inputs/Brain/battery_charge");
  const current = read("/Inputs/Brain/battery_current");
  return (
    <dl className="stats">
      <Stat label="Brain link">
        <span className={up ? "good" : "bad"}>{up ? "Up" : "Down"}</span>
      </Stat>
      <Stat label="Round trip">
        {roundTrip === undefined ? "–" : `${fixed(1000 * roundTrip, 1)} ms`}
      </Stat>
      <Stat label="Late ticks">{read("/Robot/Overruns") ?? "–"}</Stat>
      <Stat label="Unlogged ticks">{read("/Log/DroppedTicks") ?? "–"}</Stat>
      <Stat label="Battery">
        {charge === undefined ? "–" : `${fixed(100 * charge, 0)}%, ${fixed(current ?? 0, 1)} A`}
      </Stat>
    </dl>
  );
}

function Alerts() {
  const { alerts, lastResult } = useDocuments().status;
  // The first problem of a routine is an alert already.
  const problems = (lastResult?.problems ?? [])
    .slice(1)
    .map((message) => ({ name: "routine/problem", message }));
  return (
    <ul className="alerts scroll">
      {alerts.length === 0 && (
        <li className="muted">
          <CircleCheck size={16} aria-hidden /> No alerts
        </li>
      )}
      {[...alerts, ...problems].map(({ name, message }, index) => (
        <li key={index}>
          <TriangleAlert size={16} className="warning" aria-hidden />
          <span>
            <strong>{name}</strong> <span className="muted">{message}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}

export function AlertsCard() {
  const [view, setView] = useState<"alerts" | "console">("alerts");
  const lines = useStore(live.console);
  return (
    <Card
      title="Health"
      className="alerts-card"
      tools={<Segmented label="Show" options={VIEWS} value={view} onChange={setView} />}
    >
      <LinkHealth />
      {view === "alerts" ? <Alerts /> : <ConsoleLines lines={lines} />}
    </Card>
  );
}
