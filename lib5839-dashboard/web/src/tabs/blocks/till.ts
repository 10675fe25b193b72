/** Till as the server describes it. Only the server parses and prints it. */
import { api, request } from "../../api/client";

export interface Part {
  kind:
    "word" | "number" | "condition" | "choice" | "name" | "text" | "variable" | "digits" | "remark";
  /** The word itself, or what a new block holds here. */
  sample: string;
  /** The words of a choice, or the menu of a name. */
  choices: string[];
}

export interface Form {
  form: string;
  topic: string;
  shape: "event" | "command" | "wrapper" | "option" | "number" | "condition";
  parts: Part[];
  options: string[];
}

export type Grammar = ReadonlyMap<string, Form>;

/** The names that the robot offers, by menu. A lift's presets are under "PRESET/lift". */
export type Menus = Partial<Record<string, string[]>>;

export interface Node {
  form: string;
  line?: number;
  fields?: string[];
  inputs?: Node[];
  options?: Node[];
  body?: Node[];
  otherwise?: Node[];
}

export interface Problem {
  /** From 1, or 0 for the whole program. */
  line: number;
  reason: string;
}

export interface Review {
  /** Stands for the text, if it parses. The robot logs the same for each program that it has. */
  digest?: string;
  problem?: Problem;
}

export async function loadGrammar(): Promise<Grammar> {
  return new Map((await api.get<Form[]>("till/grammar")).map((form) => [form.form, form]));
}

export async function parse(text: string) {
  const response = await request("till/parse", { method: "POST", body: text });
  return (await response.json()) as Review & { scripts?: Node[] };
}

/** Returns the text, and the line of each event and command in order. */
export function print(scripts: Node[]) {
  return api.post<Review & { text: string; lines: number[] }>("till/print", scripts);
}

export function formOf(grammar: Grammar, name: string): Form {
  const form = grammar.get(name);
  if (!form) throw new Error(`Till has no form ${name}`);
  return form;
}

export const isInput = ({ kind }: Part) => kind === "number" || kind === "condition";
export const isField = (part: Part) => part.kind !== "word" && !isInput(part);
export const hasBody = ({ shape }: Form) => shape === "event" || shape === "wrapper";

/** Returns the lines of the events and commands, in the order of the text. */
export function linesOf(nodes: Node[] = []): number[] {
  return nodes.flatMap((node) => [
    node.line ?? 0,
    ...linesOf(node.body),
    ...linesOf(node.otherwise),
  ]);
}

/** Reads a message of the robot's, such as "blocks/a.till, line 4: reason". */
export function problemIn(message: string | undefined): Problem | undefined {
  if (!message) return undefined;
  const [, line, reason] = /(?:^|\.till, )line (\d+): (.*)$/s.exec(message) ?? [];
  return { line: Number(line ?? 0), reason: reason ?? message };
}
