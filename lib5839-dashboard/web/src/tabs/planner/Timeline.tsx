import { Compass, Flag, Gauge, Navigation, Pause, Play, Timer } from "lucide-react";
import { useDocuments } from "../../live/live";
import { useStore } from "../../state/store";
import { Button } from "../../ui/controls";
import { fixed, INCH } from "../../ui/units";
import { addAtPlayhead, togglePlaying } from "./actions";
import { draft, entryOf, playhead, playing } from "./editor";
import { editable, MARK_STYLES } from "./model";
import { preview, stateAtTime } from "./preview";
import { Track } from "./Track";

const ADDS = [
  ["event", Flag],
  ["stop", Timer],
  ["speedZone", Gauge],
  ["target", Navigation],
  ["facingZone", Compass],
] as const;

export function Timeline() {
  const path = editable(entryOf(useStore(draft)));
  const { holonomic } = useDocuments().robot;
  const isPlaying = useStore(playing);
  const time = useStore(playhead);
  const latest = useStore(preview).plan;
  const plan = latest && latest.length > 0 ? latest : undefined;
  const now = plan && stateAtTime(plan, time);
  return (
    <section className="card planner-timeline" aria-label="Timeline">
      <header>
        <Button
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? "Pause" : "Play"}
          disabled={!plan}
          onClick={togglePlaying}
        />
        <span className="grow clip muted">
          {now ? `${fixed(now[3], 2)} s · ${fixed(now[5] / INCH, 0)} in/s` : "Timeline"}
        </span>
        {ADDS.slice(0, holonomic ? undefined : 3).map(([type, icon]) => (
          <Button
            key={type}
            kind="quiet"
            icon={icon}
            aria-label={`Add ${MARK_STYLES[type].title.toLowerCase()}`}
            title={`Add ${MARK_STYLES[type].title.toLowerCase()} at the playhead`}
            disabled={!plan}
            onClick={() => addAtPlayhead(type)}
          >
            <span>{MARK_STYLES[type].title}</span>
          </Button>
        ))}
      </header>
      {plan ? (
        <Track plan={plan} path={path} />
      ) : (
        <p className="planner-track muted">
          Speed shows here. Scrub to a moment, and place an event, a wait or a zone.
        </p>
      )}
    </section>
  );
}
