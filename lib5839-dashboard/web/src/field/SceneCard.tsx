import type { Field, Pose } from "../api/types";
import type { Timeline } from "../live/timeline";
import { Stored, toggled, useStore } from "../state/store";
import { compass, fixed, INCH } from "../ui/units";
import { FieldCard } from "./FieldCard";
import type { Mark } from "./marks";
import { LAYERS, POSE, sceneAt, TRUE_POSE } from "./scene";

const hiddenLayers = new Stored<string[]>("hiddenLayers", []);

function Readout({ pose, truth }: { pose: Pose; truth?: Pose }) {
  const figures = [
    ["x", fixed(pose[0] / INCH, 1), " in"],
    ["y", fixed(pose[1] / INCH, 1), " in"],
    ["heading", fixed((Math.round(compass(pose[2]) * 10) / 10) % 360, 1), "°"],
  ];
  if (truth)
    figures.push([
      "error",
      fixed(Math.hypot(truth[0] - pose[0], truth[1] - pose[1]) / INCH, 2),
      " in",
    ]);
  return (
    <dl className="readout">
      {figures.map(([name, value, unit]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd data-testid={`pose-${name}`}>
            {value}
            {unit}
          </dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  timeline: Timeline;
  time: number;
  field: Field;
  /** Drawn under the robot, as part of the path layer. */
  preview?: readonly Mark[];
}

/** The robot on its field at one moment, live or in a log, with its pose and a key. */
export function SceneCard({ timeline, time, field, preview = [] }: Props) {
  const hidden = useStore(hiddenLayers);
  const pose = timeline.at<Pose>(POSE, time);
  const truth = timeline.at<Pose>(TRUE_POSE, time);
  const marks = [
    ...(hidden.includes("Path") ? [] : preview),
    ...sceneAt(timeline, time, field, hidden),
  ];
  return (
    <FieldCard field={field} marks={marks} tools={pose && <Readout pose={pose} truth={truth} />}>
      <div className="layers" role="group" aria-label="Layers">
        {Object.entries(LAYERS)
          .filter(([layer]) => layer !== "Truth" || truth)
          .map(([layer, color]) => (
            <button
              key={layer}
              type="button"
              aria-pressed={!hidden.includes(layer)}
              onClick={() => hiddenLayers.set(toggled(hidden, layer))}
            >
              <span className="swatch" style={{ color }} />
              {layer}
            </button>
          ))}
      </div>
    </FieldCard>
  );
}
