/** Turns syntax trees into blocks, and back. */
import { fieldName, inputName, optionsOf, shadowFor, type BlockState } from "./blocks";
import { formOf, isField, isInput, type Grammar, type Node } from "./till";

/** What an input holds with no block dropped in it. */
const PLAIN = new Set(["NUMBER", "TRUTH"]);

function fillSlots(grammar: Grammar, node: Node, state: BlockState, option = "") {
  const slots = formOf(grammar, node.form).parts.filter(isInput);
  node.fields?.forEach((value, index) => {
    state.fields = { ...state.fields, [fieldName(index, option)]: value };
  });
  slots.forEach((slot, index) => {
    const input = node.inputs?.[index];
    const block = input && toBlock(grammar, input);
    state.inputs = {
      ...state.inputs,
      [inputName(index, option)]:
        block && PLAIN.has(block.type) ? { shadow: block } : { shadow: shadowFor(slot), block },
    };
  });
}

function toStack(grammar: Grammar, nodes: Node[] = []): BlockState | undefined {
  return nodes.reduceRight<BlockState | undefined>(
    (next, node) => ({ ...toBlock(grammar, node), ...(next && { next: { block: next } }) }),
    undefined,
  );
}

/** Makes a node's block. An input that the node leaves out gets its sample. */
export function toBlock(grammar: Grammar, node: Node): BlockState {
  const state: BlockState = { type: node.form };
  fillSlots(grammar, node, state);
  node.options?.forEach((option) => fillSlots(grammar, option, state, option.form));
  if (node.options) state.extraState = { options: node.options.map((option) => option.form) };
  for (const name of ["body", "otherwise"] as const) {
    const block = toStack(grammar, node[name]);
    if (block) state.inputs = { ...state.inputs, [name]: { block } };
  }
  return state;
}

function readSlots(grammar: Grammar, name: string, state: BlockState, option = ""): Node {
  const { parts } = formOf(grammar, name);
  return {
    form: name,
    fields: parts
      .filter(isField)
      .map((_, index) => String(state.fields?.[fieldName(index, option)])),
    inputs: parts.filter(isInput).map((slot, index) => {
      const held = state.inputs?.[inputName(index, option)];
      const input = held?.block ?? held?.shadow ?? shadowFor(slot);
      return readSlots(grammar, input.type, input);
    }),
  };
}

/** Returns the nodes of a stack of blocks. Each block's id goes in `ids`, in the order of the text. */
export function toNodes(grammar: Grammar, top: BlockState | undefined, ids: string[]): Node[] {
  const nodes: Node[] = [];
  for (let next = top; next; next = next.next?.block) {
    const state = next;
    ids.push(state.id ?? "");
    nodes.push({
      ...readSlots(grammar, state.type, state),
      options: optionsOf(state).map((option) => readSlots(grammar, option, state, option)),
      body: toNodes(grammar, state.inputs?.body?.block, ids),
      otherwise: toNodes(grammar, state.inputs?.otherwise?.block, ids),
    });
  }
  return nodes;
}
