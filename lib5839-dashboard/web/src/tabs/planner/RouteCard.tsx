import { Route } from "lucide-react";
import { useStore } from "../../state/store";
import { Button, Card } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { Amount, Coordinates, Heading } from "./forms";
import type { Path } from "./model";
import { ends, marginInches, routeStart, routeToGoal, type Stance } from "./routing";

export function RouteCard({ path }: { path: Path }) {
  const { to, problem } = useStore(ends);
  const margin = useStore(marginInches);
  const from = routeStart(path);
  const stance = (prefix: string, value: Stance, change: (next: Stance) => void) => (
    <>
      <Coordinates
        prefix={prefix}
        place={value}
        onCommit={(place) => change({ ...value, ...place })}
      />
      <Heading
        label={`${prefix}heading`}
        value={value.heading}
        onCommit={(heading) => change({ ...value, heading })}
      />
    </>
  );
  const [start, goal] = [from ?? { x: -48, y: 0, heading: 90 }, to ?? { x: 48, y: 0, heading: 90 }];
  const find = () => {
    ends.set({ from: start, to: goal });
    attempt(routeToGoal());
  };
  return (
    <Card
      title="Route"
      className="planner-selection"
      tools={
        <Button icon={Route} onClick={find}>
          Find
        </Button>
      }
    >
      <div className="planner-form scroll">
        <p className={problem ? "bad" : "muted"} role={problem && "alert"}>
          {problem
            ? `No route: ${problem}.`
            : `Press where the robot should ${from ? "go next" : "start"}, and drag to aim it. The route goes round obstacles.`}
        </p>
        {path.points.length === 0 &&
          stance("Start ", start, (next) => ends.set({ from: next, to }))}
        {stance("Goal ", goal, (next) => ends.set({ from: start, to: next }))}
        <Amount
          label="Margin"
          unit="in"
          least={0}
          most={24}
          value={margin}
          onCommit={(typed) => marginInches.set(typed)}
        />
      </div>
    </Card>
  );
}
