import {
  BoxGeometry,
  CylinderGeometry,
  ExtrudeGeometry,
  Group,
  Mesh,
  MeshLambertMaterial,
  PlaneGeometry,
  Shape,
  SphereGeometry,
  TorusGeometry,
  Vector2,
  type BufferGeometry,
  type Object3D,
} from "three";
import type { Field, Point } from "../api/types";
import { INCH } from "../ui/units";
import { robotShape, type Mark } from "./marks";
import { FIELD_COLORS, tilesOf } from "./paint";

// A field map is flat, so these heights are only for the eye. In the 3D view +z is up.
const WALL_HEIGHT = 8 * INCH;
const WALL_THICKNESS = 1.2 * INCH;
const OBSTACLE_HEIGHT = 10 * INCH;

export type Solid = Extract<Mark, { kind: "robot" | "piece" }>;

function part(
  geometry: BufferGeometry,
  color: string,
  x: number,
  y: number,
  z: number,
  opacity = 1,
): Mesh {
  const mesh = new Mesh(
    geometry,
    new MeshLambertMaterial({ color, opacity, transparent: opacity < 1 }),
  );
  mesh.position.set(x, y, z);
  return mesh;
}

function prism(corners: readonly Point[], depth: number): BufferGeometry {
  return new ExtrudeGeometry(new Shape(corners.map(([x, y]) => new Vector2(x, y))), {
    depth,
    bevelEnabled: false,
  });
}

function upright(radius: number, height: number): BufferGeometry {
  return new CylinderGeometry(radius, radius, height, 28).rotateX(Math.PI / 2);
}

export function fieldModel(field: Field): Group {
  const group = new Group();
  for (const { x, y, width, height, color } of tilesOf(field)) {
    group.add(part(new PlaneGeometry(width, height), color, x + width / 2, y + height / 2, 0));
  }
  const [width, height] = [field.width + WALL_THICKNESS, field.height + WALL_THICKNESS];
  for (const side of [-0.5, 0.5]) {
    group.add(
      part(
        new BoxGeometry(width + WALL_THICKNESS, WALL_THICKNESS, WALL_HEIGHT),
        FIELD_COLORS.wall,
        0,
        side * height,
        WALL_HEIGHT / 2,
        0.55,
      ),
      part(
        new BoxGeometry(WALL_THICKNESS, field.height, WALL_HEIGHT),
        FIELD_COLORS.wall,
        side * width,
        0,
        WALL_HEIGHT / 2,
        0.55,
      ),
    );
  }
  for (const obstacle of field.obstacles) {
    group.add(
      "corners" in obstacle
        ? part(prism(obstacle.corners, OBSTACLE_HEIGHT), FIELD_COLORS.wall, 0, 0, 0)
        : part(
            upright(obstacle.diameter / 2, OBSTACLE_HEIGHT),
            FIELD_COLORS.wall,
            ...obstacle.center,
            OBSTACLE_HEIGHT / 2,
          ),
    );
  }
  return group;
}

function robotModel(robot: Extract<Solid, { kind: "robot" }>): Group {
  const { length, width, color, opacity } = robot;
  const radius = length / 8;
  const group = new Group().add(
    part(new BoxGeometry(length, 0.76 * width, 1.4 * radius), color, 0, 0, 1.3 * radius, opacity),
    part(
      new BoxGeometry(0.26 * length, 0.4 * width, 0.8 * radius),
      "#1b212c",
      -0.26 * length,
      0,
      2.4 * radius,
      opacity,
    ),
    part(
      prism(robotShape({ ...robot, pose: [0, 0, 0] }).arrow, 0.004),
      "#ffffff",
      0,
      0,
      2 * radius,
      opacity,
    ),
  );
  for (const ahead of [-0.34, 0, 0.34]) {
    for (const left of [-0.45, 0.45]) {
      group.add(
        part(
          new CylinderGeometry(radius, radius, 0.1 * width, 20),
          "#aab4c6",
          ahead * length,
          left * width,
          radius,
          opacity,
        ),
      );
    }
  }
  return group;
}

/** Returns a robot or a piece at the origin, facing +x. */
export function solidModel(solid: Solid): Object3D {
  if (solid.kind === "robot") return robotModel(solid);
  const radius = solid.diameter / 2;
  const mesh = {
    ball: () => part(new SphereGeometry(radius, 20, 14), solid.color, 0, 0, radius),
    ring: () =>
      part(
        new TorusGeometry(0.76 * radius, 0.24 * radius, 10, 28),
        solid.color,
        0,
        0,
        0.24 * radius,
      ),
    disc: () => part(upright(radius, 0.4 * radius), solid.color, 0, 0, 0.2 * radius),
  }[solid.shape]();
  return new Group().add(mesh);
}

/** Takes a model out of its scene, and frees its memory on the graphics card. */
export function discard(model: Object3D): void {
  model.removeFromParent().traverse((child) => {
    if (child instanceof Mesh) {
      const { geometry, material } = child as Mesh<BufferGeometry, MeshLambertMaterial>;
      geometry.dispose();
      material.dispose();
    }
  });
}
