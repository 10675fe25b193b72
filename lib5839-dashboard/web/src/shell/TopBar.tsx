import { BatteryMedium, Cable, CircleCheck, TriangleAlert } from "lucide-react";
import { setMode } from "../api/match";
import { live, useDocuments, useMayChange, useTimeline } from "../live/live";
import { periodAt } from "../live/timeline";
import { useStore } from "../state/store";
import { Segmented } from "../ui/controls";
import { attempt } from "../ui/toasts";
import { fixed, formatClock } from "../ui/units";

const LOW_CHARGE = 0.25;
const MODES = [
  ["disabled", "Disabled"],
  ["autonomous", "Autonomous"],
  ["driver", "Driver"],
] as const;

function Clock() {
  const timeline = useTimeline(3);
  const period = periodAt(timeline, timeline.end);
  return (
    <time className="clock" aria-label="Time in the period">
      {formatClock(period ? period.end - period.start : 0)}
    </time>
  );
}

function Vitals() {
  const timeline = useTimeline(10);
  const connected = useStore(live.connected);
  const volts = timeline.at<number | null>("/Inputs/Brain/battery_voltage");
  const charge = timeline.at<number | null>("/Inputs/Brain/battery_charge") ?? 1;
  const linked = connected && timeline.at("/Inputs/Brain/link_up") !== 0;
  return (
    <>
      <span className={`vital ${charge < LOW_CHARGE ? "bad" : ""}`} title="Battery">
        <BatteryMedium size={17} aria-hidden />
        {typeof volts === "number" ? `${fixed(volts, 1)} V` : "–"}
      </span>
      <span className={`vital ${linked ? "" : "bad"}`} title="The link to the Brain">
        <Cable size={16} aria-hidden />
        <span className="wide-only">{linked ? "Linked" : "No link"}</span>
      </span>
    </>
  );
}

export function TopBar() {
  const { status } = useDocuments();
  const mayChange = useMayChange();
  const alerts = status.alerts.length;
  const AlertIcon = alerts > 0 ? TriangleAlert : CircleCheck;
  return (
    <header className="top-bar">
      <div className="row">
        <h1 className="clip">{status.robot}</h1>
        <span className={`badge ${status.simulation ? "muted" : "warning"}`}>
          {status.simulation ? "Simulated" : "Real robot"}
        </span>
      </div>
      <div className="row mode">
        <Segmented
          label="Mode"
          options={MODES}
          value={status.mode}
          disabled={!mayChange}
          onChange={(mode) => attempt(setMode(mode))}
        />
        <Clock />
      </div>
      <div className="row vitals">
        <Vitals />
        <a
          href="#match"
          className={`vital ${alerts > 0 ? "warning" : ""}`}
          title={status.alerts.map((alert) => alert.message).join("\n")}
        >
          <AlertIcon size={16} aria-hidden />
          {alerts > 0 && alerts}
          <span className="wide-only">
            {alerts === 0 ? "No alerts" : alerts === 1 ? "alert" : "alerts"}
          </span>
        </a>
      </div>
    </header>
  );
}
