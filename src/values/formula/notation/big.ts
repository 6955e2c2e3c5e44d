/** Draws a formula in two dimensions. */
import { at, generate, largest } from "../../../support/arrays.ts";
import { padEnd, textWidth } from "../../../support/width.ts";
import { FractionValue } from "../../kinds/fraction.ts";
import type { Style } from "../../modes.ts";
import type { Value } from "../../value.ts";
import { constantBinding, constantText, numberStyle } from "../constants.ts";
import { NORMAL } from "./dialects.ts";
import { Binding, type Call, type Expr, OPERATORS, columnsIn, fold, inRows, sizeOf } from "../expression.ts";
import { isSubscript } from "./print.ts";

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

/** The pairs for a single line, and for the top, the middle and the bottom of several. */
const ROUND = ["()", "⎛⎞", "⎜⎟", "⎝⎠"];
const SQUARE = ["[]", "⎡⎤", "⎢⎥", "⎣⎦"];

function bracketed(box: Box, pairs = ROUND): Box {
  const last = box.lines.length - 1;
  const pair = (row: number): string => at(pairs, last === 0 ? 0 : row === 0 ? 1 : row === last ? 3 : 2);
  return { ...box, lines: box.lines.map((line, row) => pair(row).charAt(0) + line + pair(row).charAt(1)) };
}

const listed = (boxes: readonly Box[]): Box =>
  beside(...boxes.flatMap((box, index) => (index === 0 ? [box] : [plain(", "), box])));

/** Tall cells have an empty line between their rows. */
function grid(rows: readonly (readonly Box[])[]): Box {
  const widths = at(rows, 0).map((_, column) => largest(rows, (row) => widthOf(at(row, column))));
  const padded = (cell: Box, column: number): Box[] => [
    plain(" ".repeat(at(widths, column) - widthOf(cell) + (column === 0 ? 1 : 2))),
    cell,
  ];
  const boxes = rows.map((row) => beside(...row.flatMap(padded), plain(" ")));
  const gap = boxes.some((box) => box.lines.length > 1) ? [" ".repeat(widthOf(at(boxes, 0)))] : [];
  const lines = boxes.flatMap((box, index) => (index === 0 ? box.lines : [...gap, ...box.lines]));
  return bracketed({ lines, baseline: boxes.length === 1 ? at(boxes, 0).baseline : (lines.length - 1) >> 1 }, SQUARE);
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

function drawCall(call: Call, args: readonly Drawing[]): Drawing {
  const { word } = call;
  const columns = columnsIn(word);
  if (columns) return { ...grid(inRows(args, columns)), binding: Binding.atom };
  if (isSubscript(call))
    return { ...beside(at(args, 0), bracketed(listed(args.slice(1)), SQUARE)), binding: Binding.atom };
  if (word === "div") return over(at(args, 0), at(args, 1));
  if (word === "sqrt") return { ...radical(at(args, 0)), binding: Binding.power };
  const operator = OPERATORS.get(word);
  if (!operator) {
    const box =
      args.length === 0
        ? plain(word === "pi" || word === "euler" ? word : `${word}()`)
        : beside(plain(word), bracketed(listed(args)));
    return { ...box, binding: Binding.atom };
  }
  const { binding, operands } = operator;
  const operand = (index: number): Box =>
    at(args, index).binding < at(operands, index) ? bracketed(at(args, index)) : at(args, index);
  const symbol = plain(NORMAL.operators[word] ?? "");
  if (word === "pow") return { ...raised(operand(0), at(args, 1)), binding };
  // A space keeps the sign apart from a fraction's bar.
  if (word === "neg") return { ...beside(plain(operand(0).lines.length > 2 ? "- " : "-"), operand(0)), binding };
  if (args.length === 2) return { ...beside(operand(0), symbol, operand(1)), binding };
  return { ...(word === "fact" ? beside(operand(0), symbol) : beside(symbol, operand(0))), binding };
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
          ? drawCall(expr, args)
          : drawConstant(expr.value, numbers, width);
    return widthOf(part) <= width && part.lines.length <= MOST_LINES ? part : undefined;
  });
  return drawing && [...drawing.lines];
}
