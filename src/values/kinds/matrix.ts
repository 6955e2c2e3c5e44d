import * as C from "../../numeric/arithmetic/complex.ts";
import type { Complex } from "../../numeric/arithmetic/complex.ts";
import * as Linear from "../../numeric/linear/linear.ts";
import * as M from "../../numeric/linear/matrix.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate, largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { counted, quoted } from "../../support/text.ts";
import { clip, padStart } from "../../support/width.ts";
import { formatReal, listSeparator } from "../format-real.ts";
import type { Env, Kind, ReadLiteral } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Abilities, type Json, Value } from "../value.ts";
import { ComplexValue, asComplex, complex, formatComplex, withinWidth } from "./complex.ts";
import { IntegerValue, integer } from "./integer.ts";
import { asWhole, real } from "./real.ts";

/** `whole` marks a matrix made of integers, such as a list of factors: it shows all their digits and unpacks to them. */
export type Cells = M.Matrix & { readonly whole?: boolean };

export class MatrixValue extends Value<Cells> {
  get kind(): string {
    return "matrix";
  }

  get abilities(): Abilities {
    return { units: true, formula: true };
  }

  get noun(): string {
    return `a ${this.value.im ? "complex" : "real"} matrix ${M.shapeOf(this.value)}`;
  }

  /** As numbers, if it holds nothing else. Fractions are given so many digits that their rounding cannot show. */
  numbers(context: R.Context): M.Matrix | undefined {
    return context && this.value;
  }

  cellValue(index: number): Value {
    const z = M.cellAt(this.value, index);
    return this.value.im ? complex(z) : this.value.whole ? integer(R.toBigInt(z.re)) : real(z.re);
  }

  cellText(row: number, column: number, style: Style): string {
    const z = M.cell(this.value, row, column);
    if (this.value.im) return formatComplex(z, style);
    if (!this.value.whole) return formatReal(z.re, style);
    return (style.full && style.medium === "screen" ? "#" : "") + z.re.toFixed();
  }

  private rowText(row: number, columns: number, style: Style): string {
    return `[ ${generate(columns, (column) => this.cellText(row, column, style)).join(listSeparator(style))} ]`;
  }

  show(style: Style): string {
    return `[${generate(this.value.rows, (row) => this.rowText(row, this.value.columns, style)).join("")}]`;
  }

  override abridged(fullStyle: Style, width: number): string {
    const style = withinWidth(fullStyle, width);
    const { rows, columns } = this.value;
    let text = "[";
    for (let index = 0; index < rows * columns && text.length <= width; index++) {
      const column = index % columns;
      text += column === 0 ? "[ " : listSeparator(style);
      text += this.cellText(Math.floor(index / columns), column, style) + (column === columns - 1 ? " ]" : "");
    }
    if (text.length < width) return `${text}]`;
    // The line is cut between cells: half of one could be taken for another number.
    const ending = `… ]] ${M.shapeOf(this.value)}`;
    const room = width - ending.length;
    const wholeCells = text.slice(0, text.lastIndexOf(" ", room - 1) + 1);
    const firstCell = (): string => `[[ ${this.cellValue(0).abridged(this.cellStyle(style), room - 4)} `;
    return clip((wholeCells.length > 3 ? wholeCells : room >= 12 ? firstCell() : "[[ ") + ending, width);
  }

  /** The cells that fit, aligned in columns between tall brackets. */
  private grid(style: Style, width: number, height: number): string[] {
    const rows = Math.min(this.value.rows, height);
    let lines = generate(rows, () => "");
    for (let column = 0; column < this.value.columns; column++) {
      const texts = generate(rows, (row) =>
        this.cellValue(row * this.value.columns + column).abridged(style, width - 6),
      );
      const columnWidth = largest(texts, (text) => text.length) + (column === 0 ? 0 : 2);
      const fits = at(lines, 0).length + columnWidth + (column === this.value.columns - 1 ? 4 : 6) <= width;
      lines = lines.map((line, row) => line + (fits ? padStart(at(texts, row), columnWidth) : " …"));
      if (!fits) break;
    }
    if (rows < this.value.rows) lines[rows - 1] = padStart("⋮", at(lines, 0).length);
    const brackets = (row: number): string => (rows === 1 ? "[]" : row === 0 ? "⎡⎤" : row === rows - 1 ? "⎣⎦" : "⎢⎥");
    return lines.map((line, row) => `${brackets(row).charAt(0)} ${line} ${brackets(row).charAt(1)}`);
  }

  override drawn(style: Style, width: number): string[] | undefined {
    if (style.language !== "big" || this.value.rows > 50) return undefined;
    const lines = this.grid(this.cellStyle(style), width, this.value.rows);
    return lines.some((line) => line.includes("…")) ? undefined : lines;
  }

