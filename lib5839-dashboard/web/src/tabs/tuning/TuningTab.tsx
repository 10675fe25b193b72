import { Save } from "lucide-react";
import { useState } from "react";
import { api } from "../../api/client";
import type { Tunable } from "../../api/types";
import { useDocuments, useMayChange } from "../../live/live";
import { Button, Card, matches, SearchField } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { LoopTuner } from "./LoopTuner";
import { TunableRow } from "./TunableRow";
import "./tuning.css";

function AllTunables() {
  const { tunables } = useDocuments();
  const mayChange = useMayChange();
  const [search, setSearch] = useState("");
  const unsaved = tunables.filter((tunable) => tunable.unsaved).length;
  const groups = new Map<string, Tunable[]>();
  // The description's many measurements are seldom what is wanted, so they come last.
  const isMeasurement = ({ name }: Tunable) => Number(name.startsWith("robot/"));
  const found = tunables.filter(({ name }) => matches(name, search));
  for (const tunable of found.sort((a, b) => isMeasurement(a) - isMeasurement(b))) {
    const group = tunable.name.slice(0, tunable.name.lastIndexOf("/") + 1);
    groups.set(group, [...(groups.get(group) ?? []), tunable]);
  }
  return (
    <Card
      title="All tunables"
      tools={
        <Button
          icon={Save}
          kind={unsaved > 0 ? "primary" : undefined}
          title="Writes tuning.txt"
          disabled={!mayChange || unsaved === 0}
          onClick={() => attempt(api.post("tuning/save"))}
        >
          {unsaved === 0 ? "Saved" : `Save ${unsaved} ${unsaved === 1 ? "change" : "changes"}`}
        </Button>
      }
    >
      <SearchField label="Find a tunable" value={search} onChange={setSearch} />
      <div className="tunables scroll">
        {groups.size === 0 && <p className="muted">No tunable has that name.</p>}
        {[...groups].map(([group, members]) => (
          <div key={group}>
            <h3 className="clip">{group.slice(0, -1) || "general"}</h3>
            {members.map((tunable) => (
              <TunableRow key={tunable.name} tunable={tunable} />
            ))}
          </div>
        ))}
      </div>
    </Card>
  );
}

export function TuningTab() {
  return (
    <div className="tuning">
      <LoopTuner />
      <AllTunables />
    </div>
  );
}
