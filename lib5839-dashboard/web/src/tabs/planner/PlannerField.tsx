import { useMemo } from "react";
import type { Mirror } from "../../api/types";
import { FieldCard } from "../../field/FieldCard";
import { pieceMarks } from "../../field/scene";
import { useDocuments } from "../../live/live";
import { useStore } from "../../state/store";
import { COLORS } from "../../ui/canvas";
import { Segmented } from "../../ui/controls";
import { INCH } from "../../ui/units";
import {
  controlMarks,
  plainLine,
  planMarks,
  robotMarks,
  SPEED_COLORS,
  stanceMarks,
  trialLine,
  zoneMarks,
} from "./drawing";
import { draft, entryOf, mirror, playhead, selection, snapInches, tool } from "./editor";
import { editable } from "./model";
import { pointerHandlers } from "./pointer";
import { preview, setUp, useTrial } from "./preview";
import { ends, routeStart } from "./routing";

const TOOLS = [
  ["select", "Select"],
  ["hard", "Hard point"],
  ["soft", "Soft point"],
  ["route", "Route"],
] as const;
const SNAPS = [0, 0.5, 1, 3, 6, 12];
const MIRRORS: Record<Mirror, string> = {
  none: "No mirror",
  "flip x": "Mirror left–right",
  "flip y": "Mirror top–bottom",
  rotate: "Mirror by half a turn",
};

function Options({ topSpeed }: { topSpeed: number }) {
  const programs = useStore(setUp)?.mirror;
  return (
    <div className="row planner-options">
      <select
        aria-label="Snap"
        value={useStore(snapInches)}
        onChange={(event) => snapInches.set(Number(event.target.value))}
      >
        {SNAPS.map((step) => (
          <option key={step} value={step}>
            {step ? `Snap ${step} in` : "No snap"}
          </option>
        ))}
      </select>
      <select
        aria-label="Other alliance"
        value={useStore(mirror)}
        onChange={(event) => mirror.set(event.target.value as Mirror)}
      >
        {Object.entries(MIRRORS).map(([kind, text]) => (
          <option key={kind} value={kind}>
            {kind === programs && kind !== "none" ? "Other alliance" : text}
          </option>
        ))}
      </select>
      <span className="row muted planner-key">
        0<i style={{ background: `linear-gradient(to right, ${SPEED_COLORS.join()})` }} />
        {Math.round(topSpeed / INCH)} in/s
      </span>
    </div>
  );
}

export function PlannerField() {
  const { field, robot } = useDocuments();
  const file = useStore(draft);
  const chosen = useStore(selection);
  const side = useStore(mirror);
  const time = useStore(playhead);
  const inHand = useStore(tool);
  const { to, problem } = useStore(ends);
  const { plan } = useStore(preview);
  const topSpeed = useStore(setUp)?.topSpeed ?? 2;
  const trial = useTrial();
  const path = editable(entryOf(file));

  const pointer = useMemo(() => pointerHandlers(robot.holonomic), [robot.holonomic]);
  const planned = useMemo(
    () => plan && planMarks(plan, topSpeed, side, robot),
    [plan, topSpeed, side, robot],
  );
  const below = useMemo(
    () => [
      ...pieceMarks(field).map((mark) => ({ ...mark, opacity: 0.55 })),
      ...file.paths.flatMap((other, index) =>
        index === file.active ? zoneMarks(editable(other)) : plainLine(other, 0.3),
      ),
    ],
    [field, file],
  );
  const controls = useMemo(
    () => controlMarks(path, chosen, robot.holonomic),
    [path, chosen, robot.holonomic],
  );
  const marks = [
    ...below,
    ...(plan ? robotMarks(plan, trial, time, side, robot) : []),
    ...(planned ?? plainLine(path, 1)),
    ...(trial ? [trialLine(trial)] : []),
    ...(inHand === "route"
      ? stanceMarks([routeStart(path), to], robot, problem ? COLORS.red : COLORS.good)
      : []),
    ...controls,
  ];
  return (
    <FieldCard
      field={field}
      marks={marks}
      pointer={pointer}
      tools={
        <Segmented
          label="Tool"
          options={TOOLS}
          value={inHand}
          onChange={(next) => tool.set(next)}
        />
      }
    >
      <Options topSpeed={topSpeed} />
    </FieldCard>
  );
}
