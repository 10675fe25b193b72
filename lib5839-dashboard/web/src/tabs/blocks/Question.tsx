import { useEffect, useRef, type ReactNode } from "react";
import { Button } from "../../ui/controls";

interface Props {
  title: string;
  onClose: () => void;
  onSubmit?: () => void;
  answers: ReactNode;
  children: ReactNode;
}

/** A dialog that Escape or Cancel closes. */
export function Question({ title, onClose, onSubmit, answers, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="till-question" aria-label={title} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <h2>{title}</h2>
        {children}
        <div className="row">
          <Button kind="quiet" onClick={onClose}>
            Cancel
          </Button>
          {answers}
        </div>
      </form>
    </dialog>
  );
}
