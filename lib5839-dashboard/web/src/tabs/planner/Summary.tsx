import {
  CircleCheck,
  FlaskConical,
  Info,
  Route,
  TriangleAlert,
  X,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { useDocuments } from "../../live/live";
import { Stored, useStore } from "../../state/store";
import { Button } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { fixed, INCH } from "../../ui/units";
import { dismissNotes, draft, entryOf, mirror, playhead } from "./editor";
import { preview, useTrial } from "./preview";
import { routeAround } from "./routing";
import type { Collision, Trial } from "./server";

// The autonomous and skills periods of V5RC and VEX U.
const USUAL_PERIODS = [15, 30, 45, 60];
const TOUCH = 0.05 * INCH;
// As when a robot that starts against a wall turns away from it at once.
const BRUSH = 0.4 * INCH;
const chosenPeriod = new Stored("planner.period", 0);

/** Returns the seconds that the path is judged against: at first, the selected routine's. */
export function usePeriod(): number {
  const { routines, status } = useDocuments();
  return (
    useStore(chosenPeriod) || (routines.find(({ name }) => name === status.routine)?.period ?? 15)
  );
}

function inches(meters: number): string {
  return `${fixed(meters / INCH, 1)} in`;
}

function Finding({
  icon: Icon,
  tone,
  action,
  children,
}: {
  icon: LucideIcon;
  tone: string;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <li className="row">
      <Icon size={16} className={tone} aria-hidden />
      <span className="grow">{children}</span>
      {action}
    </li>
  );
}

function Hit({ hit, mirrored }: { hit: Collision; mirrored?: boolean }) {
  const brushes = hit.depth < BRUSH;
  const action = !mirrored && (
    <Button icon={Route} onClick={() => attempt(routeAround(hit))}>
      Route around
    </Button>
  );
  return (
    <Finding icon={TriangleAlert} tone={brushes ? "warning" : "bad"} action={action}>
      <button type="button" title="Show it" onClick={() => playhead.set(hit.from)}>
        {mirrored ? "Mirrored, it" : "It"} {brushes ? "brushes" : "hits"}{" "}
        <strong>{hit.obstacle === "wall" ? "a wall" : hit.obstacle}</strong> at {fixed(hit.from, 1)}{" "}
        s, by {inches(hit.depth)}
      </button>
    </Finding>
  );
}

function Driven({ trial }: { trial: Trial }) {
  const touched = trial.closest < TOUCH;
  return (
    <Finding icon={FlaskConical} tone={trial.arrived ? "good" : "bad"}>
      {trial.arrived
        ? `Simulated: arrived in ${fixed(trial.time, 2)} s, ${inches(trial.endError)} from the end, and strayed ${inches(trial.stray)}.`
        : `Simulated: did not arrive. ${trial.problems.join("; ")}.`}{" "}
      {touched ? "It touched a wall or an obstacle." : `Closest gap ${inches(trial.closest)}.`}
    </Finding>
  );
}

export function Summary() {
  const file = useStore(draft);
  const { path, plan, problem } = useStore(preview);
  const { alerts } = useDocuments().status;
  const side = useStore(mirror);
  const trial = useTrial();
  const period = usePeriod();
  const entry = entryOf(file);
  const isLate = plan !== undefined && plan.duration > period;
  const mirroredHits = side === "none" ? [] : (plan?.mirroredCollisions ?? []);
  const peak = plan?.states.reduce((most, state) => Math.max(most, state[5]), 0);
  return (
    <section className="card planner-summary" aria-label="Summary" aria-busy={path !== entry}>
      <div className="row planner-figures">
        <strong className={isLate ? "bad" : ""} data-testid="duration">
          {plan ? fixed(plan.duration, 2) : "–"} s
        </strong>
        <select
          aria-label="Period"
          value={period}
          onChange={(event) => chosenPeriod.set(Number(event.target.value))}
        >
          {[...new Set([...USUAL_PERIODS, period])].map((seconds) => (
            <option key={seconds} value={seconds}>
              of {seconds} s
            </option>
          ))}
        </select>
        <span className="planner-meter grow" data-late={isLate}>
          <i style={{ width: `${Math.min(100, ((plan?.duration ?? 0) / period) * 100)}%` }} />
        </span>
        <span>
          <strong data-testid="length">{plan ? inches(plan.length) : "–"}</strong>{" "}
          <span className="muted">long</span>
        </span>
        <span>
          <strong>{peak === undefined ? "–" : `${fixed(peak / INCH, 0)} in/s`}</strong>{" "}
          <span className="muted">at most</span>
        </span>
      </div>
      <ul className="planner-findings">
        {problem && (
          <Finding icon={TriangleAlert} tone="bad">
            No preview: {problem}.
          </Finding>
        )}
        {alerts
          .filter(({ name }) => name.startsWith("file/paths/"))
          .map(({ name, message }) => (
            <Finding key={name} icon={TriangleAlert} tone="bad">
              The robot refused {message}
            </Finding>
          ))}
        {trial && <Driven trial={trial} />}
        {isLate && (
          <Finding icon={TriangleAlert} tone="bad">
            It takes {fixed(plan.duration - period, 1)} s more than the period.
          </Finding>
        )}
        {plan?.collisions.map((hit, index) => (
          <Hit key={index} hit={hit} />
        ))}
        {mirroredHits.map((hit, index) => (
          <Hit key={index} hit={hit} mirrored />
        ))}
        {plan?.collisions.length === 0 && mirroredHits.length === 0 && (
          <Finding icon={CircleCheck} tone="good">
            The outline clears every wall and obstacle.
          </Finding>
        )}
        {!plan && !problem && (
          <Finding icon={Info} tone="muted">
            Times and speeds are planned for this robot as it is tuned.
          </Finding>
        )}
        {entry.curve && (
          <Finding icon={Info} tone="muted">
            The file's {entry.points.length} rows are driven until you edit. Then these points take
            over, at the rows' top speed.
          </Finding>
        )}
        {file.notes.length > 0 && (
          <Finding
            icon={Info}
            tone="warning"
            action={<Button kind="quiet" icon={X} label="Dismiss" onClick={dismissNotes} />}
          >
            {file.notes.map((note, index) => (
              <p key={index}>{note}</p>
            ))}
          </Finding>
        )}
      </ul>
    </section>
  );
}
