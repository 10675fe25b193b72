import { Box } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import {
  DirectionalLight,
  DoubleSide,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
  type Object3D,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Field } from "../api/types";
import { useSize, type Size } from "../ui/canvas";
import { Empty } from "../ui/controls";
import type { FieldProps } from "./Field2D";
import type { Mark } from "./marks";
import { discard, fieldModel, solidModel, type Solid } from "./models";
import { Ribbons } from "./ribbons";

const VIEW_DEGREES = 40;

/** The scene on one canvas. A solid's model is kept for as long as only its place changes. */
class Stage {
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(VIEW_DEGREES);
  private readonly ribbons = new Ribbons();
  private readonly renderer: WebGLRenderer;
  private readonly controls: OrbitControls;
  private models = new Map<string, Object3D>();
  private pendingFrame = 0;

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext, field: Field) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    const span = Math.max(field.width, field.height);
    const sky = new HemisphereLight("#ffffff", "#39404f", 2);
    const sun = new DirectionalLight("#ffffff", 1.7);
    const flat = new Mesh(
      this.ribbons.geometry,
      new MeshBasicMaterial({
        vertexColors: true,
        transparent: true,
        depthWrite: false,
        side: DoubleSide,
      }),
    );
    flat.frustumCulled = false;
    flat.renderOrder = -1;
    sky.position.set(0, 0, 1);
    sun.position.set(-1, -2, 3);
    this.scene.add(sky, sun, flat, fieldModel(field));
    Object.assign(this.camera, { near: span / 40, far: span * 10 });
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(0, -1.1 * span, 1.45 * span);
    this.controls = new OrbitControls(this.camera, canvas);
    Object.assign(this.controls, {
      maxPolarAngle: 1.5,
      minDistance: span / 8,
      maxDistance: span * 4,
    });
    this.controls.target.set(0, -0.07 * span, 0);
    this.controls.update();
    this.controls.addEventListener("change", () => this.renderSoon());
  }

  resize({ width, height }: Size): void {
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    // A narrow canvas must still hold the field's width.
    this.camera.zoom = Math.min(1.25, 0.9 * this.camera.aspect);
    this.camera.updateProjectionMatrix();
    this.renderSoon();
  }

  show(marks: readonly Mark[]): void {
    const solids = marks.filter(
      (mark): mark is Solid => mark.kind === "piece" || (mark.kind === "robot" && !mark.ghost),
    );
    const kept = new Map<string, Object3D>();
    solids.forEach((solid, index) => {
      const key = JSON.stringify({ ...solid, pose: undefined, at: undefined, index });
      const model = this.models.get(key) ?? solidModel(solid);
      const [x, y, heading = 0] = solid.kind === "robot" ? solid.pose : solid.at;
      model.position.set(x, y, 0);
      model.rotation.z = heading;
      if (!this.models.delete(key)) this.scene.add(model);
      kept.set(key, model);
    });
    this.models.forEach(discard);
    this.models = kept;
    this.ribbons.fill(marks);
    this.renderSoon();
  }

  dispose(): void {
    cancelAnimationFrame(this.pendingFrame);
    discard(this.scene);
    this.controls.dispose();
    this.renderer.dispose();
  }

  private renderSoon(): void {
    this.pendingFrame ||= requestAnimationFrame(() => {
      this.pendingFrame = 0;
      this.renderer.render(this.scene, this.camera);
    });
  }
}

/** The field in perspective. A drag orbits, and the wheel or a pinch zooms. It draws no labels. */
export default function Field3D({ field, marks }: FieldProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(canvas);
  const [stage, setStage] = useState<Stage | null>();

  useEffect(() => {
    const context = canvas.current?.getContext("webgl2", { antialias: true });
    const fresh = canvas.current && context ? new Stage(canvas.current, context, field) : null;
    setStage(fresh);
    return () => fresh?.dispose();
  }, [field]);
  useEffect(() => stage?.resize(size), [stage, size]);
  useEffect(() => stage?.show(marks), [stage, marks]);

  if (stage === null) {
    return (
      <Empty icon={Box} title="This browser has no WebGL">
        Turn on its hardware acceleration, or use the 2D view.
      </Empty>
    );
  }
  return <canvas ref={canvas} className="fill" role="img" aria-label="The field in 3D" />;
}
