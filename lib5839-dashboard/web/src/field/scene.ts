import type { Documents, Field, Point, Pose } from "../api/types";
import { indexAt, periodAt, type Timeline } from "../live/timeline";
import { COLORS } from "../ui/canvas";
import { INCH } from "../ui/units";
import { mirrorPoint, mirrorPose, positionOf, toField, type Mark } from "./marks";

export const POSE = "/Robot/Pose";
export const TRUE_POSE = "/Simulation/TruePose";
const MOUNTS = "/Robot/Mounts/";
const DRIVER_TRAIL_SECONDS = 8;
const TRAIL_STEP = 0.4 * INCH;
// Further than a robot moves between two samples, so it was placed or found itself again.
const JUMP = 10 * INCH;
const USUAL_SIZE: Point = [15 * INCH, 15 * INCH];
const OTHER_ROBOT_COLOR = "#76829a";

/** What the user can hide, with the colour of each. */
export const LAYERS = {
  Trail: COLORS.accent,
  Path: COLORS.violet,
  Lookahead: "#f9a8d4",
  Uncertainty: COLORS.warning,
  Rays: COLORS.good,
  Truth: COLORS.text,
} as const;

export type Layer = keyof typeof LAYERS;

const RAY_COLORS: Partial<Record<string, string>> = {
  ACCEPTED: LAYERS.Rays,
  BLOCKED: COLORS.warning,
  TOO_LONG: COLORS.red,
};

/** Returns the names of the entries that {@link sceneAt} draws from, for loading a log. */
export function sceneEntries(timeline: Timeline): string[] {
  const drawn =
    /^\/Robot\/(Pose|Mode|Alliance|Size|Route|Aim|Mounts\/.*|Uncertainty\/.*|Rays\/.*\/verdict)$|^\/Simulation\//;
  return timeline.entries
    .filter(({ name, source }) => drawn.test(name) || source.endsWith(":DISTANCE_RANGE"))
    .map(({ name }) => name);
}

/** Returns the game pieces, where they start unless poses are given. Their names choose their looks. */
export function pieceMarks(field: Field, poses?: readonly Pose[]): Mark[] {
  return field.pieces.map(({ name, center, diameter }, index) => ({
    kind: "piece",
    at: positionOf(poses?.[index] ?? center),
    diameter,
    shape: /ball/i.test(name) ? "ball" : /ring/i.test(name) ? "ring" : "disc",
    color: /\bred/i.test(name) ? COLORS.red : /\bblue/i.test(name) ? COLORS.blue : "#d99a5b",
  }));
}

/** Returns the selected routine's paths and start, mirrored as it will run. */
export function previewMarks({ routines, status, robot }: Documents): Mark[] {
  const routine = routines.find(({ name }) => name === status.routine);
  const style = { color: LAYERS.Path, opacity: 0.65 };
  const marks: Mark[] = (routine?.paths ?? []).map((path) => ({
    kind: "line",
    points: path.map((point) => mirrorPoint(status.mirror, point)),
    pixels: 2,
    dashed: true,
    ...style,
  }));
  if (routine?.start) {
    const pose = mirrorPose(status.mirror, routine.start);
    marks.push({
      kind: "robot",
      pose,
      length: robot.length,
      width: robot.width,
      ghost: true,
      ...style,
    });
  }
  return marks;
}

/** Returns where a logged pose has been between two moments, broken where it jumped. */
export function trailMarks(
  timeline: Timeline,
  entry: string,
  from: number,
  to: number,
  color: string,
): Mark[] {
  const { times = [], values = [] } = timeline.series(entry) ?? {};
  const stretches: Point[][] = [];
  for (const pose of values.slice(
    Math.max(0, indexAt(times, from)),
    indexAt(times, to) + 1,
  ) as Pose[]) {
    const last = stretches.at(-1)?.at(-1);
    const step = last ? Math.hypot(pose[0] - last[0], pose[1] - last[1]) : Infinity;
    if (step > JUMP) stretches.push([]);
    if (step > TRAIL_STEP) stretches.at(-1)?.push(positionOf(pose));
  }
  return stretches.map((points) => ({ kind: "line", points, pixels: 2.5, color }));
}

