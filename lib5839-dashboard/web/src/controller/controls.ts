import { Store } from "../state/store";
import { clamp } from "../ui/units";

/** A V5 controller's state. */
export interface Controls {
  /** Left x, left y, right x and right y, from -1 to 1 with right and up positive. */
  axes: readonly number[];
  buttons: number;
}

export const NEUTRAL: Controls = { axes: [0, 0, 0, 0], buttons: 0 };

/** The buttons in the order of their bits, each with its key and its place on a standard gamepad. */
export const BUTTONS = [
  { name: "L1", key: "KeyQ", pad: 4 },
  { name: "L2", key: "KeyZ", pad: 6 },
  { name: "R1", key: "KeyE", pad: 5 },
  { name: "R2", key: "KeyC", pad: 7 },
  { name: "Up", key: "KeyT", pad: 12 },
  { name: "Down", key: "KeyG", pad: 13 },
  { name: "Left", key: "KeyF", pad: 14 },
  { name: "Right", key: "KeyH", pad: 15 },
  { name: "X", key: "KeyI", pad: 3 },
  { name: "B", key: "KeyK", pad: 0 },
  { name: "Y", key: "KeyJ", pad: 2 },
  { name: "A", key: "KeyL", pad: 1 },
] as const;

const AXIS_KEYS = [
  ["KeyA", "KeyD"],
  ["KeyS", "KeyW"],
  ["ArrowLeft", "ArrowRight"],
  ["ArrowDown", "ArrowUp"],
] as const;
const GAMEPAD_DEADBAND = 0.08;
const GENTLE = 0.4;

/** What fingers or the mouse hold on the on-screen controller. */
export const touched = new Store(NEUTRAL);

export function isDrivingKey(code: string): boolean {
  return (
    AXIS_KEYS.some((pair) => pair.some((key) => key === code)) ||
    BUTTONS.some(({ key }) => key === code)
  );
}

function mask(held: boolean[]): number {
  return held.reduce((bits, isHeld, bit) => bits | (Number(isHeld) << bit), 0);
}

export function fromKeys(held: ReadonlySet<string>, gently: boolean): Controls {
  return {
    axes: AXIS_KEYS.map(
      ([less, more]) => (Number(held.has(more)) - Number(held.has(less))) * (gently ? GENTLE : 1),
    ),
    buttons: mask(BUTTONS.map(({ key }) => held.has(key))),
  };
}

/** Returns the first gamepad whose layout is known. An unknown one may rest at full travel. */
export function findGamepad(): Gamepad | undefined {
  // Some browsers offer gamepads only to localhost and HTTPS pages.
  const pads = "getGamepads" in navigator ? navigator.getGamepads() : [];
  return pads.find((pad) => pad?.mapping === "standard") ?? undefined;
}

export function fromGamepad(gamepad: Gamepad): Controls {
  return {
    axes: [1, -1, 1, -1].map((sign, index) => {
      const value = gamepad.axes[index] ?? 0;
      return Math.abs(value) < GAMEPAD_DEADBAND ? 0 : sign * value;
    }),
    buttons: mask(BUTTONS.map(({ pad }) => gamepad.buttons[pad]?.pressed ?? false)),
  };
}

export function combine(all: Controls[]): Controls {
  return {
    axes: NEUTRAL.axes.map((_, index) =>
      clamp(
        all.reduce((sum, { axes }) => sum + (axes[index] ?? 0), 0),
        -1,
        1,
      ),
    ),
    buttons: all.reduce((bits, { buttons }) => bits | buttons, 0),
  };
}

export function isNeutral({ axes, buttons }: Controls): boolean {
  return buttons === 0 && axes.every((axis) => axis === 0);
}
