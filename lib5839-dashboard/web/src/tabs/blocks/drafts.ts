/** Programs as they are saved on the robot, and as they stand in this browser. */
import { ApiError, request } from "../../api/client";
import { Stored } from "../../state/store";
import type { BlockState } from "./blocks";

export const EXTENSION = ".till";
export const NEW_PROGRAM = "till 1\n\nwhen autonomous\n  start at -48, -24 facing 90\nend\n";

export interface Draft {
  text: string;
  /** The file that it began as, or null if it has never been saved. */
  base: { text: string; version: string } | null;
  /** Blocks that hang from no event, which the text has no place for. */
  loose: BlockState[];
}

const PREFIX = "lib5839.blocks.draft.";
// Says that this tab has no draft, so that it does not take up another's.
const NONE = "";

/**
 * Each browser tab keeps its own draft of each program through a reload, and a new tab gets the
 * last that any kept. A tab throws away only its own.
 */
export function keepDraft(name: string, draft: Draft | undefined): boolean {
  const key = PREFIX + name;
  try {
    if (draft && (isUnsaved(draft) || draft.loose.length > 0)) {
      sessionStorage.setItem(key, JSON.stringify(draft));
      localStorage.setItem(key, JSON.stringify(draft));
    } else {
      if (localStorage.getItem(key) === sessionStorage.getItem(key)) localStorage.removeItem(key);
      sessionStorage.setItem(key, NONE);
    }
    return true;
  } catch {
    return false;
  }
}

export function keptDraft(name: string): Draft | undefined {
  const key = PREFIX + name;
  try {
    const text = sessionStorage.getItem(key) ?? localStorage.getItem(key) ?? NONE;
    const draft = JSON.parse(text) as Draft;
    sessionStorage.setItem(key, text);
    return typeof draft.text === "string" && Array.isArray(draft.loose) ? draft : undefined;
  } catch {
    return undefined;
  }
}

export function draftNames(): string[] {
  try {
    return [...Object.keys(sessionStorage), ...Object.keys(localStorage)]
      .filter((key) => key.startsWith(PREFIX) && sessionStorage.getItem(key) !== NONE)
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export const lastOpened = new Stored("blocks.opened", "");

export const isUnsaved = (draft: Draft) => draft.text !== draft.base?.text;

const routeOf = (name: string) => `blocks/${encodeURIComponent(name + EXTENSION)}`;

/** Decodes as the robot does, for a file that Notepad saved. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export async function fetchFile(name: string): Promise<NonNullable<Draft["base"]>> {
  const response = await request(routeOf(name), { cache: "no-store" });
  const text = decode(new Uint8Array(await response.arrayBuffer())).replace(/\r\n?/g, "\n");
  return { text, version: response.headers.get("ETag") ?? "" };
}

/** Saves a text and returns its version, or undefined if the file is not as `base` has it. */
export async function saveFile(name: string, text: string, base: Draft["base"] | "any") {
  const headers: HeadersInit =
    base === "any" ? {} : base ? { "If-Match": base.version } : { "If-None-Match": "*" };
  try {
    const response = await request(routeOf(name), { method: "PUT", body: text, headers });
    return ((await response.json()) as { version: string }).version;
  } catch (problem) {
    if (problem instanceof ApiError && problem.status === 412) return undefined;
    throw problem;
  }
}

export async function deleteFile(name: string, version: string): Promise<void> {
  await request(routeOf(name), { method: "DELETE", headers: { "If-Match": version } });
}
