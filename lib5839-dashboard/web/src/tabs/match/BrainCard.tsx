import { Maximize2, Minimize2 } from "lucide-react";
import { useState, type MouseEvent } from "react";
import { api } from "../../api/client";
import { SCREEN_HEIGHT, SCREEN_WIDTH } from "../../live/brainPicture";
import { live, useMayChange } from "../../live/live";
import { Button, Card } from "../../ui/controls";
import { attempt } from "../../ui/toasts";
import { clamp } from "../../ui/units";

function adoptPicture(holder: HTMLElement | null): void {
  holder?.replaceChildren(live.picture.canvas);
}

function tap(event: MouseEvent): void {
  const box = event.currentTarget.getBoundingClientRect();
  const pixel = (part: number, pixels: number) => clamp(Math.floor(part * pixels), 0, pixels - 1);
  const x = pixel((event.clientX - box.x) / box.width, SCREEN_WIDTH);
  const y = pixel((event.clientY - box.y) / box.height, SCREEN_HEIGHT);
  attempt(api.post("screen/tap", { x, y }));
}

export function BrainCard() {
  const mayChange = useMayChange();
  const [large, setLarge] = useState(false);
  return (
    <Card
      title="Brain"
      className={`brain-card ${large ? "large" : ""}`}
      tools={
        <Button
          kind="quiet"
          icon={large ? Minimize2 : Maximize2}
          label={large ? "Shrink the screen" : "Enlarge the screen"}
          onClick={() => setLarge(!large)}
        />
      }
    >
      <div
        ref={adoptPicture}
        className="brain-screen"
        role="img"
        aria-label="The Brain's screen"
        data-touchable={mayChange}
        onClick={mayChange ? tap : undefined}
      />
    </Card>
  );
}
