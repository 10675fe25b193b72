import type { Receipt } from "../api/types";
import { Store, useStore } from "../state/store";

const SHOWN_MILLIS = 6000;

interface Toast {
  text: string;
  kind: "error" | "note";
}

const toasts = new Store<readonly Toast[]>([]);

function dismiss(old: Toast): void {
  toasts.set(toasts.get().filter((other) => other !== old));
}

export function toast(text: string, kind: Toast["kind"] = "note"): void {
  const fresh = { text, kind };
  toasts.set([
    ...toasts
      .get()
      .filter((other) => other.text !== text)
      .slice(-2),
    fresh,
  ]);
  setTimeout(() => dismiss(fresh), SHOWN_MILLIS);
}

/** Sees some work through, and tells the user if it fails or has to wait. */
export function attempt(work: Promise<unknown>): void {
  work.then(
    (result) => {
      if ((result as Receipt | undefined)?.applied === false)
        toast("That takes effect when the robot's time runs again.");
    },
    (problem: unknown) =>
      toast(problem instanceof Error ? problem.message : String(problem), "error"),
  );
}

export function Toasts() {
  return (
    <div className="toasts" role="status">
      {useStore(toasts).map((shown) => (
        <button
          key={shown.text}
          type="button"
          className={`toast ${shown.kind}`}
          onClick={() => dismiss(shown)}
        >
          {shown.text}
        </button>
      ))}
    </div>
  );
}
