/** The ways to write a matrix. */
import { at, generate, largest } from "../../support/arrays.ts";
import { clip, padEnd, padStart, textWidth } from "../../support/width.ts";
import { listSeparator } from "../format-real.ts";
import { withinWidth } from "../kinds/complex.ts";
import type { Style } from "../modes.ts";
import { typeset } from "../typeset.ts";
import type { Value } from "../value.ts";

export interface Written {
  readonly rows: number;
  readonly columns: number;
  readonly cell: (index: number) => Value;
  readonly style: Style;
}

/** Integer cells are plain decimals, except in the editor, where they must read back as integers. */
export function cellStyle(style: Style): Style {
  if (style.full && style.medium === "screen") return style;
  return { ...style, medium: "words", radix: style.radixAll ? style.radix : 10, zeros: false };
}

const textsOf = ({ rows, columns, cell }: Written, write: (cell: Value) => string): string[][] =>
  generate(rows, (row) => generate(columns, (column) => write(cell(row * columns + column))));

export function inFull(written: Written): string {
  const { style } = written;
  const rows = textsOf(written, (cell) => cell.show(style)).map((row) => `[ ${row.join(listSeparator(style))} ]`);
  return `[${rows.join("")}]`;
}

export function inTex(written: Written): string {
  const style: Style = { ...written.style, group: false, decimalPoint: "." };
  const lines = textsOf(written, (cell) => typeset(cell, style).text).map((row) => row.join(" & "));
  return `\\begin{pmatrix} ${lines.join(" \\\\ ")} \\end{pmatrix}`;
}

/** The line is cut between cells: half of one could be taken for another number. */
export function onOneLine({ rows, columns, cell, style: asked }: Written, width: number): string {
  const style = withinWidth(asked, width);
  const ending = `… ]] ${rows}×${columns}`;
  const room = width - ending.length;
  let [text, wholeCells] = ["[", ""];
  for (let index = 0; index < rows * columns && textWidth(text) <= width; index++) {
    const column = index % columns;
    text += column === 0 ? "[ " : listSeparator(style);
    if (index > 0 && textWidth(text) <= room) wholeCells = text;
    text += cell(index).abridged(style, 2 * width + 40);
    if (textWidth(text) < room && column === columns - 1) wholeCells = `${text} `;
    if (column === columns - 1) text += " ]";
  }
  if (textWidth(text) < width || rows === 0) return `${text}]`;
  return clip((wholeCells || (room >= 12 ? `[[ ${cell(0).abridged(style, room - 4)} ` : "[[ ")) + ending, width);
}

/** The cells that fit, aligned in columns between tall brackets. */
export function inColumns({ rows, columns, cell, style }: Written, width: number, height: number): string[] {
  const shown = Math.min(rows, height);
  let lines = generate(shown, () => "");
  for (let column = 0; column < columns; column++) {
    const texts = generate(shown, (row) => cell(row * columns + column).abridged(style, width - 6));
    const columnWidth = largest(texts, textWidth) + (column === 0 ? 0 : 2);
    const fits = textWidth(at(lines, 0)) + columnWidth + (column === columns - 1 ? 4 : 6) <= width;
    lines = lines.map((line, row) => line + (fits ? padStart(at(texts, row), columnWidth) : " …"));
    if (!fits) break;
  }
  if (shown < rows) lines[shown - 1] = padStart("⋮", textWidth(at(lines, 0)));
  return bracketed(lines);
}

function bracketed(lines: readonly string[]): string[] {
  const last = lines.length - 1;
  const brackets = (row: number): string => (last === 0 ? "[]" : row === 0 ? "⎡⎤" : row === last ? "⎣⎦" : "⎢⎥");
  return lines.map((line, row) => `${brackets(row).charAt(0)} ${line} ${brackets(row).charAt(1)}`);
}

/** Cells that are drawn on several lines, each in the middle of its row. Undefined if they do not fit. */
export function inBlocks({ rows, columns, cell, style }: Written, width: number): string[] | undefined {
  if (3 * columns > width) return undefined;
  const draw = (value: Value): string[] => value.drawn?.(style, width) ?? [value.abridged(style, width)];
  const blocks = generate(rows, (row) => generate(columns, (column) => draw(cell(row * columns + column))));
  const widths = generate(columns, (column) => largest(blocks, (row) => largest(at(row, column), textWidth)));
  const isTall = blocks.flat().some((block) => block.length > 1);
  const lines = blocks.flatMap((row, index) => {
    const height = largest(row, (block) => block.length);
    const part = (block: string[], y: number, column: number): string => {
      const line = block[y - ((height - block.length + 1) >> 1)] ?? "";
      return padStart(padEnd(line, largest(block, textWidth)), at(widths, column));
    };
    const drawn = generate(height, (y) => row.map((block, column) => part(block, y, column)).join("   "));
    return isTall && index > 0 ? [" ".repeat(textWidth(at(drawn, 0))), ...drawn] : drawn;
  });
  return textWidth(at(lines, 0)) + 4 <= width ? bracketed(lines) : undefined;
}
