import { Gamepad2, Play, Save, Square } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { setMode } from "../../api/match";
import type { Mode } from "../../api/types";
import { useDocuments, useMayChange } from "../../live/live";
import { useStore } from "../../state/store";
import { Button } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { isUnsaved } from "./drafts";
import type { Editor } from "./editor";
import { Question } from "./Question";
import { start } from "./running";

interface Props {
  editor: Editor;
  onCopy: () => void;
  onDiscard: () => void;
}

/** Saves and runs a program, and asks what to do when someone else has saved it first. */
export function RunButtons({ editor, onCopy, onDiscard }: Props) {
  const { draft, review } = useStore(editor.state);
  const { status } = useDocuments();
  const mayChange = useMayChange();
  const [conflict, setConflict] = useState(false);
  const [starting, setStarting] = useState(false);
  // A start that the user has stopped, or walked away from, must not move the robot later.
  const attempts = useRef(0);
  useEffect(() => {
    const abandon = () => void attempts.current++;
    const onKey = (event: KeyboardEvent) => event.key === "Escape" && abandon();
    addEventListener("keydown", onKey, true);
    return () => {
      abandon();
      removeEventListener("keydown", onKey, true);
    };
  }, [editor]);

  const save = async (overwrite = false) => {
    const saved = await editor.save(overwrite);
    setConflict(!saved);
    return saved;
  };
  const run = async (mode: Mode) => {
    const mine = ++attempts.current;
    setStarting(true);
    try {
      const digest = (await save()) && editor.state.get().review?.digest;
      if (digest) await start(editor.name, digest, mode, () => attempts.current === mine);
    } finally {
      setStarting(false);
    }
  };
  const stop = () => {
    attempts.current++;
    attempt(setMode("disabled"));
  };
  const choose = (answer: () => void) => () => {
    setConflict(false);
    answer();
  };

  const blocked = !mayChange || review?.problem !== undefined;
  return (
    <>
      <Button icon={Save} disabled={blocked || !isUnsaved(draft)} onClick={() => attempt(save())}>
        Save
      </Button>
      <Button icon={Gamepad2} disabled={blocked || starting} onClick={() => attempt(run("driver"))}>
        Drive
      </Button>
      {starting || status.mode === "autonomous" ? (
        <Button icon={Square} kind="danger" disabled={!mayChange} onClick={stop}>
          Stop
        </Button>
      ) : (
        <Button
          icon={Play}
          kind="primary"
          disabled={blocked}
          onClick={() => attempt(run("autonomous"))}
        >
          Run
        </Button>
      )}
      {conflict && (
        <Question
          title="Someone else has saved this program"
          onClose={() => setConflict(false)}
          answers={
            <>
              <Button onClick={choose(onDiscard)}>Take theirs</Button>
              <Button onClick={() => attempt(save(true))}>Replace theirs</Button>
              <Button kind="primary" onClick={choose(onCopy)}>
                Keep both
              </Button>
            </>
          }
        >
          <p className="muted">
            The file has changed since you opened it, so nothing has been saved.
          </p>
        </Question>
      )}
    </>
  );
}
