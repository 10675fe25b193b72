import { useMemo } from "react";
import { ControllerCard } from "../../controller/ControllerCard";
import { previewMarks } from "../../field/scene";
import { SceneCard } from "../../field/SceneCard";
import { useDocuments, useTimeline } from "../../live/live";
import { AlertsCard } from "./AlertsCard";
import { BrainCard } from "./BrainCard";
import "./match.css";
import { RoutineCard } from "./RoutineCard";
import { SimulationCard } from "./SimulationCard";

function LiveField() {
  const timeline = useTimeline();
  const documents = useDocuments();
  const preview = useMemo(
    () => (documents.status.mode === "driver" ? [] : previewMarks(documents)),
    [documents],
  );
  return (
    <SceneCard timeline={timeline} time={timeline.end} field={documents.field} preview={preview} />
  );
}

export function MatchTab() {
  const { status } = useDocuments();
  return (
    <div className="match" data-mode={status.mode}>
      <LiveField />
      <div className="match-side">
        <RoutineCard />
        {status.simulation && <SimulationCard simulation={status.simulation} />}
        <BrainCard />
        <ControllerCard />
        <AlertsCard />
      </div>
    </div>
  );
}
