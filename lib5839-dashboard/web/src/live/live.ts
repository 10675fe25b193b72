import { useSyncExternalStore } from "react";
import { token } from "../api/token";
import type { ConsoleLine, Documents, Frame } from "../api/types";
import { Store, useStore } from "../state/store";
import { BrainPicture } from "./brainPicture";
import { Timeline } from "./timeline";

const KEPT_SECONDS = 120;
const KEPT_LINES = 200;
const FRAMES_BETWEEN_TRIMS = 150;
const SILENCE_MILLIS = 3000;
const RETRY_MILLIS = 1000;

/** The running robot, as the server's feed tells of it. It reconnects by itself. */
class Live {
  /** Is undefined until the robot has been heard from, and keeps the last known state after. */
  readonly documents = new Store<Documents | undefined>(undefined);
  readonly connected = new Store(false);
  readonly trusted = new Store(true);
  readonly frame = new Store(0);
  readonly console = new Store<readonly ConsoleLine[]>([]);
  readonly picture = new BrainPicture();
  /** Is replaced when the program starts again. */
  timeline = new Timeline();

  private socket: WebSocket | undefined;
  private run: string | undefined;
  private timer = 0;

  constructor() {
    token.subscribe(() => this.connect());
  }

  connect(): void {
    this.drop();
    const query = token.get() ? `?token=${token.get()}` : "";
    this.socket = new WebSocket(`ws://${location.host}/api/live${query}`);
    this.socket.onmessage = (event: MessageEvent<string>) => {
      this.connectIn(SILENCE_MILLIS);
      const message = JSON.parse(event.data) as Frame | { trusted: boolean };
      if ("trusted" in message) this.trusted.set(message.trusted);
      else this.take(message);
    };
    this.socket.onclose = () => {
      this.drop();
      this.connectIn(RETRY_MILLIS);
    };
    this.connectIn(SILENCE_MILLIS);
  }

  /** Holds back a request that nothing would repeat, as while the program restarts. */
  whenConnected(): Promise<void> {
    return new Promise((resolve) => {
      if (this.connected.get()) return resolve();
      const stop = this.connected.subscribe(() => {
        stop();
        resolve();
      });
    });
  }

  /** Sends the controller's state, unless it would have to queue and so arrive late. */
  sendControls(axes: readonly number[], buttons: number): void {
    if (this.socket?.readyState === WebSocket.OPEN && this.socket.bufferedAmount < 500) {
      this.socket.send(JSON.stringify({ frame: this.frame.get(), axes, buttons }));
    }
  }

  private drop(): void {
    if (this.socket) {
      this.socket.onmessage = this.socket.onclose = null;
      this.socket.close();
    }
    this.socket = undefined;
    this.connected.set(false);
  }

  // A robot that loses power closes nothing, so silence counts as a lost connection too.
  private connectIn(millis: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.connect(), millis);
  }

  private take(frame: Frame): void {
    if (frame.run !== undefined) {
      if (frame.run !== this.run) this.timeline = new Timeline();
      this.run = frame.run;
      this.timeline.entries = [];
      this.picture.clear();
      this.console.set([]);
    }
    this.takeValues(frame);
    frame.requests.forEach((request) => this.picture.draw(request));
    if (frame.console.length > 0) {
      this.console.set([...this.console.get(), ...frame.console].slice(-KEPT_LINES));
    }
    // The first frame that has any of them has them all.
    if (Object.keys(frame.documents).length > 0) {
      this.documents.set({ ...this.documents.get(), ...frame.documents } as Documents);
    }
    this.connected.set(true);
    this.frame.set(frame.frame);
  }

  private takeValues(frame: Frame): void {
    const { timeline } = this;
    if (frame.entries.length > 0) timeline.entries = [...timeline.entries, ...frame.entries];
    for (const tick of frame.ticks) {
      timeline.end = tick[0];
      for (let i = 1; i < tick.length; i += 2) {
        const entry = timeline.entries[tick[i] as number];
        if (entry) timeline.add(entry.name, timeline.end, tick[i + 1] ?? null);
      }
    }
    if (frame.frame % FRAMES_BETWEEN_TRIMS === 0) timeline.trim(timeline.end - KEPT_SECONDS);
  }
}

export const live = new Live();

/** Returns the live values, and renders again on every so many of the 30 frames a second. */
export function useTimeline(everyFrames = 1): Timeline {
  useSyncExternalStore(live.frame.subscribe, () => Math.floor(live.frame.get() / everyFrames));
  return live.timeline;
}

/** Returns the robot's state. Tabs are shown only once there is one. */
export function useDocuments(): Documents {
  const documents = useStore(live.documents);
  if (!documents) throw new Error("the robot has not been heard from");
  return documents;
}

/** Returns whether the robot would take a change from this page now. */
export function useMayChange(): boolean {
  const connected = useStore(live.connected);
  const trusted = useStore(live.trusted);
  const { status } = useDocuments();
  return connected && trusted && !status.underCompetitionControl;
}
