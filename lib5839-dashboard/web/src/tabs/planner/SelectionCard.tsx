import { FolderOpen, MousePointer2, PenTool, Spline, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useDocuments } from "../../live/live";
import { useStore } from "../../state/store";
import { Button, Card, Empty, Segmented } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { deleteSelected } from "./actions";
import { draft, edit, entryOf, select, selection, tool } from "./editor";
import { movePoint, setSoft, smoothed } from "./edits";
import { open } from "./files";
import { Amount, Coordinates, FacingForm, Heading, LimitsForm, Name, Row } from "./forms";
import { isCorner, lineOf } from "./geometry";
import {
  editable,
  MARK_STYLES,
  rounded,
  targetsOf,
  type Path,
  type PathMark,
  type PathPoint,
  type Selection,
} from "./model";
import { distanceOf, removed, slid, withMark, withTarget } from "./placing";
import { headingAt, setUp } from "./preview";
import { RouteCard } from "./RouteCard";

const KINDS = [
  ["hard", "Hard"],
  ["soft", "Soft"],
] as const;

const HINTS = {
  select: "Drag a point or a mark to move it. Click the line to put the playhead there.",
  hard: "Click the floor to add a point at the end, or the line to add one within it. The robot passes through hard points.",
  soft: "Click beside the line to pull it that way. Past the end, add soft points in order and then a hard one. Two that cross over make a loop.",
};

interface Props {
  path: Path;
  chosen: Selection;
}

function PointForm({ path, chosen, point }: Props & { point: PathPoint }) {
  const { holonomic } = useDocuments().robot;
  const { index } = chosen;
  const at = distanceOf(path, chosen);
  const isInner = index > 0 && index < (lineOf(path.points).hard.at(-1)?.index ?? 0);
  const found = targetsOf(path).findIndex((target) => Math.abs(target.at - (at ?? NaN)) < 0.1);
  const smooth = () => {
    const next = smoothed(path, [index]);
    edit(() => next);
    select({ kind: "point", index: next.points.indexOf(point) });
  };
  return (
    <>
      <Coordinates
        place={point}
        onCommit={(place) => edit(() => movePoint(path, index, place, true))}
      />
      {(isInner || point.soft) && (
        <Row label="Kind">
          <Segmented
            label="Kind"
            options={KINDS}
            value={point.soft ? "soft" : "hard"}
            onChange={(kind) =>
              (kind === "soft") !== Boolean(point.soft) &&
              edit(() => setSoft(path, index, kind === "soft"))
            }
          />
        </Row>
      )}
      {at !== undefined && (
        <Amount
          label="Speed here"
          unit="%"
          least={0}
          most={100}
          value={(point.throttle ?? 1) * 100}
          onCommit={(percent) =>
            edit(() => ({
              ...path,
              points: path.points.with(index, { ...point, throttle: rounded(percent / 100, 1e-5) }),
            }))
          }
        />
      )}
      {at !== undefined && holonomic && (
        <Amount
          label="Facing here"
          unit="°"
          value={targetsOf(path)[found]?.heading}
          onCommit={(heading) =>
            edit(() =>
              withTarget(path, found < 0 ? targetsOf(path).length : found, {
                at: rounded(at),
                heading,
              }),
            )
          }
          onClear={() => edit(() => removed(path, { kind: "target", index: found }))}
        />
      )}
      {isCorner(path.points, index) && !path.smoothing && (
        <Row label="It stops here to turn.">
          <Button icon={Spline} onClick={smooth}>
            Smooth
          </Button>
        </Row>
      )}
      {at === undefined && !isInner && (
        <p className="warning">
          Add a hard point to finish this curve. Until then it is not part of the path.
        </p>
      )}
    </>
  );
}

function Distance({
  path,
  chosen,
  end = "at",
  label,
  value,
}: Props & { end?: "at" | "until"; label: string; value: number }) {
  const most = Math.ceil(lineOf(path.points).length);
  return (
    <Amount
      label={label}
      unit="in"
      least={0}
      most={most}
      value={value}
      onCommit={(typed) => edit(() => slid(path, chosen, end, typed))}
    />
  );
}

