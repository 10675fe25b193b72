import { Copy, FilePlus, Puzzle, Trash2, TriangleAlert } from "lucide-react";
import { useEffect, useState } from "react";
import { api } from "../../api/client";
import type { StoredFile } from "../../api/types";
import { live, useMayChange } from "../../live/live";
import { useStore } from "../../state/store";
import { Button, Empty } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import "./blocks.css";
import {
  deleteFile,
  draftNames,
  EXTENSION,
  fetchFile,
  isUnsaved,
  keepDraft,
  keptDraft,
  lastOpened,
  NEW_PROGRAM,
} from "./drafts";
import { Editor } from "./editor";
import { NameQuestion } from "./NameQuestion";
import { Question } from "./Question";
import { useLogged } from "./running";
import { loadGrammar } from "./till";
import { Workbench } from "./Workbench";

interface Shelf {
  names: string[];
  editor?: Editor;
}

/** Opens a program, or else the first that there is. Unsaved work comes before the saved file. */
async function open(wanted: string): Promise<Shelf> {
  await live.whenConnected();
  const [grammar, all] = await Promise.all([loadGrammar(), api.get<StoredFile[]>("blocks")]);
  const files = all.filter((file) => file.name.endsWith(EXTENSION));
  const saved = files.map((file) => file.name.slice(0, -EXTENSION.length));
  const names = [...new Set([...saved, ...draftNames()])].sort();
  const name = names.includes(wanted) ? wanted : names[0];
  if (name === undefined) return { names };
  const kept = keptDraft(name);
  const base = saved.includes(name) ? await fetchFile(name) : null;
  const draft =
    kept && (isUnsaved(kept) || !base)
      ? { ...kept, base: base && kept.base }
      : { text: base?.text ?? NEW_PROGRAM, base, loose: kept?.loose ?? [] };
  return { names, editor: new Editor(name, draft, grammar) };
}

function Programs() {
  const mayChange = useMayChange();
  const connected = useStore(live.connected);
  const [wanted, setWanted] = useState({ name: lastOpened.get() });
  const [shelf, setShelf] = useState<Shelf | Error>();
  const [asking, setAsking] = useState<"new" | "copy" | "delete">();

  useEffect(() => {
    let current = true;
    lastOpened.set(wanted.name);
    open(wanted.name).then(
      (opened) => current && setShelf(opened),
      (problem: Error) => current && setShelf(problem),
    );
    return () => void (current = false);
  }, [wanted]);
  if (!shelf) return null;
  if (shelf instanceof Error) {
    return (
      <Empty icon={TriangleAlert} title="The program cannot be opened">
        {shelf.message}{" "}
        <Button disabled={!connected} onClick={() => setWanted({ name: "" })}>
          Try again
        </Button>
      </Empty>
    );
  }

  const { editor, names } = shelf;
  const reopen = (name: string) => {
    setAsking(undefined);
    setWanted({ name });
  };
  const create = (name: string) => {
    const original = asking === "copy" ? editor?.state.get().draft : undefined;
    const draft = { text: original?.text ?? NEW_PROGRAM, loose: original?.loose ?? [], base: null };
    if (keepDraft(name, draft)) reopen(name);
    else attempt(Promise.reject(new Error("Allow this page to store data, and try again.")));
  };
  const remove = async ({ name, state }: Editor) => {
    const { base } = state.get().draft;
    const files = await api.get<StoredFile[]>("blocks");
    const inProject = files.some((file) => file.name === name + EXTENSION && !file.packed);
    if (base && inProject) await deleteFile(name, base.version);
    keepDraft(name, undefined);
    reopen(name);
  };
  const naming = (asking === "new" || asking === "copy") && (
    <NameQuestion
      title={asking === "new" ? "New program" : "Copy this program"}
      taken={names}
      onName={create}
      onClose={() => setAsking(undefined)}
    />
  );
  if (!editor) {
    return (
      <div className="card">
        <Empty icon={Puzzle} title="Program the robot with blocks">
          Snap blocks together, press Run, and watch it drive.
          <Button
            kind="primary"
            icon={FilePlus}
            className="till-first"
            onClick={() => setAsking("new")}
          >
            New program
          </Button>
        </Empty>
        {naming}
      </div>
    );
  }
  const discard = () => {
    keepDraft(editor.name, undefined);
    reopen(editor.name);
  };
  const { draft } = editor.state.get();
  return (
    <Workbench editor={editor} onCopy={() => setAsking("copy")} onDiscard={discard}>
      <select
        aria-label="Program"
        value={editor.name}
        onChange={(event) => reopen(event.target.value)}
      >
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <Button kind="quiet" icon={FilePlus} label="New program" onClick={() => setAsking("new")} />
      <Button kind="quiet" icon={Copy} label="Copy program" onClick={() => setAsking("copy")} />
      <Button
        kind="quiet"
        icon={Trash2}
        label="Delete program"
        disabled={!mayChange}
        onClick={() => setAsking("delete")}
      />
      {naming}
      {asking === "delete" && (
        <Question
          title={`Delete ${editor.name}?`}
          onClose={() => setAsking(undefined)}
          answers={
            <>
              {draft.base && isUnsaved(draft) && (
                <Button onClick={discard}>Only my unsaved changes</Button>
              )}
              <Button kind="danger" onClick={() => attempt(remove(editor))}>
                Delete
              </Button>
            </>
          }
        >
          <p className="muted">
            Its file and its unsaved changes go for good. A program that is packed with the Java
            code goes back to how it is there.
          </p>
        </Question>
      )}
    </Workbench>
  );
}

export default function BlocksTab() {
  // Once seen it stays, so that a simulation's reset does not close the editor.
  const [offered, setOffered] = useState(false);
  if (useLogged("menus") && !offered) setOffered(true);
  if (offered) return <Programs />;
  return (
    <div className="card">
      <Empty icon={Puzzle} title="This robot runs no block programs">
        End its <code>initialize</code> with <code>BlockPrograms.on(robot).load();</code>
      </Empty>
    </div>
  );
}
