/** Opening, saving and sending. Nothing here loses work without asking first. */

import { Upload } from "lucide-react";
import { api, ApiError } from "../../api/client";
import type { StoredFile } from "../../api/types";
import { live } from "../../live/live";
import { toast } from "../../ui/toasts";
import { ask, choose, NameForm } from "./dialogs";
import { BLANK } from "./draft";
import { draft, noteSaved, openDraft } from "./editor";
import { setUp } from "./preview";
import { server } from "./server";

const MOST_BYTES = 2_000_000;
const CHANGED = 412;

export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, "");
}

/** Returns the name to show for the open file, and to offer for saving it. */
export function suggestedName(): string {
  const { name, origin } = draft.get();
  return name || `${stemOf(origin) || "untitled"}.json`;
}

async function mayDiscard(): Promise<boolean> {
  if (!draft.get().unsaved) return true;
  const choice = await choose(
    "Unsaved changes",
    `${suggestedName()} has changes that are not saved.`,
    ["Save", "Discard"],
  );
  return choice === "Discard" || (choice === "Save" && (await save()));
}

export async function newFile(): Promise<void> {
  if (await mayDiscard()) openDraft(BLANK);
}

/** Opens a file's content. One from the project comes with its version. */
async function openContent(origin: string, content: Blob, version?: string): Promise<void> {
  if (content.size > MOST_BYTES)
    throw new Error(`${origin} is over 2 MB, the most that the planner opens.`);
  const { format, notes, fitted, paths } = await server.open(origin, content);
  // Saving writes the native format, which must not replace another tool's file unasked.
  const inPlace = format === "native" && version !== undefined;
  const fits = paths
    .filter((_, index) => fitted[index])
    .map(({ name }) => `Curves were fitted to the rows of '${name}', within 0.25 in.`);
  openDraft({
    name: inPlace ? origin : "",
    origin,
    version: inPlace ? version : undefined,
    paths: paths.length > 0 ? paths : BLANK.paths,
    active: Math.max(
      0,
      paths.findIndex(({ points }) => points.length > 0),
    ),
    unsaved: false,
    notes: [...notes, ...fits],
  });
}

export async function importFile(file: File): Promise<void> {
  if (await mayDiscard()) await openContent(file.name, file);
}

export async function open(): Promise<void> {
  const files = await api.get<StoredFile[]>("paths");
  const chosen = await ask<string | File>("Open a path file", (answer) => (
    <>
      <ul className="planner-list scroll">
        {files.map(({ name, modified }) => (
          <li key={name}>
            <button type="button" onClick={() => answer(name)}>
              <span className="grow clip">{name}</span>
              {setUp.get()?.files.includes(name) && <span className="badge good">in use</span>}
              <span className="muted">
                {modified
                  ? new Date(modified).toLocaleString([], {
                      dateStyle: "medium",
                      timeStyle: "short",
                    })
                  : "packed with the program"}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {files.length === 0 && <p>The project has no path files yet.</p>}
      <label className="button planner-upload">
        <Upload size={16} aria-hidden />
        Import from this device
        <input type="file" onChange={(event) => answer(event.target.files?.[0])} />
      </label>
      <p className="muted">LemLib, LemLib tarball, path.jerryio, PathPlanner or lib5839.</p>
    </>
  ));
  if (chosen instanceof File) return importFile(chosen);
  if (chosen === undefined || !(await mayDiscard())) return;
  const response = await server.download(chosen);
  await openContent(chosen, await response.blob(), response.headers.get("ETag") ?? undefined);
}

function askName(title: string, verb: string, text: string, initial: string) {
  return ask<string>(title, (answer) => (
    <NameForm {...{ text, initial, verb, answer }} suggestions={setUp.get()?.files ?? []} />
  ));
}

async function write(name: string, version: string | undefined): Promise<boolean> {
  const { paths, origin } = draft.get();
  // Under another name it is another path, and must not be sent in place of the one it came from.
  const standsFor = stemOf(origin) === stemOf(name) ? origin : name;
  const { text } = await server.export(paths, "native");
  try {
    noteSaved(paths, name, standsFor, await server.save(name, text, version));
    toast(`Saved paths/${name}.`);
    return true;
  } catch (problem) {
    if (!(problem instanceof ApiError && problem.status === CHANGED)) throw problem;
  }
  // Taken before asking, so that a save made while the question is open is noticed too.
  const theirs = await server.download(name).then(
    (response) => response.headers.get("ETag") ?? undefined,
    () => undefined,
  );
  const why = !version
    ? "exists already"
    : theirs
      ? "has been saved by someone else since you opened it"
      : "has been deleted since you opened it";
  const choice = await choose("Not saved", `${name} ${why}.`, [
    "Use another name",
    theirs ? "Replace it" : "Save it again",
  ]);
  return choice === "Use another name" ? saveAs() : choice !== undefined && write(name, theirs);
}

export async function saveAs(): Promise<boolean> {
  const name = await askName(
    "Save as",
    "Save",
    "The file goes in the project's paths folder, in lib5839's own format.",
    suggestedName(),
  );
  return (
    name !== undefined && write(name, name === draft.get().name ? draft.get().version : undefined)
  );
}

export function save(): Promise<boolean> {
  const { name, version } = draft.get();
  return name ? write(name, version) : saveAs();
}

/** Gives the running program the file as it is now, without saving it. */
export async function send(): Promise<void> {
  const { name, origin } = draft.get();
  const { files, takesAnyFile } = await server.setUp();
  const known = [name, origin].find((file) => files.includes(file)) ?? (takesAnyFile ? name : "");
  if (!known && files.length === 0 && !takesAnyFile) {
    throw new Error(
      `The program loads no path file. Save this one, and load it with robot.path("${suggestedName()}").`,
    );
  }
  const target =
    known ||
    (await askName(
      "Send to the robot",
      "Send",
      "Which of the program's files does this stand in for?",
      takesAnyFile ? suggestedName() : (files[0] ?? ""),
    ));
  if (!target) return;
  const { applied } = await server.send(target, draft.get().paths);
  const now = applied && live.documents.get()?.status.mode === "disabled";
  toast(
    `Sent ${target}${now ? "" : ", which takes effect once the robot is disabled"}. ${draft.get().unsaved || target !== name ? "Save under that name to keep it after a restart." : ""}`,
  );
}
