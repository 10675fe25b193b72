import * as Blockly from "blockly/core";
import { live } from "../../live/live";
import { toBlock } from "./convert";
import { namesIn } from "./fields";
import { isField, type Form, type Grammar, type Menus, type Node } from "./till";

/** Each is dark enough for white text. */
const COLORS = {
  events: "#a16207",
  drive: "#2563eb",
  mechanisms: "#7c3aed",
  motors: "#4f46e5",
  sensors: "#0e7490",
  controller: "#be185d",
  control: "#c2410c",
  maths: "#15803d",
  variables: "#a21caf",
};

export const THEME = Blockly.Theme.defineTheme("dashboard", {
  name: "dashboard",
  blockStyles: Object.fromEntries(
    Object.entries({ ...COLORS, note: "#475569" }).map(([name, colourPrimary]) => [
      name,
      { colourPrimary },
    ]),
  ),
  componentStyles: {
    workspaceBackgroundColour: "#0d1117",
    toolboxBackgroundColour: "#151b25",
    toolboxForegroundColour: "#e6eaf2",
    flyoutBackgroundColour: "#1e2633",
    flyoutForegroundColour: "#94a0b4",
    flyoutOpacity: 1,
    scrollbarColour: "#3a465a",
    insertionMarkerColour: "#ffffff",
  },
  fontStyle: { family: "Inter, system-ui, sans-serif", weight: "550", size: 12 },
});

/** Returns a form as it stands in its drawer, unless the robot has nothing for it to name. */
function sampleOf(form: Form, menus: Menus): Node[] {
  const fields: string[] = [];
  for (const part of form.parts.filter(isField)) {
    const value = part.kind === "name" ? namesIn(menus, part, fields[0] ?? "")[0] : part.sample;
    if (value === undefined) return [];
    fields.push(value);
  }
  return [{ form: form.form, fields }];
}

export function toolboxFor(grammar: Grammar, menus: Menus, variables: string[]) {
  const strafes = live.documents.get()?.robot.holonomic;
  const samples = (form: Form): Node[] =>
    form.topic === "variables" && variables.length > 0
      ? variables
          .slice(0, form.form === "VARIABLE" ? undefined : 1)
          .map((name) => ({ form: form.form, fields: [name] }))
      : sampleOf(form, menus);
  const drawers = Object.entries(COLORS).map(([topic, colour]) => ({
    kind: "category",
    name: topic.charAt(0).toUpperCase() + topic.slice(1),
    colour,
    contents: [...grammar.values()]
      .filter((form) => form.topic === topic && form.shape !== "option")
      .filter((form) => strafes || form.form !== "HOLONOMIC")
      .flatMap(samples)
      .map((node) => ({ kind: "block", gap: 14, ...toBlock(grammar, node) })),
  }));
  return {
    kind: "categoryToolbox",
    contents: drawers.filter(({ contents }) => contents.length > 0),
  };
}
