import * as Blockly from "blockly/core";
import * as English from "blockly/msg/en";
import { defineBlocks, fieldName, type BlockState } from "./blocks";
import { toBlock, toNodes } from "./convert";
import { linesOf, type Grammar, type Menus, type Node } from "./till";
import { THEME, toolboxFor } from "./toolbox";

// vite.config.js packs Blockly's images here.
const MEDIA = import.meta.env.DEV
  ? "/node_modules/blockly/media/"
  : `/assets/blockly-${Blockly.VERSION.replaceAll(".", "-")}/`;
const MARGIN = 28;
const SCRIPT_GAP = 44;
const NOTE_GAP = 30;

Blockly.setLocale(English as unknown as Record<string, string>);

// Till has no words for these, so a saved program would lose them.
for (const item of ["blockComment", "blockDisable", "blockInline", "blockHelp"]) {
  if (Blockly.ContextMenuRegistry.registry.getItem(item)) {
    Blockly.ContextMenuRegistry.registry.unregister(item);
  }
}

/** The Blockly workspace, seen as a syntax tree whose commands have lines. */
export class Canvas {
  readonly workspace: Blockly.WorkspaceSvg;
  private readonly resizes: ResizeObserver;
  private blocksByLine = new Map<number, string>();
  private menus: Menus = {};
  private drawers = "";
  private untidy = false;

  /** `onEdit` is called after each change by the user, and never for {@link show}. */
  constructor(
    private readonly element: HTMLElement,
    private readonly grammar: Grammar,
    onEdit: () => void,
  ) {
    defineBlocks(grammar, () => this.menus);
    this.workspace = Blockly.inject(element, {
      toolbox: toolboxFor(grammar, {}, []),
      renderer: "zelos",
      theme: THEME,
      media: MEDIA,
      sounds: false,
      trashcan: false,
      comments: false,
      collapse: false,
      disable: false,
      grid: { spacing: 32, length: 2, colour: "#283243" },
      move: { scrollbars: true, drag: true, wheel: true },
      zoom: { startScale: 0.72, minScale: 0.3, maxScale: 1.5, scaleSpeed: 1.15, pinch: true },
    });
    this.workspace.addChangeListener((event) => {
      if (!event.isUiEvent && !this.workspace.isDragging()) onEdit();
    });
    this.resizes = new ResizeObserver(() => {
      Blockly.svgResize(this.workspace);
      if (this.untidy) this.arrange();
    });
    this.resizes.observe(element);
  }

  dispose(): void {
    this.resizes.disconnect();
    this.workspace.hideChaff();
    this.workspace.dispose();
  }

  setMenus(menus: Menus): void {
    this.menus = menus;
    this.refresh();
  }

  /** Replaces the program's blocks. Loose ones stay, unless others are given. */
  show(scripts: Node[], loose?: BlockState[]): void {
    this.quietly(() => {
      this.workspace.hideChaff();
      (loose ? this.workspace.getTopBlocks() : this.scripts()).forEach((top) => top.dispose());
      // Until they are arranged, their heights only keep their order.
      const made = scripts.map((node, y) => ({ ...toBlock(this.grammar, node), x: MARGIN, y }));
      for (const state of [...made, ...(loose ?? [])]) {
        Blockly.serialization.blocks.append(state, this.workspace);
      }
    });
    this.workspace.clearUndo();
    this.arrange(/* toTop= */ loose !== undefined);
    this.refresh();
    this.setLines(this.read().ids, linesOf(scripts));
  }

  /** Returns the program, its blocks' ids in the order of the text, and the blocks outside it. */
  read() {
    const ids: string[] = [];
    const scripts = this.scripts();
    const save = (top: Blockly.Block) =>
      Blockly.serialization.blocks.save(top, { addCoordinates: true }) ?? [];
    return {
      scripts: scripts.flatMap(save).flatMap((top) => toNodes(this.grammar, top, ids)),
      ids,
      loose: this.workspace
        .getTopBlocks()
        .filter((top) => !scripts.includes(top))
        .flatMap(save),
    };
  }

  setLines(ids: string[], lines: number[]): void {
    this.blocksByLine = new Map(lines.map((line, index) => [line, ids[index] ?? ""]));
  }

  /** Gives a class to the blocks of some lines, and takes it from all others. */
  mark(className: string, lines: readonly number[]): void {
    this.element
      .querySelectorAll(`.${className}`)
      .forEach((old) => old.classList.remove(className));
    lines.forEach((line) => this.blockAt(line)?.pathObject.svgPath.classList.add(className));
  }

  reveal(line: number): void {
    const block = this.blockAt(line);
    if (block) this.workspace.centerOnBlock(block.id, true);
  }

  /** Dims the loose blocks, and offers the robot's names and the program's variables. */
  refresh(): void {
    const scripts = this.scripts();
    const blocks = this.workspace.getAllBlocks();
    for (const block of blocks) {
      block
        .getSvgRoot()
        .classList.toggle("till-loose", !block.getParent() && !scripts.includes(block));
    }
    const variables = blocks
      .filter(({ type }) => type === "SET" || type === "CHANGE")
      .map((block) => String(block.getFieldValue(fieldName(0))));
    const toolbox = toolboxFor(this.grammar, this.menus, [...new Set(variables)].sort());
    if (JSON.stringify(toolbox) !== this.drawers) {
      this.drawers = JSON.stringify(toolbox);
      this.workspace.updateToolbox(toolbox);
    }
  }

  /** Returns the events and the notes between them, from the top down. */
  private scripts(): Blockly.BlockSvg[] {
    const height = (block: Blockly.Block) => block.getRelativeToSurfaceXY().y;
    return this.workspace
      .getTopBlocks()
      .filter(
        (top) =>
          this.grammar.get(top.type)?.shape === "event" ||
          top.getDescendants(false).every(({ type }) => type === "COMMENT"),
      )
      .sort((a, b) => height(a) - height(b));
  }

  private arrange(toTop = true): void {
    // A hidden workspace measures its text as nothing.
    this.untidy = this.element.clientWidth === 0;
    if (this.untidy) return;
    this.quietly(() => {
      let y = MARGIN;
      for (const top of this.scripts()) {
        top.getDescendants(false).forEach((block) => void block.queueRender());
        Blockly.renderManagement.triggerQueuedRenders();
        top.moveTo(new Blockly.utils.Coordinate(MARGIN, y));
        y += top.getHeightWidth().height + (top.type === "COMMENT" ? NOTE_GAP : SCRIPT_GAP);
      }
    });
    if (toTop) this.workspace.scroll(0, 0);
  }

  private blockAt(line: number): Blockly.BlockSvg | null {
    return this.workspace.getBlockById(this.blocksByLine.get(line) ?? "");
  }

  private quietly(work: () => void): void {
    Blockly.Events.disable();
    try {
      work();
    } finally {
      Blockly.Events.enable();
    }
  }
}
