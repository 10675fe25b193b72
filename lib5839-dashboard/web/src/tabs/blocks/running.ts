/** What the robot has and does with block programs, from the values that it logs. */
import { useSyncExternalStore } from "react";
import { api } from "../../api/client";
import { select, setMode } from "../../api/match";
import type { Mode } from "../../api/types";
import { live } from "../../live/live";
import { EXTENSION } from "./drafts";

const PATIENCE_MILLIS = 20_000;

function logged(name: string): string {
  return live.timeline.at<string>(`/Values/blocks/${name}`) ?? "";
}

/** Returns a logged text, and renders again only when it changes. */
export function useLogged(name: "menus" | "loaded" | "program" | "lines" | "problem"): string {
  return useSyncExternalStore(live.frame.subscribe, () => logged(name));
}

/** Returns the digest of the version of a program that the robot has. */
export function loadedDigest(loaded: string, name: string): string | undefined {
  return new Map(Object.entries(JSON.parse(loaded || "{}") as Record<string, string>)).get(name);
}

/** Returns why the robot refuses a program's file, if it does. */
export function refusalOf(name: string): string | undefined {
  const alerts = live.documents.get()?.status.alerts;
  return alerts?.find((alert) => alert.name === `blocks/${name}${EXTENSION}`)?.message;
}

async function until(holds: () => boolean, otherwise: () => string): Promise<void> {
  const deadline = performance.now() + PATIENCE_MILLIS;
  while (!holds()) {
    if (performance.now() > deadline) throw new Error(otherwise());
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

/** Starts a period with exactly this version of a program, once the robot has loaded it. */
export async function start(name: string, digest: string, mode: Mode, wanted: () => boolean) {
  const status = () => live.documents.get()?.status;
  const before = refusalOf(name);
  const isLoaded = () => loadedDigest(logged("loaded"), name) === digest;
  const isRefused = () => refusalOf(name) !== undefined && refusalOf(name) !== before;
  if (status()?.simulation?.paused) await api.put("simulation", { paused: false });
  await setMode("disabled");
  await until(
    () => !wanted() || (status()?.mode === "disabled" && (isLoaded() || isRefused())),
    () => refusalOf(name) ?? "The robot has not loaded the program. Is its file still there?",
  );
  if (!wanted()) return;
  if (!isLoaded()) throw new Error(refusalOf(name));
  await select({ routine: name });
  if (wanted()) await setMode(mode);
}
