import { useState } from "react";
import { useDocuments } from "../../live/live";
import { Button } from "../../ui/controls";
import { Question } from "./Question";

interface Props {
  title: string;
  taken: readonly string[];
  onName: (name: string) => void;
  onClose: () => void;
}

export function NameQuestion({ title, taken, onName, onClose }: Props) {
  const [typed, setTyped] = useState("");
  const name = typed.trim();
  const all = [...taken, ...useDocuments().routines.map((routine) => routine.name)];
  // Windows and macOS take two names that differ only in case for one file.
  const fault = all.some((other) => other.toLowerCase() === name.toLowerCase())
    ? "A routine has that name already."
    : /[/\\:*?"<>|\p{C}]|^\./u.test(name) && 'Leave out / \\ : * ? " < > | and a dot at the start.';
  return (
    <Question
      title={title}
      onClose={onClose}
      onSubmit={() => onName(name)}
      answers={
        <Button kind="primary" type="submit" disabled={!name || Boolean(fault)}>
          Create
        </Button>
      }
    >
      <input
        aria-label="Name"
        placeholder="Name"
        maxLength={40}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <p className={fault ? "bad" : "muted"}>{fault || "The selector shows it by this name."}</p>
    </Question>
  );
}
