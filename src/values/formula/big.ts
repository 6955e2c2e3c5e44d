/** Draws a formula in two dimensions. */
import { at, generate, largest } from "../../support/arrays.ts";
import { padEnd, textWidth } from "../../support/width.ts";
import { FractionValue } from "../kinds/fraction.ts";
import type { Style } from "../modes.ts";
import type { Value } from "../value.ts";
import { constantBinding, constantText, numberStyle } from "./constants.ts";
import { NORMAL } from "./dialects.ts";
import { Binding, type Expr, OPERATORS, fold, sizeOf } from "./expression.ts";

/** Lines of one width. Boxes side by side are aligned on the line numbered `baseline`. */
interface Box {
  readonly lines: readonly string[];
  readonly baseline: number;
}

interface Drawing extends Box {
  readonly binding: number;
}

const MOST_LINES = 50;

const widthOf = (box: Box): number => textWidth(at(box.lines, 0));
const plain = (text: string): Box => ({ lines: [text], baseline: 0 });

function beside(...boxes: Box[]): Box {
  const baseline = largest(boxes, (box) => box.baseline);
  const height = baseline + largest(boxes, (box) => box.lines.length - box.baseline);
  const lineOf = (box: Box, row: number): string =>
    box.lines[row - baseline + box.baseline] ?? " ".repeat(widthOf(box));
  return { lines: generate(height, (row) => boxes.map((box) => lineOf(box, row)).join("")), baseline };
}

function bracketed(box: Box): Box {
  const last = box.lines.length - 1;
  const pair = (row: number): string => (last === 0 ? "()" : row === 0 ? "⎛⎞" : row === last ? "⎝⎠" : "⎜⎟");
  return { ...box, lines: box.lines.map((line, row) => pair(row).charAt(0) + line + pair(row).charAt(1)) };
}

function over(top: Drawing, bottom: Drawing): Drawing {
  // The main bar is the longest, or a fraction of fractions could be read in two ways.
  const stacked = [top, bottom].some((part) => /^-+$/.test(at(part.lines, part.baseline)));
  const width = Math.max(widthOf(top), widthOf(bottom)) + (stacked ? 2 : 0);
  const centred = (box: Box): string[] =>
    box.lines.map((line) => padEnd(" ".repeat((width - widthOf(box)) >> 1) + line, width));
  const lines = [...centred(top), "-".repeat(width), ...centred(bottom)];
  return { lines, baseline: top.lines.length, binding: Binding.power };
}

function raised(base: Box, exponent: Box): Box {
  return beside(base, { ...exponent, baseline: exponent.lines.length + base.baseline });
}

function radical(box: Box): Box {
  const stem = (row: number): string => (row === box.lines.length - 1 ? "\\| " : " | ");
  const lines = [`  ${"_".repeat(widthOf(box) + 1)}`, ...box.lines.map((line, row) => stem(row) + line)];
  return { lines, baseline: box.baseline + 1 };
}

function drawConstant(value: Value, style: Style, width: number): Drawing {
  if (value instanceof FractionValue) {
    const term = (n: bigint): Drawing => ({ ...plain(String(n)), binding: Binding.atom });
    return over(term(value.value.num), term(value.value.den));
  }
  const drawn = value.drawn?.(style, width);
  const lines = drawn ?? [constantText(value, style)];
  const widest = largest(lines, textWidth);
  const binding = constantBinding(value, at(lines, 0));
  return { lines: lines.map((line) => padEnd(line, widest)), baseline: (lines.length - 1) >> 1, binding };
}

function drawCall(word: string, args: readonly Drawing[]): Drawing {
  if (word === "div") return over(at(args, 0), at(args, 1));
  if (word === "sqrt") return { ...radical(at(args, 0)), binding: Binding.power };
  const operator = OPERATORS.get(word);
  if (!operator) {
    const list = args.flatMap((arg, index) => (index === 0 ? [arg] : [plain(", "), arg]));
    const box = args.length === 0 ? plain(word) : beside(plain(word), bracketed(beside(...list)));
    return { ...box, binding: Binding.atom };
  }
  const { binding, operands } = operator;
  const operand = (index: number): Box =>
    at(args, index).binding < at(operands, index) ? bracketed(at(args, index)) : at(args, index);
  const symbol = plain(NORMAL.operators[word] ?? "");
  if (word === "pow") return { ...raised(operand(0), at(args, 1)), binding };
  // A space keeps the sign apart from a fraction's bar.
  if (word === "neg") return { ...beside(plain(operand(0).lines.length > 2 ? "- " : "-"), operand(0)), binding };
  return { ...(word === "fact" ? beside(operand(0), symbol) : beside(operand(0), symbol, operand(1))), binding };
}

/** Undefined if the drawing does not fit. */
export function drawFormula(root: Expr, style: Style, width: number): string[] | undefined {
  if (sizeOf(root) > 1000) return undefined;
  const numbers = numberStyle(style);
  const drawing = fold<Drawing | undefined>(root, (expr, args) => {
    if (!args.every((arg) => arg !== undefined)) return undefined;
    const part =
      expr.type === "variable"
        ? { ...plain(expr.name), binding: Binding.atom }
        : expr.type === "call"
          ? drawCall(expr.word, args)
          : drawConstant(expr.value, numbers, width);
    return widthOf(part) <= width && part.lines.length <= MOST_LINES ? part : undefined;
  });
  return drawing && [...drawing.lines];
}