function rayMarks(timeline: Timeline, time: number, pose: Pose): Mark[] {
  return timeline.entries.flatMap(({ name }): Mark[] => {
    if (!name.startsWith(MOUNTS)) return [];
    const sensor = name.slice(MOUNTS.length);
    const mount = timeline.at<Pose>(name, time);
    const range = timeline.at(`/Inputs/${sensor}/range`, time);
    if (!mount || typeof range !== "number") return [];
    const face: Pose = [...toField(pose, mount[0], mount[1]), pose[2] + mount[2]];
    const end = toField(face, range, 0);
    const color =
      RAY_COLORS[timeline.at<string>(`/Robot/Rays/${sensor}/verdict`, time) ?? ""] ?? COLORS.muted;
    return [
      { kind: "line", points: [positionOf(face), end], pixels: 1.2, color, opacity: 0.6 },
      { kind: "dot", at: end, pixels: 3, color },
    ];
  });
}

/** Returns the robot and all around it at a moment, from logged values alone. */
export function sceneAt(
  timeline: Timeline,
  time: number,
  field: Field,
  hidden: readonly string[] = [],
): Mark[] {
  const number = (name: string) => timeline.at<number | null>(name, time) ?? 0;
  const marks = pieceMarks(field, timeline.at<Pose[]>("/Simulation/Pieces", time));
  timeline.at<Pose[]>("/Simulation/OtherRobots", time)?.forEach((pose, index) => {
    const size = field.otherRobots[index]?.size ?? USUAL_SIZE[0];
    marks.push({ kind: "robot", pose, length: size, width: size, color: OTHER_ROBOT_COLOR });
  });
  const pose = timeline.at<Pose>(POSE, time);
  if (!pose) return marks;

  const add = (layer: Layer, make: (color: string) => Mark[]) => {
    if (!hidden.includes(layer)) marks.push(...make(LAYERS[layer]));
  };
  const [length, width] = timeline.at<Point>("/Robot/Size", time) ?? USUAL_SIZE;
  const period = periodAt(timeline, time);
  const truth = timeline.at<Pose>(TRUE_POSE, time);
  const aim = timeline.at<Point[]>("/Robot/Aim", time)?.[0];
  add("Path", (color) => [
    {
      kind: "line",
      points: timeline.at<Point[]>("/Robot/Route", time) ?? [],
      pixels: 5,
      color,
      opacity: 0.8,
    },
  ]);
  if (period) {
    const from =
      period.mode === "driver"
        ? Math.max(period.start, period.end - DRIVER_TRAIL_SECONDS)
        : period.start;
    add("Trail", (color) => trailMarks(timeline, POSE, from, period.end, color));
  }
  add("Rays", () => rayMarks(timeline, time, pose));
  marks.push({
    kind: "robot",
    pose,
    length,
    width,
    color: timeline.at("/Robot/Alliance", time) === "BLUE" ? COLORS.blue : COLORS.red,
  });
  add("Truth", (color) =>
    truth ? [{ kind: "robot", pose: truth, length, width, color, ghost: true }] : [],
  );
  add("Uncertainty", (color) => [
    {
      kind: "ellipse",
      at: positionOf(pose),
      major: number("/Robot/Uncertainty/major"),
      minor: number("/Robot/Uncertainty/minor"),
      direction: number("/Robot/Uncertainty/direction"),
      color,
    },
  ]);
  if (aim) {
    add("Lookahead", (color) => [
      { kind: "line", points: [positionOf(pose), aim], pixels: 1.2, color },
      { kind: "dot", at: aim, pixels: 5.5, color, hollow: true },
    ]);
  }
  return marks;
}
