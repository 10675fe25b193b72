import { Pause, Play, RotateCcw, Zap } from "lucide-react";
import { useState } from "react";
import { api } from "../../api/client";
import type { Status } from "../../api/types";
import { useMayChange } from "../../live/live";
import { Button, Card, Segmented } from "../../ui/controls";
import { attempt } from "../../ui/toasts";

const SPEEDS = [
  [0.1, "0.1×"],
  [0.5, "0.5×"],
  [1, "1×"],
  [2, "2×"],
  [5, "5×"],
] as const;

export function SimulationCard({ simulation }: { simulation: NonNullable<Status["simulation"]> }) {
  const { paused, speed, faults } = simulation;
  const disabled = !useMayChange();
  const [fault, setFault] = useState(faults[0] ?? "");
  return (
    <Card
      title="Simulation"
      className="simulation-card"
      tools={
        <>
          <Button
            icon={paused ? Play : Pause}
            kind={paused ? "primary" : undefined}
            label={paused ? "Resume" : "Pause"}
            disabled={disabled}
            onClick={() => attempt(api.put("simulation", { paused: !paused }))}
          />
          <Button
            icon={RotateCcw}
            disabled={disabled}
            onClick={() => attempt(api.post("simulation/reset"))}
          >
            Reset
          </Button>
        </>
      }
    >
      <Segmented<number>
        label="Speed"
        options={SPEEDS}
        value={speed}
        disabled={disabled}
        onChange={(chosen) => attempt(api.put("simulation", { speed: chosen }))}
      />
      <div className="row">
        <select
          className="grow"
          aria-label="Fault"
          value={fault}
          disabled={disabled}
          onChange={(event) => setFault(event.target.value)}
        >
          {faults.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <Button
          icon={Zap}
          disabled={disabled}
          onClick={() => attempt(api.post("simulation/faults", { fault }))}
        >
          Inject
        </Button>
      </div>
    </Card>
  );
}
