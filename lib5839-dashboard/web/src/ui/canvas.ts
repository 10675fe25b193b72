import { useLayoutEffect, useState, type RefObject } from "react";

export const FONT = "Inter, system-ui, sans-serif";
export const MONO_FONT = 'ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';

/** The colours that canvases share with theme.css. */
export const COLORS = {
  text: "#e6eaf2",
  muted: "#94a0b4",
  grid: "#252d3b",
  accent: "#2dd4bf",
  good: "#4ade80",
  warning: "#fbbf24",
  red: "#f4606c",
  blue: "#5b9dff",
  violet: "#b79cff",
} as const;

export interface Size {
  width: number;
  height: number;
}

export function cssColor(rgb: number): string {
  return `#${(rgb & 0xffffff).toString(16).padStart(6, "0")}`;
}

/** Returns an element's size in CSS pixels, and renders again when that changes. */
export function useSize(element: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = () => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Clears a canvas, and returns a pen that works in CSS pixels at the display's sharpness. */
export function beginPaint(
  canvas: HTMLCanvasElement | null,
  size: Size,
): CanvasRenderingContext2D | undefined {
  const pen = canvas?.getContext("2d");
  if (!canvas || !pen || size.width === 0 || size.height === 0) return undefined;
  const width = Math.round(size.width * devicePixelRatio);
  const height = Math.round(size.height * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, size.width, size.height);
  return pen;
}
