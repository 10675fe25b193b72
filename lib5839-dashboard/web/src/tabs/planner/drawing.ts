/** The marks that show a path on the field, in 2D and 3D alike. */

import type { Mirror, Pose, Robot } from "../../api/types";
import { mirrorPoint, mirrorPose, positionOf, type Mark } from "../../field/marks";
import { COLORS } from "../../ui/canvas";
import { clamp, DEGREE } from "../../ui/units";
import { lineOf, placeAt } from "./geometry";
import { handlesOf } from "./handles";
import {
  describeMark,
  MARK_STYLES,
  toMeters,
  type Path,
  type Place,
  type Selection,
} from "./model";
import { poseOf, stateAtTime } from "./preview";
import type { Stance } from "./routing";
import type { Collision, Plan, Trial } from "./server";

/** From rest to top speed. Few steps keep a long line quick to draw. */
export const SPEED_COLORS = [
  "#6366f1",
  "#5578f5",
  "#3f8ff3",
  "#2aa6e6",
  "#24bdd0",
  "#2dd4bf",
  "#5bdd96",
  "#93e36c",
  "#c8e650",
  "#f5e642",
];

const LABEL_INCHES = { x: 14, y: 3.5 };

function robotAt({ length, width }: Robot, pose: Pose, color: string, ghost = false): Mark {
  return { kind: "robot", pose, length, width, color, ghost };
}

function stretch(path: Path, from = 0, until = Infinity) {
  const { samples } = lineOf(path.points);
  const inside = samples.filter(
    ({ distance, t }, i) => distance > from && distance < until && (i % 3 === 0 || t === 1),
  );
  return [placeAt(lineOf(path.points), from), ...inside, placeAt(lineOf(path.points), until)].map(
    toMeters,
  );
}

/** Draws a path that is not being edited, or that has no plan. */
export function plainLine(path: Path, opacity: number): Mark[] {
  return path.points.length > 1
    ? [{ kind: "line", points: stretch(path), pixels: 2, color: COLORS.muted, opacity }]
    : [];
}

export function zoneMarks(path: Path): Mark[] {
  return (path.marks ?? []).flatMap((mark): Mark[] =>
    "until" in mark
      ? [
          {
            kind: "line",
            points: stretch(path, mark.at, mark.until),
            pixels: mark.type === "speedZone" ? 13 : 20,
            color: MARK_STYLES[mark.type].color,
            opacity: 0.28,
          },
        ]
      : [],
  );
}

function collisionMarks(
  plan: Plan,
  hits: readonly Collision[],
  side: Mirror,
  robot: Robot,
): Mark[] {
  return hits.flatMap(({ from, until, pose }): Mark[] => {
    const during = plan.states.filter((state) => state[3] > from && state[3] < until);
    const points = [stateAtTime(plan, from), ...during, stateAtTime(plan, until)].map((state) =>
      mirrorPoint(side, poseOf(state)),
    );
    return [
      { kind: "line", points, pixels: 10, color: COLORS.red, opacity: 0.75 },
      robotAt(robot, pose, COLORS.red, true),
    ];
  });
}

export function planMarks(plan: Plan, topSpeed: number, side: Mirror, robot: Robot): Mark[] {
  const points = plan.states.map((state) => positionOf(poseOf(state)));
  const step = (speed: number) =>
    clamp(Math.floor((speed / topSpeed) * SPEED_COLORS.length), 0, SPEED_COLORS.length - 1);
  const colors = plan.states.map((state) => SPEED_COLORS[step(state[5])] ?? COLORS.accent);
  const mirrored: Mark[] = [
    ...collisionMarks(plan, plan.mirroredCollisions, side, robot),
    {
      kind: "line",
      points: points.map((point) => mirrorPoint(side, point)),
      pixels: 2,
      dashed: true,
      color: COLORS.blue,
      opacity: 0.8,
    },
  ];
  return [
    ...(side === "none" ? [] : mirrored),
    ...collisionMarks(plan, plan.collisions, "none", robot),
    { kind: "line", points, colors, pixels: 4, color: COLORS.accent },
  ];
}

export function trialLine({ poses }: Trial): Mark {
  return {
    kind: "line",
    points: poses.filter((_, i) => i % 2 === 0).map(positionOf),
    pixels: 1.5,
    color: "#ffffff",
  };
}

/** Draws the robot as planned, as mirrored and as simulated, at one moment. */
export function robotMarks(
  plan: Plan,
  trial: Trial | undefined,
  time: number,
  side: Mirror,
  robot: Robot,
): Mark[] {
  const pose = poseOf(stateAtTime(plan, time));
  const driven = trial?.poses[Math.min(trial.poses.length - 1, Math.round(time / trial.tick))];
  return [
    ...(side === "none" ? [] : [robotAt(robot, mirrorPose(side, pose), COLORS.blue, true)]),
    { ...robotAt(robot, pose, COLORS.accent), opacity: 0.6 },
    ...(driven ? [robotAt(robot, driven, "#ffffff", true)] : []),
  ];
}

export function stanceMarks(
  stances: readonly (Stance | undefined)[],
  robot: Robot,
  color: string,
): Mark[] {
  return stances.flatMap((stance) =>
    stance
      ? [robotAt(robot, [...toMeters(stance), (90 - stance.heading) * DEGREE], color, true)]
      : [],
  );
}

export function controlMarks(
  path: Path,
  chosen: Selection | undefined,
  holonomic: boolean,
): Mark[] {
  const { points } = path;
  const marks: Mark[] = [];
  points.forEach((point, index) => {
    const before = points[index - 1];
    if (!before || !(before.soft || point.soft)) return;
    // The side between a curve's two handles says nothing, and only clutters.
    const isCubicMiddle =
      before.soft &&
      point.soft &&
      !points[index - 2]?.soft &&
      points[index + 1] &&
      !points[index + 1]?.soft;
    marks.push({
      kind: "line",
      points: [before, point].map(toMeters),
      pixels: 1,
      color: COLORS.muted,
      opacity: isCubicMiddle ? 0.12 : 0.6,
    });
  });
  for (const { at, color, pixels, hollow, selects, tether } of handlesOf(path, holonomic)) {
    if (tether)
      marks.push({ kind: "line", points: [tether, at].map(toMeters), pixels: 1.5, color });
    if (chosen && selects?.kind === chosen.kind && selects.index === chosen.index) {
      marks.push({
        kind: "dot",
        at: toMeters(at),
        pixels: pixels + 5,
        color: COLORS.accent,
        hollow: true,
      });
    }
    if (!hollow)
      marks.push({ kind: "dot", at: toMeters(at), pixels: pixels + 1.5, color: "#0d1117" });
    marks.push({ kind: "dot", at: toMeters(at), pixels, color, hollow });
  }
  return [...marks, ...labelMarks(path)];
}

/** Labels that would lie on each other are listed downwards. */
function labelMarks({ points, marks = [] }: Path): Mark[] {
  const taken: Place[] = [];
  return marks.map((mark) => {
    let place = placeAt(lineOf(points), "until" in mark ? (mark.at + mark.until) / 2 : mark.at);
    const covers = ({ x, y }: Place) =>
      Math.abs(x - place.x) < LABEL_INCHES.x && Math.abs(y - place.y) < LABEL_INCHES.y;
    for (let tries = 0; tries < 3 && taken.some(covers); tries++)
      place = { x: place.x, y: place.y - LABEL_INCHES.y };
    taken.push(place);
    return {
      kind: "label",
      at: toMeters(place),
      text: describeMark(mark),
      color: MARK_STYLES[mark.type].color,
    };
  });
}
