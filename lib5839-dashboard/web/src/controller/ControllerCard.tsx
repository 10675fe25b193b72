import { Gamepad2 } from "lucide-react";
import { useEffect, type PointerEvent } from "react";
import { live, useDocuments, useMayChange, useTimeline } from "../live/live";
import { useStore } from "../state/store";
import { Card } from "../ui/controls";
import "./controller.css";
import { BUTTONS, findGamepad, NEUTRAL, touched } from "./controls";

const ARROWS: Partial<Record<string, string>> = { Up: "▲", Down: "▼", Left: "◀", Right: "▶" };
// The knob's centre moves over this part of the stick's radius.
const TRAVEL = 0.58;

/** Returns the handlers of something that is held for as long as a pointer is down on it. */
function holding(hold: (event: PointerEvent<HTMLElement>) => void, release: () => void) {
  return {
    onPointerDown: (event: PointerEvent<HTMLElement>) => {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      hold(event);
    },
    onPointerMove: (event: PointerEvent<HTMLElement>) => {
      if (event.currentTarget.hasPointerCapture(event.pointerId)) hold(event);
    },
    onLostPointerCapture: release,
  };
}

function Stick({ side, x, y }: { side: "left" | "right"; x: number; y: number }) {
  const first = side === "left" ? 0 : 2;
  const set = (...pair: number[]) =>
    touched.set({ ...touched.get(), axes: touched.get().axes.toSpliced(first, 2, ...pair) });
  const hold = (event: PointerEvent<HTMLElement>) => {
    const box = event.currentTarget.getBoundingClientRect();
    const right = ((2 * (event.clientX - box.x)) / box.width - 1) / TRAVEL;
    const up = (1 - (2 * (event.clientY - box.y)) / box.height) / TRAVEL;
    const reach = Math.max(1, Math.hypot(right, up));
    set(right / reach, up / reach);
  };
  const percent = (50 * TRAVEL) / Math.max(1, Math.hypot(x, y));
  return (
    <div
      className={`stick ${side}`}
      role="group"
      aria-label={`${side} stick`}
      {...holding(hold, () => set(0, 0))}
    >
      <span
        data-moved={x !== 0 || y !== 0}
        style={{ left: `${50 + x * percent}%`, top: `${50 - y * percent}%` }}
      >
        {side === "left" ? "WASD" : "arrows"}
      </span>
    </div>
  );
}

function PadButton({ bit, buttons }: { bit: number; buttons: number }) {
  const { name, key } = BUTTONS[bit] ?? BUTTONS[0];
  const set = (held: boolean) =>
    touched.set({
      ...touched.get(),
      buttons: (touched.get().buttons & ~(1 << bit)) | (Number(held) << bit),
    });
  return (
    <button
      type="button"
      tabIndex={-1}
      style={{ gridArea: name }}
      aria-label={name}
      aria-pressed={(buttons & (1 << bit)) !== 0}
      title={`Key ${key.slice(-1)}`}
      {...holding(
        () => set(true),
        () => set(false),
      )}
    >
      {ARROWS[name] ?? name}
    </button>
  );
}

/** A controller to touch. It shows what the program reads, from whichever source that comes. */
export function ControllerCard() {
  const timeline = useTimeline();
  const mayChange = useMayChange();
  const driving = useDocuments().status.mode === "driver" && mayChange;
  const lines = useStore(live.picture.controllerLines);
  const rumbles = useStore(live.picture.rumbles);
  const read = (name: string) => timeline.at<number | null>(`/Inputs/Controller/${name}`) ?? 0;
  const buttons = (...bits: number[]) =>
    bits.map((bit) => <PadButton key={bit} bit={bit} buttons={read("buttons")} />);
  // A control that vanishes with its tab never hears that it was let go.
  useEffect(() => () => touched.set(NEUTRAL), []);
  const hint = !driving ? (
    "works in driver control"
  ) : findGamepad() ? (
    <span className="row good">
      <Gamepad2 size={16} aria-hidden /> Gamepad
    </span>
  ) : (
    "Shift: gently · Esc: stop"
  );
  return (
    <Card
      title="Controller"
      className="controller-card"
      tools={<small className="muted">{hint}</small>}
    >
      <div className="controller" inert={!driving}>
        <div className="shoulders left">{buttons(0, 1)}</div>
        <pre key={rumbles} className={rumbles > 0 ? "rumble" : ""} aria-label="Controller display">
          {lines.map((line) => line.slice(0, 15)).join("\n")}
        </pre>
        <div className="shoulders right">{buttons(2, 3)}</div>
        <Stick side="left" x={read("left_x")} y={read("left_y")} />
        <Stick side="right" x={read("right_x")} y={read("right_y")} />
        <div className="diamond arrows">{buttons(4, 5, 6, 7)}</div>
        <div className="diamond letters">{buttons(8, 9, 10, 11)}</div>
      </div>
    </Card>
  );
}
