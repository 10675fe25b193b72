import {
  Download,
  FilePlus,
  FlaskConical,
  FolderOpen,
  Keyboard,
  Redo2,
  Save,
  SaveAll,
  Send,
  Undo2,
} from "lucide-react";
import { useMayChange } from "../../live/live";
import { useStore } from "../../state/store";
import { Button } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { ask } from "./dialogs";
import { draft, entryOf, history, travel } from "./editor";
import { ExportForm } from "./ExportForm";
import { newFile, open, save, saveAs, send, suggestedName } from "./files";
import { finished } from "./model";
import { setUp, simulate, trial } from "./preview";
import { showHelp } from "./shortcuts";

export function FileBar() {
  const file = useStore(draft);
  const { past, future } = useStore(history);
  const running = useStore(trial);
  const simulates = useStore(setUp)?.simulates;
  const mayChange = useMayChange();
  const isDrawn = finished(entryOf(file).points).length > 1;
  const isBusy = running !== undefined && !running.result;
  const state = file.unsaved ? "Unsaved" : file.name ? "Saved" : file.origin && "Imported";
  return (
    <div className="planner-bar" role="toolbar" aria-label="File">
      <div className="row planner-file">
        <strong className="clip">{file.name || file.origin || suggestedName()}</strong>
        {state && <span className={`badge ${file.unsaved ? "warning" : "muted"}`}>{state}</span>}
      </div>
      <div className="row">
        <Button kind="quiet" icon={FilePlus} label="New file" onClick={() => attempt(newFile())} />
        <Button
          kind="quiet"
          icon={FolderOpen}
          title="Open"
          aria-label="Open"
          onClick={() => attempt(open())}
        >
          <span className="wide-only">Open</span>
        </Button>
        <Button
          kind="quiet"
          icon={Save}
          title="Save"
          aria-label="Save"
          disabled={!mayChange}
          onClick={() => attempt(save())}
        >
          <span className="wide-only">Save</span>
        </Button>
        <Button
          kind="quiet"
          icon={SaveAll}
          label="Save as"
          disabled={!mayChange}
          onClick={() => attempt(saveAs())}
        />
        <Button
          kind="quiet"
          icon={Download}
          title="Export"
          aria-label="Export"
          disabled={!isDrawn}
          onClick={() => void ask("Export", (close) => <ExportForm close={close} />)}
        >
          <span className="wide-only">Export</span>
        </Button>
      </div>
      <div className="row">
        <Button
          kind="quiet"
          icon={Undo2}
          label="Undo"
          disabled={past.length === 0}
          onClick={() => travel("past")}
        />
        <Button
          kind="quiet"
          icon={Redo2}
          label="Redo"
          disabled={future.length === 0}
          onClick={() => travel("future")}
        />
        <Button
          kind="quiet"
          icon={Keyboard}
          label="Keys and gestures"
          className="wide-only"
          onClick={showHelp}
        />
      </div>
      <div className="row planner-run">
        {simulates && (
          <Button
            icon={FlaskConical}
            disabled={!isDrawn || !mayChange || isBusy}
            onClick={() => attempt(simulate())}
          >
            {isBusy ? "Driving…" : "Simulate"}
          </Button>
        )}
        <Button
          kind="primary"
          icon={Send}
          aria-label="Send to robot"
          disabled={!isDrawn || !mayChange}
          onClick={() => attempt(send())}
        >
          <span>
            Send<span className="wide-only"> to robot</span>
          </span>
        </Button>
      </div>
    </div>
  );
}
