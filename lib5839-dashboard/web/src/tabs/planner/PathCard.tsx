import { ArrowLeftRight, Copy, Plus, Spline, Trash2 } from "lucide-react";
import { useDocuments } from "../../live/live";
import { useStore } from "../../state/store";
import { Button, Card, Segmented } from "../../ui/controls";
import { changePaths, draft, edit, entryOf, select, showPath, tool } from "./editor";
import { cornersOf, reversed, smoothed } from "./edits";
import { FacingForm, LimitsForm, Name, Row } from "./forms";
import { lineOf } from "./geometry";
import { editable, TANGENT, type Path } from "./model";
import { headingAt } from "./preview";

const DIRECTIONS = [
  ["front", "Front"],
  ["back", "Back"],
] as const;

/** A name is no change to the rows, so they are kept. */
function named(path: Path, name: string): Path {
  return { ...path, name, curve: path.curve && { ...path.curve, name } };
}

function add(path: Path, stem: string): void {
  const { paths } = draft.get();
  let number = 2;
  while (paths.some(({ name }) => name === `${stem} ${number}`)) number++;
  changePaths([...paths, named(path, `${stem} ${number}`)], paths.length);
}

function reshape(change: (path: Path) => Path): void {
  select(undefined);
  edit(change);
}

export function PathCard() {
  const { holonomic } = useDocuments().robot;
  const file = useStore(draft);
  const { paths, active } = file;
  const path = editable(entryOf(file));
  const isDrawn = lineOf(path.points).length > 0;
  const slowest = path.points.reduce((least, { throttle = 1 }) => Math.min(least, throttle), 1);
  const addNext = () => {
    add({ name: "", points: path.points.filter((point) => !point.soft).slice(-1) }, "Path");
    tool.set("hard");
  };
  const tools = (
    <>
      <Button
        kind="quiet"
        icon={Plus}
        label="Add a path that starts where this ends"
        onClick={addNext}
      />
      <Button
        kind="quiet"
        icon={Copy}
        label="Duplicate this path"
        disabled={!isDrawn}
        onClick={() => add(entryOf(file), path.name)}
      />
      <Button
        kind="quiet"
        icon={Trash2}
        label="Delete this path"
        disabled={paths.length < 2}
        onClick={() => changePaths(paths.toSpliced(active, 1), Math.max(0, active - 1))}
      />
    </>
  );
  return (
    <Card title="Path" className="planner-path" tools={tools}>
      <div className="planner-form scroll" key={active}>
        {paths.length > 1 && (
          <select
            aria-label="Path of the file"
            value={active}
            onChange={(event) => showPath(Number(event.target.value))}
          >
            {paths.map(({ name }, index) => (
              <option key={index} value={index}>
                {index + 1}. {name}
              </option>
            ))}
          </select>
        )}
        <Name
          label="Name"
          value={path.name}
          onCommit={(name) => changePaths(paths.with(active, named(entryOf(file), name)), active)}
        />
        <div className="row">
          <Button
            className="grow"
            icon={Spline}
            title="Round every corner, so that the robot need not stop"
            disabled={cornersOf({ ...path, smoothing: 0 }).length === 0}
            onClick={() => reshape(() => smoothed(path, cornersOf({ ...path, smoothing: 0 })))}
          >
            Smooth
          </Button>
          <Button
            className="grow"
            icon={ArrowLeftRight}
            title="Swap the start with the end"
            disabled={!isDrawn}
            onClick={() => reshape(reversed)}
          >
            Reverse
          </Button>
        </div>
        <Row label="Leads with">
          <Segmented
            label="Leads with"
            options={DIRECTIONS}
            value={path.backwards ? "back" : "front"}
            onChange={(side) =>
              (side === "back") !== Boolean(path.backwards) &&
              edit(() => ({ ...path, backwards: side === "back" || undefined }))
            }
          />
        </Row>
        {holonomic && (
          <FacingForm
            facing={path.facing ?? TANGENT}
            span={[0, lineOf(path.points).length]}
            headingAt={headingAt}
            onCommit={(facing) => edit(() => ({ ...path, facing }))}
          />
        )}
        <LimitsForm limits={path.limits} onCommit={(limits) => edit(() => ({ ...path, limits }))} />
        {slowest < 1 && (
          <Row label={`Points cap speed, to ${Math.round(slowest * 100)}%`}>
            <Button
              onClick={() =>
                edit(() => ({
                  ...path,
                  points: path.points.map((point) => ({ ...point, throttle: undefined })),
                }))
              }
            >
              Lift
            </Button>
          </Row>
        )}
      </div>
    </Card>
  );
}