  override inspect(style: Style, width: number, height: number): string[] {
    const roomy = this.grid(this.cellStyle(style), width, Math.max(1, height));
    if (!roomy.some((line) => line.includes("…")) || height < 2) return roomy;
    return [
      ...this.grid({ ...this.cellStyle(style), notation: "digits", places: 4 }, width, height - 1),
      "to 4 digits",
    ];
  }

  private cellStyle(style: Style): Style {
    return { ...style, medium: "words", radix: 10, zeros: false };
  }

  override parts(): Value[] {
    checkLimit("stackLevels", this.value.re.length);
    return this.value.re.map((_, index) => this.cellValue(index));
  }

  fields(): Record<string, Json> {
    const { rows, columns } = this.value;
    const cell = (index: number): Json => {
      const fields = this.cellValue(index).fields();
      return fields.value ?? fields;
    };
    return {
      rows,
      columns,
      cells: generate(rows, (row) => generate(columns, (column) => cell(row * columns + column))),
    };
  }

  override get bytes(): number {
    return this.value.re.length * R.bytes(at(this.value.re, 0)) * (this.value.im ? 2 : 1);
  }
}

export function matrix(cells: Cells): MatrixValue {
  cells.re.forEach(R.checkRange);
  cells.im?.forEach(R.checkRange);
  return new MatrixValue(cells);
}

/** A matrix of numbers in reading order. Fractions are rounded to the precision. */
export function matrixOf(values: readonly Value[], columns: number, env: Env): MatrixValue {
  const anyComplex = values.some((value) => value instanceof ComplexValue);
  const cells = M.build(values.length / columns, columns, anyComplex, (row, column) => {
    const value = at(values, row * columns + column);
    const z = asComplex(value, env) ?? fail("type", `a matrix holds numbers, not ${value.noun}`);
    return value.kind === "fraction" ? C.round(z, env) : z;
  });
  return matrix({ ...cells, whole: values.every((value) => value instanceof IntegerValue) });
}

const ROW = /\s*\[([^[\]]*)\]\s*,?\s*/y;

function rowTexts(inside: string): string[] {
  if (!inside.includes("[")) return [inside];
  const rows: string[] = [];
  for (ROW.lastIndex = 0; ROW.lastIndex < inside.length;) {
    rows.push(ROW.exec(inside)?.[1] ?? fail("syntax", "a matrix is rows in brackets, like [[1, 2][3, 4]]"));
  }
  return rows;
}

function read(text: string, env: Env, inner: ReadLiteral): Value | undefined {
  if (!text.startsWith("[") || !text.endsWith("]")) return undefined;
  const rows = rowTexts(text.slice(1, -1)).map((row) => row.split(row.includes("(") ? /,(?![^(),]*\))/ : ","));
  const columns = at(rows, 0).length;
  checkLimit("matrixCells", rows.length * columns);
  const cells = rows.flatMap((row, index) => {
    if (row.length !== columns)
      fail("shape", `row ${index + 1} has ${counted(row.length, "cell")}, and row 1 has ${columns}`);
    return row.map((cell) => inner(cell.trim()) ?? fail("syntax", `the cell ${quoted(cell.trim())} is not a number`));
  });
  return matrixOf(cells, columns, env);
}

type Cellwise = (z: Complex, w: Complex, context: R.Context) => Complex;

/** Two matrices go to `both`; a number and a matrix go cell by cell. */
function withNumbers(cellwise: Cellwise, both?: (a: M.Matrix, b: M.Matrix, env: Env) => M.Matrix) {
  return (a: Value, b: Value, env: Env): Value | undefined => {
    if (a instanceof MatrixValue && b instanceof MatrixValue) {
      return matrix(both?.(a.value, b.value, env) ?? M.zip(a.value, b.value, (z, w) => cellwise(z, w, env)));
    }
    const [grid, other] = a instanceof MatrixValue ? [a, b] : [b as MatrixValue, a];
    const number = asComplex(other, env);
    if (!number) return undefined;
    const combine = (z: Complex): Complex => (grid === a ? cellwise(z, number, env) : cellwise(number, z, env));
    return matrix(M.map(grid.value, M.anyComplex(grid.value) || other instanceof ComplexValue, combine));
  };
}

const multiply = withNumbers(C.mul, M.multiply);
const divide = withNumbers(C.div, Linear.divide);

export const matrixKind: Kind<Cells> = {
  read,
  from: (value) => (value instanceof MatrixValue ? value.value : undefined),
  arithmetic: {
    add: withNumbers(C.add),
    sub: withNumbers(C.sub),
    mul: multiply,
    div(a, b, env) {
      if (a instanceof MatrixValue || !(b instanceof MatrixValue)) return divide(a, b, env);
      return multiply(a, matrix(Linear.inverse(b.value, R.guarded(env))), env);
    },
    pow(a, b, env) {
      if (!(a instanceof MatrixValue)) return undefined;
      return matrix(Linear.power(a.value, asWhole(b) ?? fail("type", "a matrix needs a whole exponent"), env));
    },
  },
};
