import { Store } from "../../state/store";
import { Canvas } from "./canvas";
import { fetchFile, isUnsaved, keepDraft, saveFile, type Draft } from "./drafts";
import { parse, print, type Grammar, type Menus, type Review } from "./till";

const TYPING_PAUSE_MILLIS = 250;
const RETRY_MILLIS = 1500;

export interface EditorState {
  draft: Draft;
  /** Of the text as it is now; undefined while the server has yet to answer. */
  review?: Review;
  /** Whether the blocks show the text. They wait while it does not parse. */
  inStep: boolean;
  /** Why the server's answer is missing. */
  failure?: string;
  /** Whether the browser refused to keep the draft. */
  fragile?: boolean;
}

/** Keeps one program's text and blocks in step, whichever the user edits. */
export class Editor {
  readonly state: Store<EditorState>;
  private canvas: Canvas | undefined;
  /** The side that was edited last, if the other has yet to follow. */
  private ahead: "text" | "blocks" | undefined = "text";
  /** The tree that the canvas shows, so that moving a block does not reprint the text. */
  private shown: string | undefined;
  private shownDigest: string | undefined;
  private edits = 0;
  private timer = 0;

  constructor(
    readonly name: string,
    draft: Draft,
    private readonly grammar: Grammar,
  ) {
    this.state = new Store<EditorState>({ draft, inStep: false });
  }

  /** Puts the blocks in an element, until the returned function is called. */
  attach(element: HTMLElement): () => void {
    const canvas = new Canvas(element, this.grammar, () => this.blocksEdited());
    this.canvas = canvas;
    this.shown = this.shownDigest = undefined;
    this.follow("text", 0);
    return () => {
      // The text must still catch up with the last change to the blocks.
      if (this.ahead === "blocks") this.catchUpQuietly();
      else clearTimeout(this.timer);
      this.canvas = undefined;
      canvas.dispose();
    };
  }

  get blocks(): Canvas | undefined {
    return this.canvas;
  }

  setMenus(menus: Menus): void {
    this.canvas?.setMenus(menus);
    this.follow(this.ahead ?? "text", 0);
  }

  setText(text: string): void {
    this.keep({ text });
    this.update({ inStep: false });
    this.follow("text", TYPING_PAUSE_MILLIS);
  }

  /** Saves the program. It returns false, having saved nothing, if the file has changed. */
  async save(overwrite = false): Promise<boolean> {
    await this.catchUp();
    const { draft, review } = this.state.get();
    if (review?.problem) throw new Error(`Line ${review.problem.line}: ${review.problem.reason}`);
    if (!isUnsaved(draft) && !overwrite) {
      return (await fetchFile(this.name)).version === draft.base?.version;
    }
    const version = await saveFile(this.name, draft.text, overwrite ? "any" : draft.base);
    if (version) this.keep({ base: { text: draft.text, version } });
    return version !== undefined;
  }

  private blocksEdited(): void {
    if (!this.canvas) return;
    this.canvas.refresh();
    const { scripts, loose, ids } = this.canvas.read();
    if (this.shown === undefined) return;
    this.keep({ loose });
    if (signature(scripts, ids) !== this.shown || this.ahead === "blocks") this.follow("blocks", 0);
  }

  private follow(side: "text" | "blocks", delay: number): void {
    this.edits++;
    this.ahead = side;
    if (delay > 0) this.update({ review: undefined });
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.catchUpQuietly(), delay);
  }

  private catchUpQuietly(): void {
    this.catchUp().catch((problem: unknown) => {
      this.update({ failure: problem instanceof Error ? problem.message : String(problem) });
      if (this.canvas && this.ahead) this.follow(this.ahead, RETRY_MILLIS);
    });
  }

  private async catchUp(): Promise<void> {
    clearTimeout(this.timer);
    // An answer about anything but the latest edit is dropped, and the question asked again.
    while (this.ahead) {
      const edits = this.edits;
      const apply = await (this.ahead === "text" ? this.readText() : this.readBlocks());
      if (edits === this.edits) {
        this.edits++;
        this.ahead = undefined;
        apply();
      }
    }
  }

  private async readText() {
    const { scripts, ...review } = await parse(this.state.get().draft.text);
    return () => {
      const { canvas } = this;
      if (canvas && scripts && review.digest !== this.shownDigest) {
        canvas.show(scripts, this.shown === undefined ? this.state.get().draft.loose : undefined);
        const read = canvas.read();
        this.shown = signature(read.scripts, read.ids);
        this.shownDigest = review.digest;
      }
      // Blocks can make a text that does not parse, and they are then still its true picture.
      const inStep = scripts !== undefined || this.state.get().inStep;
      this.update({ review, inStep, failure: undefined });
    };
  }

  private async readBlocks() {
    if (!this.canvas) return () => undefined;
    const { scripts, ids } = this.canvas.read();
    const { text, lines, ...review } = await print(scripts);
    return () => {
      this.shown = signature(scripts, ids);
      this.shownDigest = review.digest;
      this.canvas?.setLines(ids, lines);
      this.keep({ text });
      this.update({ review, inStep: true, failure: undefined });
    };
  }

  private keep(change: Partial<Draft>): void {
    const draft = { ...this.state.get().draft, ...change };
    this.update({ draft, fragile: !keepDraft(this.name, draft) });
  }

  private update(change: Partial<EditorState>): void {
    this.state.set({ ...this.state.get(), ...change });
  }
}

const signature = (...parts: unknown[]) => JSON.stringify(parts);
