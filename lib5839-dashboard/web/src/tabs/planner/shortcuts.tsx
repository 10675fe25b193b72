import { useEffect } from "react";
import { live } from "../../live/live";
import { attempt } from "../../ui/toasts";
import { addAtPlayhead, deleteSelected, nudge, selectNextPoint, togglePlaying } from "./actions";
import { ask, isDialogOpen } from "./dialogs";
import { select, tool, travel } from "./editor";
import { open, save, saveAs } from "./files";

const HELP = [
  ["1  2  3  4", "Select, hard point, soft point and route tools"],
  ["Shift + click", "Add the other kind of point"],
  ["Alt + drag", "Move a point without its handles"],
  ["Arrows", "Move the selection by one snap step; with Shift, by five"],
  ["[  ]", "Select the point before or after"],
  ["Delete", "Delete the selection"],
  ["E  W", "Place an event or a wait at the playhead"],
  ["Space", "Play or pause"],
  ["Ctrl + Z", "Undo; with Shift, redo"],
  ["Ctrl + S", "Save; with Shift, under another name"],
  ["Ctrl + O", "Open"],
  ["Wheel or pinch", "Zoom; then drag the floor to pan"],
] as const;

export function showHelp(): void {
  void ask("Keys and gestures", () => (
    <dl className="planner-help">
      {HELP.map(([keys, does]) => (
        <div key={keys}>
          <dt>
            <kbd>{keys}</kbd>
          </dt>
          <dd>{does}</dd>
        </div>
      ))}
    </dl>
  ));
}

function commandFor({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
  target,
}: KeyboardEvent): (() => void) | undefined {
  const typing = target instanceof Element && target.matches("input, select, textarea");
  const step = shiftKey ? 5 : 1;
  const withControl: Record<string, () => void> = {
    s: () => {
      if (target instanceof HTMLElement) target.blur();
      attempt(shiftKey ? saveAs() : save());
    },
    o: () => attempt(open()),
    ...(!typing && { z: () => travel(shiftKey ? "future" : "past"), y: () => travel("future") }),
  };
  if (ctrlKey || metaKey) return withControl[key.toLowerCase()];
  // In driver control the plain keys drive the robot.
  if (typing || live.documents.get()?.status.mode === "driver") return undefined;
  const onButton = target instanceof Element && target.matches("button:focus-visible, summary");
  const plain: Record<string, () => void> = {
    1: () => tool.set("select"),
    2: () => tool.set("hard"),
    3: () => tool.set("soft"),
    4: () => tool.set("route"),
    e: () => addAtPlayhead("event"),
    w: () => addAtPlayhead("stop"),
    "[": () => selectNextPoint(-1),
    "]": () => selectNextPoint(1),
    "?": showHelp,
    ...(!onButton && { " ": togglePlaying }),
    delete: deleteSelected,
    backspace: deleteSelected,
    escape: () => select(undefined),
    arrowleft: () => nudge(-step, 0),
    arrowright: () => nudge(step, 0),
    arrowup: () => nudge(0, step),
    arrowdown: () => nudge(0, -step),
  };
  return plain[key.toLowerCase()];
}

export function useShortcuts(): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const command =
        isDialogOpen() || event.defaultPrevented || event.altKey ? undefined : commandFor(event);
      if (command) event.preventDefault();
      command?.();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}
