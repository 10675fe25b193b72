import { X } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Store, useStore } from "../../state/store";
import { Button } from "../../ui/controls";

const shown = new Store<{ title: string; body: ReactNode; cancel: () => void } | undefined>(
  undefined,
);

/** Shows a dialog, and returns what it answers, or undefined if it is closed. */
export function ask<T>(
  title: string,
  body: (answer: (value?: T) => void) => ReactNode,
): Promise<T | undefined> {
  shown.get()?.cancel();
  return new Promise((resolve) => {
    const answer = (value?: T) => {
      shown.set(undefined);
      resolve(value);
    };
    shown.set({ title, body: body(answer), cancel: () => answer() });
  });
}

/** Asks for one of some choices, each a button's text. The last is the one that loses something. */
export function choose<T extends string>(
  title: string,
  text: string,
  choices: readonly T[],
): Promise<T | undefined> {
  return ask<T>(title, (answer) => (
    <>
      <p>{text}</p>
      <footer>
        <Button kind="quiet" onClick={() => answer()}>
          Cancel
        </Button>
        {choices.map((choice) => (
          <Button
            key={choice}
            kind={choice === choices.at(-1) ? "danger" : undefined}
            onClick={() => answer(choice)}
          >
            {choice}
          </Button>
        ))}
      </footer>
    </>
  ));
}

interface NameProps {
  text: string;
  initial: string;
  suggestions: readonly string[];
  verb: string;
  answer: (name?: string) => void;
}

export function NameForm({ text, initial, suggestions, verb, answer }: NameProps) {
  const [name, setName] = useState(initial);
  const typed = name.trim();
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        answer(typed.includes(".") ? typed : `${typed}.json`);
      }}
    >
      <p>{text}</p>
      <input
        aria-label="File name"
        value={name}
        maxLength={100}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
      />
      {suggestions.length > 0 && (
        <div className="row planner-wrap muted">
          The program loads
          {suggestions.map((file) => (
            <Button key={file} onClick={() => setName(file)}>
              {file}
            </Button>
          ))}
        </div>
      )}
      <footer>
        <Button kind="quiet" onClick={() => answer()}>
          Cancel
        </Button>
        <Button kind="primary" type="submit" disabled={!typed}>
          {verb}
        </Button>
      </footer>
    </form>
  );
}

export function isDialogOpen(): boolean {
  return shown.get() !== undefined;
}

export function Dialogs() {
  const dialog = useStore(shown);
  const element = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    element.current?.showModal();
    element.current?.querySelector<HTMLElement>("form input")?.focus();
  }, [dialog]);
  useEffect(() => () => shown.get()?.cancel(), []);
  return (
    dialog && (
      <dialog
        key={dialog.title}
        ref={element}
        className="planner-dialog"
        aria-label={dialog.title}
        onCancel={dialog.cancel}
      >
        <header className="row">
          <h2 className="grow">{dialog.title}</h2>
          <Button kind="quiet" icon={X} label="Close" onClick={dialog.cancel} />
        </header>
        {dialog.body}
      </dialog>
    )
  );
}
