import { Maximize } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, useState, type PointerEvent } from "react";
import type { Field, Point } from "../api/types";
import { beginPaint, useSize, type Size } from "../ui/canvas";
import { Button } from "../ui/controls";
import { clamp, fixed, INCH } from "../ui/units";
import type { Mark } from "./marks";
import { paintField, paintMark, toMeters, type View } from "./paint";

const MARGIN_PIXELS = 26;
const MOST_ZOOM = 24;
const WHOLE = { zoom: 1, x: 0, y: 0 };

/** A pointer on the field. */
export interface FieldPointer {
  at: Point;
  /** For deciding what is near enough to have been hit. */
  metersPerPixel: number;
  event: PointerEvent;
}

export interface FieldPointerHandlers {
  /** Returns whether it takes the drag. If not, the drag pans the view, or ends as a tap. */
  down?: (pointer: FieldPointer) => boolean;
  drag?: (pointer: FieldPointer) => void;
  /** Ends a drag that was taken, also if the browser cancels it. */
  up?: (pointer: FieldPointer) => void;
  tap?: (pointer: FieldPointer) => void;
  /** Returns the CSS cursor for a pointer that is not pressed. */
  hover?: (pointer: FieldPointer) => string | undefined;
}

export interface FieldProps {
  field: Field;
  marks: readonly Mark[];
  /** Is heard in the 2D view only. */
  pointer?: FieldPointerHandlers;
}

/** The zoom, and the place on the field that is in the middle of the canvas. */
type Camera = typeof WHOLE;

function viewOf(camera: Camera, field: Field, { width, height }: Size): View {
  const fit = Math.min(
    (width - 2 * MARGIN_PIXELS) / field.width,
    (height - 1.6 * MARGIN_PIXELS) / field.height,
  );
  const scale = Math.max(1e-3, fit) * camera.zoom;
  return { x: width / 2 - camera.x * scale, y: height / 2 + camera.y * scale, scale };
}

/** Returns the camera that, zoomed by a factor, shows at one pixel what was at another. */
function moved(
  camera: Camera,
  field: Field,
  size: Size,
  from: Point,
  to: Point,
  factor: number,
): Camera {
  const held = toMeters(viewOf(camera, field, size), from);
  const zoom = clamp(camera.zoom * factor, 1, MOST_ZOOM);
  const under = toMeters(viewOf({ zoom, x: 0, y: 0 }, field, size), to);
  const reach = Math.min(1, zoom - 1) / 2;
  return {
    zoom,
    x: clamp(held[0] - under[0], -field.width * reach, field.width * reach),
    y: clamp(held[1] - under[1], -field.height * reach, field.height * reach),
  };
}

function pixelOf(event: { clientX: number; clientY: number }, element: Element): Point {
  const box = element.getBoundingClientRect();
  return [event.clientX - box.x, event.clientY - box.y];
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The field from above. The wheel or a pinch zooms, and a drag pans. */
export function Field2D({ field, marks, pointer = {} }: FieldProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const [camera, setCamera] = useState(WHOLE);
  const [hovered, setHovered] = useState<{ at: Point; cursor?: string }>();
  const pressed = useRef(
    new Map<number, { start: Point; last: Point; taken: boolean; travelled: boolean }>(),
  );
  const view = viewOf(camera, field, size);

  useLayoutEffect(() => {
    const pen = beginPaint(canvas.current, size);
    if (!pen) return;
    paintField(pen, view, field);
    marks.forEach((mark) => paintMark(pen, view, mark));
  });

  useEffect(() => {
    const target = canvas.current;
    // React's own wheel listeners are passive, and so could not keep the page from scrolling.
    const onWheel = (event: WheelEvent) => {
      if (!target) return;
      event.preventDefault();
      const pixel = pixelOf(event, target);
      setCamera((now) =>
        moved(
          now,
          field,
          size,
          pixel,
          pixel,
          Math.exp(-event.deltaY / (event.ctrlKey ? 100 : 400)),
        ),
      );
    };
    target?.addEventListener("wheel", onWheel, { passive: false });
    return () => target?.removeEventListener("wheel", onWheel);
  }, [field, size]);

  const locate = (event: PointerEvent): FieldPointer => ({
    at: toMeters(view, pixelOf(event, event.currentTarget)),
    metersPerPixel: 1 / view.scale,
    event,
  });

  const onDown = (event: PointerEvent) => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const pixel = pixelOf(event, event.currentTarget);
    const alone = pressed.current.size === 0;
    const taken = alone && (pointer.down?.(locate(event)) ?? false);
    pressed.current.forEach((other) => (other.travelled = true));
    pressed.current.set(event.pointerId, { start: pixel, last: pixel, taken, travelled: !alone });
  };

  const onMove = (event: PointerEvent) => {
    const press = pressed.current.get(event.pointerId);
    const where = locate(event);
    if (event.pointerType === "mouse")
      setHovered({ at: where.at, cursor: press ? hovered?.cursor : pointer.hover?.(where) });
    if (!press) return;
    const [from, to] = [press.last, pixelOf(event, event.currentTarget)];
    const other = [...pressed.current.values()].find((each) => each !== press);
    press.last = to;
    press.travelled ||= distance(press.start, to) > 6;
    if (press.taken) {
      pointer.drag?.(where);
    } else if (other && !other.taken) {
      const factor = distance(to, other.last) / Math.max(1, distance(from, other.last));
      setCamera((now) => moved(now, field, size, from, to, factor));
    } else if (!other) {
      setCamera((now) => moved(now, field, size, from, to, 1));
    }
  };

  const onUp = (event: PointerEvent) => {
    const press = pressed.current.get(event.pointerId);
    pressed.current.delete(event.pointerId);
    if (press?.taken) pointer.up?.(locate(event));
    else if (press && !press.travelled && event.type === "pointerup") pointer.tap?.(locate(event));
  };

  return (
    <>
      <canvas
        ref={canvas}
        className="fill"
        role="img"
        aria-label="The field from above"
        data-view={JSON.stringify(view)}
        style={{
          touchAction: pointer.down || camera.zoom > 1 ? "none" : "pan-y",
          cursor: hovered?.cursor,
        }}
        onPointerDown={onDown}
        onPointerMove={onMove}
        onPointerUp={onUp}
        onPointerCancel={onUp}
        onPointerLeave={() => setHovered(undefined)}
      />
      {hovered && (
        <span className="field-cursor">
          {hovered.at.map((part) => fixed(part / INCH, 1)).join(", ")} in
        </span>
      )}
      {camera.zoom > 1 && (
        <Button
          className="field-fit"
          icon={Maximize}
          label="Show the whole field"
          onClick={() => setCamera(WHOLE)}
        />
      )}
    </>
  );
}
