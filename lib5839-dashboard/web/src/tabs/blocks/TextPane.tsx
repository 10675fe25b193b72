import { useEffect, useRef, type KeyboardEvent } from "react";

const COLORED = /("(?:\\.|[^"\\])*"?|#.*|(?<![\p{L}\d_])\d+\.?\d*)/u;

/** Colours are only a guide to the eye, so this need not know the grammar. */
function Colored({ line }: { line: string }) {
  return line.split(COLORED).map((piece, index) => {
    const kind = piece.startsWith("#") ? "note" : piece.startsWith('"') ? "name" : "number";
    return (
      <span key={index} className={index % 2 === 1 ? `till-${kind}` : undefined}>
        {piece}
      </span>
    );
  });
}

function keepIndent(event: KeyboardEvent<HTMLTextAreaElement>) {
  if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
  const { value, selectionStart } = event.currentTarget;
  const line = value.slice(0, selectionStart).split("\n").at(-1) ?? "";
  // Nothing newer edits a textarea and keeps its undo history.
  if (document.execCommand("insertText", false, `\n${/^[ \t]*/.exec(line)?.[0] ?? ""}`)) {
    event.preventDefault();
  }
}

interface Props {
  text: string;
  onChange: (text: string) => void;
  running: readonly number[];
  wrong?: number;
}

/** A plain textarea over a coloured and numbered copy of its text. */
export function TextPane({ text, onChange, running, wrong }: Props) {
  const pane = useRef<HTMLDivElement>(null);
  const followed = wrong ?? running[0];
  useEffect(() => {
    if (!pane.current?.contains(document.activeElement)) {
      pane.current?.querySelector(".wrong, .running")?.scrollIntoView({ block: "nearest" });
    }
  }, [followed]);
  return (
    <div className="till-text scroll" ref={pane}>
      <div className="till-sheet">
        <ol aria-hidden>
          {text.split("\n").map((line, index) => (
            <li
              key={index}
              className={
                index + 1 === wrong ? "wrong" : running.includes(index + 1) ? "running" : undefined
              }
            >
              <Colored line={line} />
            </li>
          ))}
        </ol>
        <textarea
          aria-label="Till text"
          value={text}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onChange={(event) => onChange(event.target.value)}
          onKeyDown={keepIndent}
        />
      </div>
    </div>
  );
}
