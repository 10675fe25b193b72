/** Makes a kind of block from each form of the grammar. */
import * as Blockly from "blockly/core";
import { makeField, OptionsField } from "./fields";
import { HELP } from "./help";
import {
  formOf,
  hasBody,
  isField,
  isInput,
  type Form,
  type Grammar,
  type Menus,
  type Part,
} from "./till";

export type BlockState = Blockly.serialization.blocks.State;

const CHECKS: Partial<Record<string, string>> = { number: "Number", condition: "Boolean" };
const MENU_INPUT = "options";

/** A slot is named by its place. One of an option has that option's form before it. */
export const fieldName = (index: number, option = "") => `${option}field${index}`;
export const inputName = (index: number, option = "") => `${option}input${index}`;

export function optionsOf(state: BlockState): string[] {
  return (state.extraState as { options?: string[] } | undefined)?.options ?? [];
}

/** Returns what stands in an input until a block is dropped there. */
export function shadowFor(part: Part): BlockState {
  return part.kind === "number"
    ? { type: "NUMBER", fields: { [fieldName(0)]: Number(part.sample) } }
    : { type: "TRUTH" };
}

/** Adds a form's words and slots to a block, and returns the names of the rows that hold them. */
function addParts(block: Blockly.Block, form: Form, menus: () => Menus, option = ""): string[] {
  const rows: string[] = [];
  let waiting: [field: Blockly.Field | string, name?: string][] = [];
  const flush = (row: Blockly.Input) => {
    waiting.forEach(([field, name]) => row.appendField(field, name));
    waiting = [];
    rows.push(row.name);
  };
  for (const part of form.parts) {
    const last = waiting.at(-1);
    if (isInput(part)) {
      const name = inputName(form.parts.filter(isInput).indexOf(part), option);
      flush(block.appendValueInput(name).setCheck(CHECKS[part.kind] ?? null));
    } else if (isField(part)) {
      const name = fieldName(form.parts.filter(isField).indexOf(part), option);
      waiting.push([makeField(part, menus), name]);
    } else if (typeof last?.[0] === "string") {
      last[0] += ` ${part.sample}`;
    } else if (part.sample !== "(" && part.sample !== ")") {
      waiting.push([part.sample]);
    }
  }
  if (waiting.length > 0) flush(block.appendDummyInput(`${option}rest`));
  return rows;
}

/** Lets a block carry options, each on a row of its own. */
function allowOptions(block: Blockly.Block, form: Form, grammar: Grammar, menus: () => Menus) {
  const shown = new Map<string, string[]>();
  const chosen = () => form.options.filter((option) => shown.has(option));

  const add = (option: string) => {
    const optionForm = formOf(grammar, option);
    const later = form.options.slice(form.options.indexOf(option)).find((one) => shown.has(one));
    const before = shown.get(later ?? "")?.[0] ?? (hasBody(form) ? "body" : null);
    const rows = [block.appendEndRowInput(`${option}break`).name];
    rows.push(...addParts(block, optionForm, menus, option));
    if (before) rows.forEach((row) => block.moveInputBefore(row, before));
    optionForm.parts.filter(isInput).forEach((part, index) => {
      block.getInput(inputName(index, option))?.connection?.setShadowState(shadowFor(part));
    });
    shown.set(option, rows);
  };

  const show = (options: string[]) => {
    for (const option of form.options) {
      if (options.includes(option) && !shown.has(option)) add(option);
      if (!options.includes(option)) {
        shown.get(option)?.forEach((row) => block.removeInput(row));
        shown.delete(option);
      }
    }
  };

  const toggle = (option: string) => {
    const before = JSON.stringify({ options: chosen() });
    Blockly.Events.setGroup(true);
    show(shown.has(option) ? chosen().filter((one) => one !== option) : [...chosen(), option]);
    const after = JSON.stringify({ options: chosen() });
    Blockly.Events.fire(new Blockly.Events.BlockChange(block, "mutation", null, before, after));
    Blockly.Events.setGroup(false);
  };

  const choices = (): Blockly.MenuOption[] =>
    form.options.map((option) => {
      const words = formOf(grammar, option).parts.map((part) =>
        isInput(part) ? "…" : part.sample,
      );
      return [`${shown.has(option) ? "−" : "+"} ${words.join(" ")}`, option];
    });

  block.appendDummyInput(MENU_INPUT).appendField(new OptionsField(choices, toggle), MENU_INPUT);
  block.saveExtraState = () => ({ options: chosen() });
  block.loadExtraState = (state: { options?: string[] }) => show(state.options ?? []);
}

function build(block: Blockly.Block, form: Form, grammar: Grammar, menus: () => Menus) {
  block.setInputsInline(true);
  block.setStyle(form.form === "COMMENT" ? "note" : form.topic);
  block.setTooltip(HELP[form.form] ?? "");
  addParts(block, form, menus);
  if (form.options.length > 0) allowOptions(block, form, grammar, menus);
  if (hasBody(form)) block.appendStatementInput("body");
  if (form.form === "IF_ELSE") {
    block.appendDummyInput().appendField("else");
    block.appendStatementInput("otherwise");
  }
  if (form.shape === "command" || form.shape === "wrapper") {
    block.setPreviousStatement(true);
    block.setNextStatement(true);
  } else if (form.shape === "event") {
    block.hat = "cap";
  } else {
    block.setOutput(true, CHECKS[form.shape]);
  }
}

export function defineBlocks(grammar: Grammar, menus: () => Menus): void {
  for (const form of grammar.values()) {
    if (form.shape !== "option") {
      Blockly.Blocks[form.form] = {
        init(this: Blockly.Block) {
          build(this, form, grammar, menus);
        },
      };
    }
  }
}
