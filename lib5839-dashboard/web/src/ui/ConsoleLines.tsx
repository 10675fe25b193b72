import type { ConsoleLine } from "../api/types";
import "./console.css";
import { fixed } from "./units";

interface Props {
  lines: readonly ConsoleLine[];
  /** Makes each line's time a button. */
  onSeek?: (time: number) => void;
}

function toneOf(text: string): string {
  return text.startsWith("ERROR") ? "bad" : text.startsWith("WARN") ? "warning" : "";
}

/** The program's messages, scrolled to the latest until the user scrolls away. */
export function ConsoleLines({ lines, onSeek }: Props) {
  return (
    <div className="console scroll">
      <ul>
        {lines.length === 0 && <li className="muted">No messages</li>}
        {lines.map(([time, text], index) => (
          <li key={index}>
            <button
              type="button"
              className="muted"
              disabled={!onSeek}
              onClick={() => onSeek?.(time)}
            >
              {fixed(time, 2)}
            </button>
            <span className={toneOf(text)}>{text}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
