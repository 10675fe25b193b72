import { useEffect } from "react";
import { setMode } from "../api/match";
import { live, useDocuments, useMayChange } from "../live/live";
import { attempt } from "../ui/toasts";
import {
  combine,
  findGamepad,
  fromGamepad,
  fromKeys,
  isDrivingKey,
  isNeutral,
  NEUTRAL,
  touched,
} from "./controls";

const SEND_MILLIS = 33;

function isTyping({ target }: KeyboardEvent): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("input, select, textarea"))
  );
}

/** Sends the keyboard, a gamepad and the on-screen controller until the returned function is called. */
function drive(): () => void {
  const held = new Set<string>();
  const stopped = new AbortController();
  let gently = false;
  let wasNeutral = true;
  const send = () => {
    const gamepad = findGamepad();
    const all = combine([
      touched.get(),
      fromKeys(held, gently),
      gamepad ? fromGamepad(gamepad) : NEUTRAL,
    ]);
    const controls = document.hasFocus() && !document.hidden ? all : NEUTRAL;
    // A page that is only watching says nothing, and so leaves the robot to its own controller.
    if (!isNeutral(controls) || !wasNeutral) live.sendControls(controls.axes, controls.buttons);
    wasNeutral = isNeutral(controls);
  };
  const onKey = (event: KeyboardEvent) => {
    gently = event.shiftKey;
    // With the Command key down, macOS sends no key-up for the others.
    if (event.metaKey || event.ctrlKey || event.altKey) held.clear();
    else if (event.type === "keyup") held.delete(event.code);
    else if (isDrivingKey(event.code) && !isTyping(event) && !event.defaultPrevented) {
      event.preventDefault();
      held.add(event.code);
    }
    send();
  };
  const letGo = () => {
    held.clear();
    touched.set(NEUTRAL);
    send();
  };
  addEventListener("keydown", onKey, { signal: stopped.signal });
  addEventListener("keyup", onKey, { signal: stopped.signal });
  addEventListener("blur", letGo, { signal: stopped.signal });
  addEventListener("contextmenu", letGo, { signal: stopped.signal });
  const timer = setInterval(send, SEND_MILLIS);
  const unsubscribe = touched.subscribe(send);
  return () => {
    letGo();
    stopped.abort();
    clearInterval(timer);
    unsubscribe();
  };
}

/** Lets the user drive from any tab in driver control, and disable the robot with Escape. */
export function useDriving(): void {
  const { mode } = useDocuments().status;
  const mayChange = useMayChange();
  useEffect(() => (mayChange && mode === "driver" ? drive() : undefined), [mayChange, mode]);
  useEffect(() => {
    if (!mayChange || mode === "disabled") return;
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Escape" && !event.repeat) attempt(setMode("disabled"));
    };
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, [mayChange, mode]);
}
