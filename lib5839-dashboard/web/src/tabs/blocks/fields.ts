import * as Blockly from "blockly/core";
import { clamp, parseNumber } from "../../ui/units";
import type { Menus, Part } from "./till";

const LARGEST_NUMBER = 1e9;

/** Returns a menu's names. Presets are those of the lift that the same block names first. */
export function namesIn(menus: Menus, part: Part, first: string): string[] {
  const menu = part.choices[0] ?? "";
  return menus[menu === "PRESET" ? `${menu}/${first}` : menu] ?? [];
}

/** A menu that keeps a name which the robot lacks, so that it is reported and never swapped. */
class NameField extends Blockly.FieldDropdown {
  constructor(private readonly names: (block: Blockly.Block | null) => string[]) {
    super([["", ""]]);
  }

  override getOptions(): Blockly.MenuOption[] {
    const current = this.getValue() ?? "";
    // Blockly's constructor asks before this class's own fields are set.
    const offered = (this.names as NameField["names"] | undefined)?.(this.getSourceBlock()) ?? [];
    return (offered.includes(current) ? offered : [...offered, current]).map((name) => [
      name,
      name,
    ]);
  }

  protected override doClassValidation_(name?: string): string | null {
    return name ?? null;
  }

  protected override getText_(): string {
    return this.getValue() ?? "";
  }
}

/** A "more" whose menu puts an option on its block, or takes it off again. */
export class OptionsField extends Blockly.FieldDropdown {
  constructor(
    choices: () => Blockly.MenuOption[],
    private readonly toggle: (option: string) => void,
  ) {
    super(choices);
    this.setTooltip("Add or remove an option");
  }

  protected override onItemSelected_(_menu: Blockly.Menu, item: Blockly.MenuItem): void {
    this.toggle(String(item.getValue()));
  }

  protected override doClassValidation_(): string {
    return "more";
  }

  protected override getText_(): string {
    return "more";
  }
}

/** Blockly's own drops commas, and so would take "1,5" for 15. */
class NumberField extends Blockly.FieldNumber {
  protected override doClassValidation_(typed?: unknown): number | null {
    const number = parseNumber(String(typed));
    return number === undefined ? null : clamp(number, -LARGEST_NUMBER, LARGEST_NUMBER);
  }
}

function variableName(typed: string): string | null {
  const name = typed.trim().replace(/[^\p{L}\p{M}\p{N}_]/gu, "_");
  return /^[\p{L}_]/u.test(name) ? name : null;
}

export function makeField(part: Part, menus: () => Menus): Blockly.Field {
  switch (part.kind) {
    case "choice":
      return new Blockly.FieldDropdown(part.choices.map((word) => [word, word]));
    case "name":
      return new NameField((block) =>
        namesIn(menus(), part, String(block?.getFieldValue("field0"))),
      );
    case "digits":
      return new NumberField(0);
    case "variable":
      return new Blockly.FieldTextInput(part.sample, variableName, { spellcheck: false });
    default:
      return new Blockly.FieldTextInput(part.sample, (text) => text.replace(/\p{Cc}/gu, " "));
  }
}
