import type { Mirror, Point, Pose } from "../api/types";

/**
 * Something on the field, which the 2D and the 3D view both draw. Places and sizes are metres, but
 * for those named in pixels, which do not grow with the zoom. Colours are #rrggbb.
 */
export type Mark = { color: string; opacity?: number } & (
  | {
      kind: "line";
      points: readonly Point[];
      pixels: number;
      dashed?: boolean;
      /** One for the stretch that starts at each point, in place of `color`. */
      colors?: readonly string[];
    }
  | { kind: "dot"; at: Point; pixels: number; hollow?: boolean }
  | { kind: "ellipse"; at: Point; major: number; minor: number; direction: number }
  | { kind: "robot"; pose: Pose; length: number; width: number; ghost?: boolean }
  | { kind: "piece"; at: Point; diameter: number; shape: "ball" | "ring" | "disc" }
  | { kind: "label"; at: Point; text: string }
);

const SIGNS = { none: [1, 1], "flip x": [-1, 1], "flip y": [1, -1], rotate: [-1, -1] } as const;

export function positionOf([x, y]: Pose | Point): Point {
  return [x, y];
}

export function mirrorPoint(mirror: Mirror, [x, y]: Pose | Point): Point {
  return [x * SIGNS[mirror][0], y * SIGNS[mirror][1]];
}

export function mirrorPose(mirror: Mirror, pose: Pose): Pose {
  const [cos, sin] = mirrorPoint(mirror, [Math.cos(pose[2]), Math.sin(pose[2])]);
  return [...mirrorPoint(mirror, pose), Math.atan2(sin, cos)];
}

/** Returns where on the field a point lies that is so far ahead of a pose and to its left. */
export function toField([x, y, heading]: Pose, ahead: number, left: number): Point {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return [x + ahead * cos - left * sin, y + ahead * sin + left * cos];
}

/** Returns a robot's corners in order, and the arrow that shows its front. */
export function robotShape({ pose, length, width }: Extract<Mark, { kind: "robot" }>) {
  const at = ([ahead, left]: readonly [number, number]) =>
    toField(pose, ahead * length, left * width);
  return {
    outline: (
      [
        [0.5, 0.5],
        [-0.5, 0.5],
        [-0.5, -0.5],
        [0.5, -0.5],
      ] as const
    ).map(at),
    arrow: (
      [
        [0.38, 0],
        [-0.02, 0.24],
        [0.08, 0],
        [-0.02, -0.24],
      ] as const
    ).map(at),
  };
}
