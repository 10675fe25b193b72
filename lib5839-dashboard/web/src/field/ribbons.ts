import { BufferAttribute, BufferGeometry, Color, DynamicDrawUsage } from "three";
import type { Point } from "../api/types";
import { robotShape, toField, type Mark } from "./marks";

// What a pixel of the 2D view covers on a laptop, so that the two views have the same weights.
const METERS_PER_PIXEL = 0.007;
const ROUND_STEPS = 32;
const MOST_VERTICES = 120_000;

function ring(at: Point, major: number, minor: number, direction = 0): Point[] {
  return Array.from({ length: ROUND_STEPS + 1 }, (_, step) => {
    const angle = (2 * Math.PI * step) / ROUND_STEPS;
    return toField([...at, direction], major * Math.cos(angle), minor * Math.sin(angle));
  });
}

/** Every flat mark as strips on the floor, in one geometry that is filled again for each frame. */
export class Ribbons {
  readonly geometry = new BufferGeometry();
  private readonly positions = new BufferAttribute(new Float32Array(MOST_VERTICES * 3), 3).setUsage(
    DynamicDrawUsage,
  );
  private readonly colors = new BufferAttribute(new Float32Array(MOST_VERTICES * 4), 4).setUsage(
    DynamicDrawUsage,
  );
  private readonly color = new Color();
  private count = 0;

  constructor() {
    this.geometry.setAttribute("position", this.positions).setAttribute("color", this.colors);
  }

  fill(marks: readonly Mark[]): void {
    this.count = 0;
    marks.forEach((mark) => this.add(mark));
    this.geometry.setDrawRange(0, this.count);
    for (const attribute of [this.positions, this.colors]) {
      attribute.clearUpdateRanges();
      attribute.addUpdateRange(0, Math.max(1, this.count) * attribute.itemSize);
      attribute.needsUpdate = true;
    }
  }

  private add(mark: Mark): void {
    if (mark.kind === "line") {
      this.strip(mark, mark.points, mark.pixels);
    } else if (mark.kind === "dot") {
      const radius = (mark.hollow ? mark.pixels : mark.pixels / 2) * METERS_PER_PIXEL;
      this.strip(mark, ring(mark.at, radius, radius), mark.hollow ? 2 : mark.pixels);
    } else if (mark.kind === "ellipse") {
      this.strip(mark, ring(mark.at, mark.major, mark.minor, mark.direction), 1.5);
    } else if (mark.kind === "robot" && mark.ghost) {
      Object.values(robotShape(mark)).forEach((corners) =>
        this.strip(mark, [...corners, ...corners.slice(0, 1)], 1.5),
      );
    }
  }

  private strip(mark: Mark, points: readonly Point[], pixels: number): void {
    const half = (pixels * METERS_PER_PIXEL) / 2;
    const line = mark.kind === "line" ? mark : undefined;
    let travelled = 0;
    this.color.set(mark.color);
    points.forEach((to, index) => {
      const from = points[index - 1] ?? to;
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      travelled += length;
      const inGap =
        line?.dashed && length < 8 * half && Math.floor(travelled / (8 * half)) % 2 === 1;
      if (length === 0 || inGap || this.count + 6 > MOST_VERTICES) return;
      if (line?.colors) this.color.set(line.colors[index - 1] ?? mark.color);
      const [dx, dy] = [((from[1] - to[1]) / length) * half, ((to[0] - from[0]) / length) * half];
      for (const [[x, y], side] of [
        [from, 1],
        [from, -1],
        [to, 1],
        [to, 1],
        [from, -1],
        [to, -1],
      ] as const) {
        this.positions.setXYZ(this.count, x + side * dx, y + side * dy, 0.004);
        this.colors.setXYZW(
          this.count++,
          this.color.r,
          this.color.g,
          this.color.b,
          mark.opacity ?? 1,
        );
      }
    });
  }
}
