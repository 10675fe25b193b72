import type { Field, Point } from "../api/types";
import { COLORS, FONT } from "../ui/canvas";
import { INCH } from "../ui/units";
import { robotShape, type Mark } from "./marks";

export const FIELD_COLORS = {
  tiles: ["#232a36", "#262e3b"],
  wall: "#566279",
  obstacle: "#465168",
} as const;
const TILE = 23.4 * INCH;
const MOST_TILES = 40;
const LABEL_STEP_INCHES = 24;
const WIDEST_FILL_METERS = 1;
const TURN = 2 * Math.PI;

/** How the field lies on a canvas: its centre in pixels, and the pixels in a metre. */
export interface View {
  x: number;
  y: number;
  scale: number;
}

type Pen = CanvasRenderingContext2D;

export function toPixels(view: View, [x, y]: Point): Point {
  return [view.x + x * view.scale, view.y - y * view.scale];
}

export function toMeters(view: View, [x, y]: Point): Point {
  return [(x - view.x) / view.scale, (view.y - y) / view.scale];
}

/** Returns the floor's tiles, each with its lower left corner, its size and its colour. */
export function tilesOf(field: Field) {
  const count = (side: number) => Math.min(MOST_TILES, Math.max(1, Math.round(side / TILE)));
  const [columns, rows] = [count(field.width), count(field.height)];
  const [width, height] = [field.width / columns, field.height / rows];
  return Array.from({ length: columns * rows }, (_, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const color = FIELD_COLORS.tiles[(column + row) % 2 === 0 ? 0 : 1];
    return {
      x: column * width - field.width / 2,
      y: row * height - field.height / 2,
      width,
      height,
      color,
    };
  });
}

function trace(pen: Pen, view: View, points: readonly Point[], closed = false): void {
  pen.beginPath();
  points.forEach((point) => pen.lineTo(...toPixels(view, point)));
  if (closed) pen.closePath();
}

function circle(pen: Pen, view: View, at: Point, pixels: number): void {
  pen.beginPath();
  pen.arc(...toPixels(view, at), Math.max(0, pixels), 0, TURN);
}

function fillFaintly(pen: Pen, opacity: number): void {
  const before = pen.globalAlpha;
  pen.globalAlpha *= opacity;
  pen.fill();
  pen.globalAlpha = before;
}

function paintScale(pen: Pen, view: View, field: Field): void {
  const step = LABEL_STEP_INCHES * Math.ceil(36 / (LABEL_STEP_INCHES * INCH * view.scale));
  const [left, bottom] = toPixels(view, [-field.width / 2, -field.height / 2]);
  const marks = (side: number) => {
    const each = Math.floor(side / 2 / INCH / step);
    return Array.from({ length: 2 * each + 1 }, (_, index) => (index - each) * step);
  };
  pen.font = `10px ${FONT}`;
  pen.fillStyle = COLORS.muted;
  pen.textBaseline = "middle";
  pen.textAlign = "center";
  marks(field.width).forEach((x) =>
    pen.fillText(String(x), view.x + x * INCH * view.scale, bottom + 13),
  );
  pen.textAlign = "right";
  marks(field.height).forEach((y) =>
    pen.fillText(String(y), left - 7, view.y - y * INCH * view.scale),
  );
}

export function paintField(pen: Pen, view: View, field: Field): void {
  for (const tile of tilesOf(field)) {
    pen.fillStyle = tile.color;
    pen.fillRect(
      ...toPixels(view, [tile.x, tile.y + tile.height]),
      tile.width * view.scale + 0.5,
      tile.height * view.scale + 0.5,
    );
  }
  const [left, top] = toPixels(view, [-field.width / 2, field.height / 2]);
  pen.strokeStyle = FIELD_COLORS.wall;
  pen.lineJoin = "round";
  pen.lineWidth = 3;
  pen.strokeRect(
    left - 1.5,
    top - 1.5,
    field.width * view.scale + 3,
    field.height * view.scale + 3,
  );
  pen.lineWidth = 1.5;
  pen.fillStyle = FIELD_COLORS.obstacle;
  for (const obstacle of field.obstacles) {
    if ("corners" in obstacle) trace(pen, view, obstacle.corners, true);
    else circle(pen, view, obstacle.center, (obstacle.diameter / 2) * view.scale);
    pen.fill();
    pen.stroke();
  }
  paintScale(pen, view, field);
}

function paintLine(pen: Pen, view: View, mark: Extract<Mark, { kind: "line" }>): void {
  const { points, colors } = mark;
  pen.lineWidth = mark.pixels;
  if (mark.dashed) pen.setLineDash([2.5 * mark.pixels, 3 * mark.pixels]);
  // Stretches of one colour are stroked together, which keeps a long line quick.
  for (let start = 0, end = 1; end < points.length; end++) {
    if (end === points.length - 1 || colors?.[end] !== colors?.[start]) {
      pen.strokeStyle = colors?.[start] ?? mark.color;
      trace(pen, view, points.slice(start, end + 1));
      pen.stroke();
      start = end;
    }
  }
}

function paintRobot(pen: Pen, view: View, mark: Extract<Mark, { kind: "robot" }>): void {
  const { outline, arrow } = robotShape(mark);
  pen.lineWidth = mark.ghost ? 1.2 : 2;
  trace(pen, view, outline, true);
  if (mark.ghost) pen.setLineDash([4, 4]);
  else fillFaintly(pen, 0.45);
  pen.stroke();
  pen.setLineDash([]);
  trace(pen, view, arrow, true);
  if (mark.ghost) pen.stroke();
  else pen.fill();
}

function paintPiece(
  pen: Pen,
  view: View,
  { at, diameter, shape }: Extract<Mark, { kind: "piece" }>,
): void {
  const radius = (diameter / 2) * view.scale;
  circle(pen, view, at, shape === "ring" ? 0.78 * radius : radius);
  pen.lineWidth = 0.44 * radius;
  if (shape === "ring") pen.stroke();
  else pen.fill();
}

export function paintMark(pen: Pen, view: View, mark: Mark): void {
  pen.save();
  pen.globalAlpha = mark.opacity ?? 1;
  pen.fillStyle = pen.strokeStyle = mark.color;
  pen.lineCap = pen.lineJoin = "round";
  switch (mark.kind) {
    case "line":
      paintLine(pen, view, mark);
      break;
    case "robot":
      paintRobot(pen, view, mark);
      break;
    case "piece":
      paintPiece(pen, view, mark);
      break;
    case "dot":
      circle(pen, view, mark.at, mark.pixels);
      pen.lineWidth = 2;
      if (mark.hollow) pen.stroke();
      else pen.fill();
      break;
    case "ellipse":
      pen.beginPath();
      pen.ellipse(
        ...toPixels(view, mark.at),
        mark.major * view.scale,
        mark.minor * view.scale,
        -mark.direction,
        0,
        TURN,
      );
      pen.lineWidth = 1.2;
      // Before the robot knows where it is, a fill would stain the whole field.
      if (mark.minor < WIDEST_FILL_METERS) fillFaintly(pen, 0.18);
      pen.stroke();
      break;
    case "label": {
      const [x, y] = toPixels(view, mark.at);
      pen.font = `600 11px ${FONT}`;
      pen.textAlign = "left";
      pen.strokeStyle = FIELD_COLORS.tiles[0];
      pen.lineWidth = 4;
      pen.strokeText(mark.text, x + 10, y - 10);
      pen.fillText(mark.text, x + 10, y - 10);
      break;
    }
  }
  pen.restore();
}
