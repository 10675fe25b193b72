import { KeyRound, Lock, OctagonX, PencilLine, WifiOff, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { api } from "../api/client";
import { token, TOKEN_PATTERN } from "../api/token";
import { live, useDocuments, useMayChange } from "../live/live";
import { useStore } from "../state/store";
import { Button } from "../ui/controls";
import { attempt } from "../ui/toasts";

function Banner(props: { icon: LucideIcon; tone: string; text: string; children?: ReactNode }) {
  return (
    <div className={`banner ${props.tone}`} role="alert">
      <props.icon size={17} aria-hidden />
      <span className="grow">{props.text}</span>
      {props.children}
    </div>
  );
}

function Unlock() {
  const [typed, setTyped] = useState("");
  const refused = useStore(token) !== "";
  const why = refused
    ? "that token is not the robot's"
    : "changes need the token from dashboard-token.txt";
  return (
    <Banner icon={KeyRound} tone="muted" text={`Read-only: ${why}.`}>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          token.set(typed.trim());
        }}
      >
        <input
          type="password"
          autoComplete="off"
          aria-label="Token"
          placeholder="Token"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit" disabled={!TOKEN_PATTERN.test(typed.trim())}>
          Unlock
        </Button>
      </form>
    </Banner>
  );
}

/** Says, on every tab, whatever makes the robot or the page behave other than as usual. */
export function Banners() {
  const { status } = useDocuments();
  const connected = useStore(live.connected);
  const trusted = useStore(live.trusted);
  const mayChange = useMayChange();
  return (
    <div className="banners">
      {!connected && (
        <Banner
          icon={WifiOff}
          tone="bad"
          text="Not connected. This is the last that was heard; trying again."
        />
      )}
      {status.halted && (
        <Banner
          icon={OctagonX}
          tone="bad"
          text="The program threw an exception. Its motors are off until the next mode."
        />
      )}
      {status.underCompetitionControl && (
        <Banner
          icon={Lock}
          tone="muted"
          text="Read-only: the robot is under competition control."
        />
      )}
      {!trusted && <Unlock />}
      {status.override && (
        <Banner
          icon={PencilLine}
          tone="warning"
          text={`The program is reading typed-in values for “${status.override.device}”.`}
        >
          <Button disabled={!mayChange} onClick={() => attempt(api.delete("override"))}>
            Use the device again
          </Button>
        </Banner>
      )}
    </div>
  );
}
