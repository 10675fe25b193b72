import { attempt } from "../../ui/toasts";
import { Dialogs } from "./dialogs";
import { FileBar } from "./FileBar";
import { importFile } from "./files";
import { PathCard } from "./PathCard";
import "./planner.css";
import { PlannerField } from "./PlannerField";
import { useFreshPreview } from "./preview";
import { SelectionCard } from "./SelectionCard";
import { useShortcuts } from "./shortcuts";
import { Summary } from "./Summary";
import { Timeline } from "./Timeline";

export default function PlannerTab() {
  useFreshPreview();
  useShortcuts();
  return (
    <div
      className="planner"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        const file = event.dataTransfer.files[0];
        if (!file) return;
        event.preventDefault();
        attempt(importFile(file));
      }}
    >
      <FileBar />
      <PlannerField />
      <Summary />
      <PathCard />
      <SelectionCard />
      <Timeline />
      <Dialogs />
    </div>
  );
}
