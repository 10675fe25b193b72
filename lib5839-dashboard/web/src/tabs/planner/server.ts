/** The planner's routes. Paths are in the native format, and all else in metres and radians. */

import { api, request } from "../../api/client";
import type { Mirror, Pose, Receipt } from "../../api/types";
import { fileText, type Path } from "./model";

export interface SetUp {
  topSpeed: number;
  mirror: Mirror;
  simulates: boolean;
  takesAnyFile: boolean;
  events: string[];
  /** The files in paths that the program has loaded. */
  files: string[];
}

export type State = readonly [
  x: number,
  y: number,
  heading: number,
  time: number,
  distance: number,
  speed: number,
];

export interface Collision {
  obstacle: string;
  from: number;
  until: number;
  depth: number;
  pose: Pose;
}

export interface Plan {
  duration: number;
  length: number;
  states: State[];
  collisions: Collision[];
  mirroredCollisions: Collision[];
}

export interface Trial {
  arrived: boolean;
  time: number;
  stray: number;
  endError: number;
  closest: number;
  problems: string[];
  tick: number;
  poses: Pose[];
}

export interface Opened {
  format: string;
  notes: string[];
  fitted: boolean[];
  paths: Path[];
}

export type Format = "native" | "lemlib" | "tarball" | "jerryio";

async function post<T>(route: string, body: BodyInit): Promise<T> {
  return (await (await request(`planner/${route}`, { method: "POST", body })).json()) as T;
}

function alone(path: Path): string {
  return fileText([{ ...path, curve: undefined }]);
}

export const server = {
  setUp: () => api.get<SetUp>("planner"),
  open: (name: string, content: Blob) =>
    post<Opened>(`open?name=${encodeURIComponent(name)}`, content),
  preview: (path: Path, mirror: Mirror) =>
    post<Plan>(`preview?mirror=${encodeURIComponent(mirror)}`, alone(path)),
  simulate: (path: Path) => post<Trial>("simulate", alone(path)),
  export: (paths: readonly Path[], format: Format) =>
    post<{ text: string; losses: string[] }>(`export?format=${format}`, fileText(paths)),
  send: (name: string, paths: readonly Path[]) =>
    post<Receipt>(`send/${encodeURIComponent(name)}`, fileText(paths)),
  route: (question: object) =>
    api.post<{ path?: Path; reason?: string }>("planner/route", question),
  download: (name: string) => request(`paths/${encodeURIComponent(name)}`),

  /** Saves a file only if it is still at a version, or with none only if it is new. */
  async save(name: string, body: string, version: string | undefined): Promise<string> {
    const headers: HeadersInit = version ? { "If-Match": version } : { "If-None-Match": "*" };
    const response = await request(`paths/${encodeURIComponent(name)}`, {
      method: "PUT",
      body,
      headers,
    });
    return ((await response.json()) as { version: string }).version;
  },
};
