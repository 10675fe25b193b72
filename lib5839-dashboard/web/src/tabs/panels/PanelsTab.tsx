import { LayoutDashboard } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import type { Panel } from "../../api/types";
import { useDocuments, useTimeline } from "../../live/live";
import { signalsIn } from "../../live/signals";
import { beginPaint, cssColor, FONT, useSize } from "../../ui/canvas";
import { Card, Empty } from "../../ui/controls";
import { DEGREE } from "../../ui/units";
import { evaluate, type Lookup } from "./formula";
import "./panels.css";

/** Paints a shape, and returns any text that it showed. */
function paintShape(
  pen: CanvasRenderingContext2D,
  shape: Panel["shapes"][number],
  lookUp: Lookup,
): string[] {
  const number = (name: string, otherwise = 0) =>
    Number(evaluate(shape[name] ?? otherwise, lookUp));
  const [x, y, turn, scaleX, scaleY] = [
    number("x"),
    number("y"),
    number("turn"),
    number("scaleX", 1),
    number("scaleY", 1),
  ];
  if (!number("shown", 1) || ![x, y, turn, scaleX, scaleY].every(Number.isFinite)) return [];
  pen.translate(x, y);
  pen.rotate(turn * DEGREE);
  pen.fillStyle = pen.strokeStyle = cssColor(number("color"));
  if (shape.kind === "text") {
    const text = String(evaluate(shape.text ?? "", lookUp));
    pen.scale(scaleX, scaleY);
    pen.font = `550 ${number("textSize")}px ${FONT}`;
    pen.textAlign = shape.centered ? "center" : "left";
    pen.textBaseline = "middle";
    pen.fillText(text, 0, 0);
    return [text];
  }
  const [width, height, radius] = [
    number("width") * scaleX,
    number("height") * scaleY,
    number("radius"),
  ];
  pen.beginPath();
  if (shape.kind === "rectangle") pen.roundRect(0, 0, width, height, 2);
  if (shape.kind === "circle")
    pen.ellipse(0, 0, radius * Math.abs(scaleX), radius * Math.abs(scaleY), 0, 0, 2 * Math.PI);
  if (shape.kind === "line") {
    pen.moveTo(0, 0);
    pen.lineTo(width, height);
  }
  pen.lineCap = "round";
  pen.lineWidth = number("thickness", 1);
  if (shape.thickness === undefined) pen.fill();
  else pen.stroke();
  return [];
}

function PanelCard({ panel }: { panel: Panel }) {
  const timeline = useTimeline(2);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const [unknown, setUnknown] = useState("");
  const time = timeline.end;
  useEffect(() => {
    const pen = beginPaint(canvas.current, size);
    if (!pen) return;
    const signals = signalsIn(timeline);
    const missing = new Set<string>();
    const lookUp: Lookup = (name) => {
      const signal = signals.get(name);
      if (!signal) missing.add(name);
      return signal ? signal.read(timeline.at(signal.entry, time)) : null;
    };
    pen.scale(size.width / panel.width, size.width / panel.width);
    const texts = panel.shapes.flatMap((shape) => {
      pen.save();
      const shown = paintShape(pen, shape, lookUp);
      pen.restore();
      return shown;
    });
    pen.canvas.setAttribute("aria-label", texts.join("; "));
    setUnknown([...missing].join(", "));
  }, [panel, size, timeline, time]);
  return (
    <Card title={panel.title}>
      <canvas
        ref={canvas}
        role="img"
        style={{ aspectRatio: panel.width / panel.height, maxWidth: 1.5 * panel.width }}
      />
      {unknown && (
        <small className="warning">
          Nothing is logged as {unknown}. The Plots tab lists every name.
        </small>
      )}
    </Card>
  );
}

export function PanelsTab() {
  const { panels } = useDocuments();
  if (panels.length === 0) {
    return (
      <div className="card">
        <Empty icon={LayoutDashboard} title="The program has no panels">
          Implement <code>DashboardExtension</code> in it to draw your own gauges from logged
          values.
        </Empty>
      </div>
    );
  }
  return (
    <div className="panels">
      {panels.map((panel) => (
        <PanelCard key={panel.title} panel={panel} />
      ))}
    </div>
  );
}
