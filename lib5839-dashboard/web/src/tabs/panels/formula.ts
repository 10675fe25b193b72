import type { Formula } from "../../api/types";
import { fixed } from "../../ui/units";

/** A formula's value. An unknown number is NaN. */
export type Result = number | boolean | string;

/** Gives a logged value by name. */
export type Lookup = (name: string) => number | string | null;

const ARITHMETIC = new Map<string, (a: number, b: number) => Result>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => (b === 0 ? NaN : a / b)],
  ["<", (a, b) => a < b],
  ["min", Math.min],
  ["max", Math.max],
  ["abs", Math.abs],
  ["format", (value, decimals) => (Number.isFinite(value) ? fixed(value, decimals) : "–")],
]);

export function evaluate(formula: Formula, lookUp: Lookup): Result {
  if (typeof formula !== "object") return formula;
  const [operator, ...operands] = formula;
  const all = operands.map((operand) => evaluate(operand, lookUp));
  const [first = NaN, second = NaN, third = NaN] = all;
  switch (operator) {
    case "number": {
      const value = lookUp(String(first));
      return typeof value === "number" ? value : NaN;
    }
    case "text":
      return String(lookUp(String(first)) ?? "–");
    case "join":
      return all.join("");
    case "=":
      return first === second;
    case "and":
      return first && second;
    case "or":
      return first || second;
    case "not":
      return !first;
    case "if":
      return first ? second : third;
    default:
      return ARITHMETIC.get(operator)?.(Number(first), Number(second)) ?? NaN;
  }
}
