import type { ScreenRequest } from "../api/types";
import { Store } from "../state/store";
import { cssColor, MONO_FONT } from "../ui/canvas";

export const SCREEN_WIDTH = 480;
export const SCREEN_HEIGHT = 240;
// Text is drawn finer than the Brain's own pixels, since the page shows the screen at any size.
const DETAIL = 2;

/** What the Brain's screen and the controller's display show, built up from the requests. */
export class BrainPicture {
  readonly canvas = document.createElement("canvas");
  readonly controllerLines = new Store<readonly string[]>(["", "", ""]);
  readonly rumbles = new Store(0);
  private readonly pen = this.canvas.getContext("2d");

  constructor() {
    this.canvas.width = SCREEN_WIDTH * DETAIL;
    this.canvas.height = SCREEN_HEIGHT * DETAIL;
    this.pen?.scale(DETAIL, DETAIL);
  }

  clear(): void {
    this.draw(["rectangle", 0, 0, 0, SCREEN_WIDTH, SCREEN_HEIGHT]);
    this.controllerLines.set(["", "", ""]);
  }

  draw(request: ScreenRequest): void {
    const { pen } = this;
    if (!pen) return;
    switch (request[0]) {
      case "rectangle": {
        const [, color, x, y, width, height] = request;
        pen.fillStyle = cssColor(color);
        pen.fillRect(x, y, width, height);
        break;
      }
      case "line": {
        const [, color, x0, y0, x1, y1] = request;
        pen.fillStyle = cssColor(color);
        const steps = Math.min(2000, Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0)));
        // Whole pixels, so that drawing it again in the background's colour leaves no fringe.
        for (let i = 0; i <= steps; i++) {
          pen.fillRect(
            Math.round(x0 + ((x1 - x0) * i) / steps),
            Math.round(y0 + ((y1 - y0) * i) / steps),
            1,
            1,
          );
        }
        break;
      }
      case "circle": {
        const [, color, x, y, radius] = request;
        pen.fillStyle = cssColor(color);
        for (let row = -Math.min(radius, 1000); row <= Math.min(radius, 1000); row++) {
          const half = Math.round(Math.sqrt(radius * radius - row * row));
          pen.fillRect(x - half, y + row, 2 * half + 1, 1);
        }
        break;
      }
      case "text": {
        const [, color, x, y, cell, background, text] = request;
        this.draw(["rectangle", background, x, y, cell * text.length, 2 * cell]);
        pen.fillStyle = cssColor(color);
        pen.font = `${1.6 * cell}px ${MONO_FONT}`;
        pen.textAlign = "center";
        pen.textBaseline = "middle";
        text
          .replace(/[^ -~]/g, "?")
          .split("")
          .forEach((letter, index) => {
            pen.fillText(letter, x + (index + 0.5) * cell, y + 1.05 * cell, cell);
          });
        break;
      }
      case "controller":
        this.controllerLines.set(
          this.controllerLines.get().map((old, line) => (line === request[1] ? request[2] : old)),
        );
        break;
      case "rumble":
        this.rumbles.set(this.rumbles.get() + 1);
        break;
    }
  }
}
