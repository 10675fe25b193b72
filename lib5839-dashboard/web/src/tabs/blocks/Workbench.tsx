import { CircleAlert, CircleCheck, Redo2, Undo2, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { previewMarks } from "../../field/scene";
import { SceneCard } from "../../field/SceneCard";
import { useDocuments, useTimeline } from "../../live/live";
import { useStore } from "../../state/store";
import { Button, Card } from "../../ui/controls";
import { fixed } from "../../ui/units";
import { isUnsaved } from "./drafts";
import type { Editor, EditorState } from "./editor";
import { RunButtons } from "./RunButtons";
import { loadedDigest, refusalOf, useLogged } from "./running";
import { TextPane } from "./TextPane";
import { problemIn, type Menus, type Problem } from "./till";

function LiveField({ name }: { name: string }) {
  const timeline = useTimeline();
  const documents = useDocuments();
  const preview = useMemo(
    () => (documents.status.routine === name ? previewMarks(documents) : []),
    [documents, name],
  );
  return (
    <SceneCard timeline={timeline} time={timeline.end} field={documents.field} preview={preview} />
  );
}

/** The robot's line numbers mean something here only while it has this very text. */
function useProgress(name: string, { draft, review }: EditorState) {
  const { status } = useDocuments();
  const [loaded, program] = [useLogged("loaded"), useLogged("program")];
  const [lines, trouble] = [useLogged("lines"), useLogged("problem")];
  const onRobot = review?.digest !== undefined && loadedDigest(loaded, name) === review.digest;
  const ran = onRobot && program === name;
  const running = useMemo(() => (ran && lines ? lines.split(" ").map(Number) : []), [ran, lines]);
  const problem =
    review?.problem ??
    problemIn(review && !isUnsaved(draft) ? refusalOf(name) : undefined) ??
    problemIn(ran ? trouble : undefined);
  const result = ran && status.lastResult?.routine === name ? status.lastResult : undefined;
  let note = "Saved. The robot takes it when it is next disabled.";
  if (!review) note = "Checking…";
  else if (running.length > 0) note = "Running";
  else if (result?.succeeded) note = `Finished in ${fixed(result.time, 2)} s`;
  else if (onRobot || isUnsaved(draft)) note = "Ready to run";
  return { running, problem, note };
}

function Verdict(props: { problem?: Problem; note: string; onShow: (line: number) => void }) {
  const { problem, note, onShow } = props;
  if (!problem) {
    return (
      <p className="till-verdict muted" data-testid="verdict">
        <CircleCheck size={16} className="good" aria-hidden />
        {note}
      </p>
    );
  }
  return (
    <button
      type="button"
      className="till-verdict wrong"
      data-testid="verdict"
      onClick={() => onShow(problem.line)}
    >
      <CircleAlert size={16} className="bad" aria-hidden />
      <span>
        {problem.line > 0 && <strong>Line {problem.line}: </strong>}
        {problem.reason}
      </span>
    </button>
  );
}

interface Props {
  editor: Editor;
  onCopy: () => void;
  onDiscard: () => void;
  /** The controls that choose a program. */
  children: ReactNode;
}

/** One program as blocks and as text, with the field that it runs on. */
export function Workbench({ editor, onCopy, onDiscard, children }: Props) {
  const state = useStore(editor.state);
  const { draft, review, inStep, failure, fragile } = state;
  const { running, problem, note } = useProgress(editor.name, state);
  const menus = useLogged("menus");
  const host = useRef<HTMLDivElement>(null);
  const [fontReady, setFontReady] = useState(false);
  const wrong = problem?.line;

  // Blockly sizes each block by measuring its text.
  useEffect(() => void document.fonts.load("12px Inter").finally(() => setFontReady(true)), []);
  useEffect(
    () => (fontReady && host.current ? editor.attach(host.current) : undefined),
    [editor, fontReady],
  );
  useEffect(() => {
    if (menus) editor.setMenus(JSON.parse(menus) as Menus);
  }, [editor, fontReady, menus]);
  useEffect(() => {
    editor.blocks?.mark("till-running", inStep ? running : []);
    editor.blocks?.mark("till-wrong", inStep && wrong ? [wrong] : []);
  }, [editor, inStep, review, running, wrong]);

  const workspace = editor.blocks?.workspace;
  const loose = draft.loose.length;
  return (
    <div className="blocks">
      <section className="card till-blocks" aria-label="Blocks">
        <header>
          {children}
          <span className="grow">
            {isUnsaved(draft) && (
              <span className="badge warning">
                {fragile ? "Unsaved, and lost on reload" : "Unsaved"}
              </span>
            )}
          </span>
          <RunButtons editor={editor} onCopy={onCopy} onDiscard={onDiscard} />
        </header>
        <div className="till-stage">
          <div ref={host} className="fill" inert={!inStep} />
          {!inStep && review && (
            <p className="till-waiting">Mend the text, and the blocks will follow.</p>
          )}
          <div className="till-tools" inert={!inStep}>
            <Button icon={Undo2} label="Undo" onClick={() => workspace?.undo(false)} />
            <Button icon={Redo2} label="Redo" onClick={() => workspace?.undo(true)} />
            <Button icon={ZoomOut} label="Zoom out" onClick={() => workspace?.zoomCenter(-1)} />
            <Button icon={ZoomIn} label="Zoom in" onClick={() => workspace?.zoomCenter(1)} />
          </div>
        </div>
        <Verdict
          problem={failure ? { line: 0, reason: `Not checked: ${failure}` } : problem}
          note={loose > 0 ? `${note} · Dimmed blocks hang from no event, and do not run.` : note}
          onShow={(line) => editor.blocks?.reveal(line)}
        />
      </section>
      <Card title="Till" className="till-card">
        <TextPane
          text={draft.text}
          onChange={(text) => editor.setText(text)}
          running={running}
          wrong={wrong}
        />
      </Card>
      <LiveField name={editor.name} />
    </div>
  );
}
