/** What the server sends. Lengths are metres, and angles radians anticlockwise from +x. */

export type Point = readonly [x: number, y: number];
export type Pose = readonly [x: number, y: number, heading: number];
export type Mode = "disabled" | "autonomous" | "driver";
export type Alliance = "red" | "blue";
export type Mirror = "none" | "flip x" | "flip y" | "rotate";

/** A logged value; null is no reading. */
export type Value = number | boolean | string | null | readonly Value[];

export interface Entry {
  name: string;
  type: string;
  unit: string;
  /** For a device's reading or command, its port's index and its kind: "9:IMU_ROTATION". */
  source: string;
  shownUnit: string;
  /** The logged units in one shown unit. */
  scale: number;
}

export interface Status {
  robot: string;
  mode: Mode;
  underCompetitionControl: boolean;
  waitingFor: string;
  halted: boolean;
  routine: string;
  alliance: Alliance;
  mirror: Mirror;
  selectionLocked: boolean;
  lastResult: {
    routine: string;
    ending: string;
    succeeded: boolean;
    time: number;
    problems: string[];
  } | null;
  alerts: { name: string; message: string }[];
  override: { device: string; readings: Record<string, number | null> } | null;
  simulation: { paused: boolean; speed: number; faults: string[] } | null;
}

export interface Device {
  name: string;
  port: string;
  index: number;
  type: string;
}

export interface Robot {
  name: string;
  length: number;
  width: number;
  drivetrain: string;
  holonomic: boolean;
  devices: Device[];
}

export interface Round {
  name: string;
  center: Point;
  diameter: number;
}

export interface Field {
  width: number;
  height: number;
  obstacles: (Round | { name: string; corners: Point[] })[];
  pieces: Round[];
  otherRobots: { name: string; size: number }[];
}

/** A routine's start and paths are as written, before any mirror. */
export interface Routine {
  name: string;
  period: number;
  mirrored: boolean;
  start: Pose | null;
  paths: Point[][];
}

export interface Tunable {
  name: string;
  unit: string;
  value: number | null;
  default: number | null;
  unsaved: boolean;
}

export interface Loop {
  name: string;
  /** The name of the logged value that holds its error. */
  error: string;
  gains: string[];
}

/** A constant, or an operator and its operands. */
export type Formula = number | boolean | string | readonly [string, ...Formula[]];

export interface Panel {
  title: string;
  width: number;
  height: number;
  shapes: Partial<Record<string, Formula>>[];
}

export interface Documents {
  status: Status;
  robot: Robot;
  field: Field;
  routines: Routine[];
  tunables: Tunable[];
  loops: Loop[];
  panels: Panel[];
}

export type ScreenRequest =
  | [kind: "rectangle", color: number, x: number, y: number, width: number, height: number]
  | [kind: "line", color: number, x0: number, y0: number, x1: number, y1: number]
  | [kind: "circle", color: number, x: number, y: number, radius: number]
  | [
      kind: "text",
      color: number,
      x: number,
      y: number,
      cell: number,
      background: number,
      text: string,
    ]
  | [kind: "controller", line: number, text: string]
  | [kind: "rumble" | "other"];

export type ConsoleLine = [time: number, text: string];

export interface Frame {
  frame: number;
  /** Is there only in a frame that holds everything. */
  run?: string;
  documents: Partial<Documents>;
  /** Those that are new; an entry's id is its place among all of the run's. */
  entries: Entry[];
  /** Each is a time, then ids and values in turn. */
  ticks: [number, ...Value[]][];
  requests: ScreenRequest[];
  console: ConsoleLine[];
}

/** The answer to a message for the loop, which a paused simulation takes only later. */
export interface Receipt {
  applied?: boolean;
  time?: number;
}

export interface StoredFile {
  name: string;
  size?: number;
  modified?: number;
  packed?: boolean;
}
