import { Pause, Play } from "lucide-react";
import { useState } from "react";
import { live, useTimeline } from "../../live/live";
import type { Timeline } from "../../live/timeline";
import { Plots } from "../../plot/Plots";
import { SignalList } from "../../plot/SignalList";
import { Stored, useStore } from "../../state/store";
import { Button, Card, Segmented } from "../../ui/controls";
import "./plots.css";

const SPANS = [
  [5, "5 s"],
  [15, "15 s"],
  [60, "60 s"],
] as const;
const chosenSpan = new Stored("plotSeconds", 15);

function Values() {
  const timeline = useTimeline(6);
  return <SignalList timeline={timeline} time={timeline.end} />;
}

function LivePlots() {
  const now = useTimeline(2);
  const seconds = useStore(chosenSpan);
  const [frozen, setFrozen] = useState<{ timeline: Timeline; from: number; to: number }>();
  const following = {
    timeline: now,
    from: Math.max(0, now.end - seconds),
    to: Math.max(seconds, now.end),
  };
  const freeze = (from: number, to: number) =>
    setFrozen({ timeline: frozen?.timeline ?? live.timeline.copy(), from, to });
  return (
    <Card
      title="Plots"
      tools={
        <>
          <small className="muted wide-only">Drag across a chart to zoom</small>
          <Segmented<number>
            label="Span"
            options={SPANS}
            value={seconds}
            onChange={(chosen) => {
              chosenSpan.set(chosen);
              if (frozen) freeze(frozen.timeline.end - chosen, frozen.timeline.end);
            }}
          />
          <Button
            icon={frozen ? Play : Pause}
            kind={frozen ? "primary" : undefined}
            onClick={() => (frozen ? setFrozen(undefined) : freeze(following.from, following.to))}
          >
            {frozen ? "Go live" : "Freeze"}
          </Button>
        </>
      }
    >
      <Plots {...(frozen ?? following)} onZoom={freeze} />
    </Card>
  );
}

export function PlotsTab() {
  return (
    <div className="plots">
      <Card title="Values">
        <Values />
      </Card>
      <LivePlots />
    </div>
  );
}