function MarkForm({ path, chosen, mark }: Props & { mark: PathMark }) {
  const events = useStore(setUp)?.events ?? [];
  const change = (next: PathMark) => edit(() => withMark(path, chosen.index, next));
  return (
    <>
      {mark.type === "event" && (
        <Name
          label="Event name"
          value={mark.name}
          suggestions={events}
          onCommit={(name) => change({ ...mark, name })}
        />
      )}
      {mark.type === "stop" && (
        <Amount
          label="Wait"
          unit="s"
          least={0}
          most={120}
          value={mark.seconds}
          onCommit={(seconds) => change({ ...mark, seconds })}
        />
      )}
      <Distance
        path={path}
        chosen={chosen}
        label={"until" in mark ? "From" : "Along the path"}
        value={mark.at}
      />
      {"until" in mark && (
        <Distance path={path} chosen={chosen} end="until" label="Until" value={mark.until} />
      )}
      {mark.type === "speedZone" && (
        <LimitsForm limits={mark.limits} onCommit={(limits) => change({ ...mark, limits })} />
      )}
      {mark.type === "facingZone" && (
        <FacingForm
          facing={mark.facing}
          span={[mark.at, mark.until]}
          headingAt={headingAt}
          onCommit={(facing) => change({ ...mark, facing })}
        />
      )}
      {mark.type === "event" && (
        <p className="muted">
          {events.includes(mark.name) ? (
            "The program binds an action to this name."
          ) : (
            <>
              A routine gives it an action with <code>.on(name, action)</code>.
            </>
          )}
        </p>
      )}
    </>
  );
}

function formOf(path: Path, chosen: Selection): [title: string, form: ReactNode] | undefined {
  const { kind, index } = chosen;
  const [point, mark, target] = [path.points[index], path.marks?.[index], targetsOf(path)[index]];
  if (kind === "point" && point)
    return [
      `${point.soft ? "Soft" : "Hard"} point, ${index + 1} of ${path.points.length}`,
      <PointForm {...{ path, chosen, point }} />,
    ];
  if (kind === "mark" && mark)
    return [MARK_STYLES[mark.type].title, <MarkForm {...{ path, chosen, mark }} />];
  if (kind !== "target" || !target) return undefined;
  return [
    "Facing",
    <>
      <Heading
        value={target.heading}
        onCommit={(heading) => edit(() => withTarget(path, index, { ...target, heading }))}
      />
      <Distance path={path} chosen={chosen} label="Along the path" value={target.at} />
      <p className="muted">The robot turns evenly from each facing to the next.</p>
    </>,
  ];
}

export function SelectionCard() {
  const path = editable(entryOf(useStore(draft)));
  const chosen = useStore(selection);
  const inHand = useStore(tool);
  if (inHand === "route") return <RouteCard path={path} />;
  const [title, form] = (chosen && formOf(path, chosen)) ?? [];
  if (title) {
    return (
      <Card
        title={title}
        className="planner-selection"
        tools={
          <Button
            kind="quiet"
            icon={Trash2}
            label="Delete the selection"
            onClick={deleteSelected}
          />
        }
      >
        <div className="planner-form scroll" key={JSON.stringify(chosen)}>
          {form}
        </div>
      </Card>
    );
  }
  return (
    <section className="card planner-selection" aria-label="Hint">
      {path.points.length > 0 ? (
        <Empty icon={MousePointer2} title="Nothing is selected">
          {HINTS[inHand]}
        </Empty>
      ) : (
        <>
          <Empty icon={PenTool} title="Draw a path">
            {inHand === "select" ? "Take the hard point tool, and click" : "Click"} the field where
            the robot starts, then each place that it should pass through. Soft points pull the line
            into curves.
          </Empty>
          <Button icon={FolderOpen} onClick={() => attempt(open())}>
            Or open a file
          </Button>
        </>
      )}
    </section>
  );
}
