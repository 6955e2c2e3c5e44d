/** A matrix and its cells. `kinds/matrix.ts` has what can be done with one. */
import * as M from "../../numeric/linear/matrix.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import { samePowers } from "../../units/powers.ts";
import { ComplexValue, asComplex, complex } from "../kinds/complex.ts";
import { IntegerValue } from "../kinds/integer.ts";
import { measured, withUnits } from "../kinds/quantity.ts";
import { RealValue, RoundedReal, asReal, looksRounded, real } from "../kinds/real.ts";
import { type Style, fullStyle } from "../modes.ts";
import { type Abilities, type Json, type Typeset, Value, listInPieces, showsTex } from "../value.ts";
import * as Layout from "./layout.ts";

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** Cells in reading order. */
export interface Grid extends Shape {
  readonly cells: readonly Value[];
}

export const shapeOf = ({ rows, columns }: Shape): string => `${rows}×${columns}`;

export abstract class MatrixValue extends Value<Shape> {
  get kind(): string {
    return "matrix";
  }

  get length(): number {
    return this.value.rows * this.value.columns;
  }

  abstract cellValue(index: number): Value;

  abstract get cells(): readonly Value[];

  /** As numbers, if it holds nothing else. Fractions are given so many digits that their rounding cannot show. */
  abstract numbers(context: R.Context): M.Matrix | undefined;

  /** Its cells as they are written, and the style to write them in. */
  written(style: Style): Layout.Written {
    return { ...this.value, cell: (index) => this.cellValue(index), style: Layout.cellStyle(style) };
  }

  show(style: Style): string {
    return showsTex(style) ? this.tex(style).text : Layout.inFull(this.written(style));
  }

  override tex(style: Style): Typeset {
    return { text: Layout.inTex(this.written(style)), binds: "atom" };
  }

  override abridged(style: Style, width: number): string {
    if (showsTex(style) && this.bytes < 100_000) return super.abridged(style, width);
    return Layout.onOneLine(this.written(style), width);
  }

  override drawn(style: Style, width: number): string[] | undefined {
    if (style.language !== "big" || this.value.rows > 50 || this.length === 0) return undefined;
    if (!asDense(this) && this.cells.some((cell) => cell.abilities.unknown))
      return Layout.inBlocks(this.written(style), width);
    const lines = Layout.inColumns(this.written(style), width, this.value.rows);
    return lines.some((line) => line.includes("…")) ? undefined : lines;
  }

  override inspect(style: Style, width: number, height: number): string[] {
    if (this.length === 0) return ["[]"];
    const roomy = Layout.inColumns(this.written(style), width, Math.max(1, height));
    if (!roomy.some((line) => line.includes("…")) || height < 2) return roomy;
    const short = this.written({ ...style, notation: "digits", places: 4 });
    return [...Layout.inColumns(short, width, height - 1), "to 4 digits"];
  }

  override parts(): Value[] {
    checkLimit("stackLevels", this.length);
    return [...this.cells];
  }

  protected abstract cellJson(cell: Value): Json;

  override save(): string | Json[] {
    return [this.kind, this.value.columns, ...this.cells.map((cell) => cell.save())];
  }

  override saveInPieces(): Iterable<string> {
    return listInPieces(this.savedItems());
  }

  private *savedItems(): Iterable<Json | Value> {
    yield* [this.kind, this.value.columns];
    for (let index = 0; index < this.length; index++) yield this.cellValue(index);
  }

  fields(): Record<string, Json> {
    const { rows, columns } = this.value;
    const cell = (index: number): Json => this.cellJson(this.cellValue(index));
    return { rows, columns, cells: generate(rows, (i) => generate(columns, (j) => cell(i * columns + j))) };
  }
}

/** The fast path: reals, or complex numbers, with no value around each. */
class DenseMatrix extends MatrixValue {
  declare readonly value: M.Matrix;

  /** `roundedTo` is the precision of the calculation that made it. */
  constructor(
    numbers: M.Matrix,
    private readonly roundedTo = Infinity,
  ) {
    super(numbers);
  }

  get abilities(): Abilities {
    return { units: true, formula: true, atom: true };
  }

  get noun(): string {
    return `a ${this.value.im ? "complex" : "real"} matrix ${shapeOf(this.value)}`;
  }

  cellValue(index: number): Value {
    if (this.value.im) return complex(M.cellAt(this.value, index));
    const x = at(this.value.re, index);
    return looksRounded(x, this.roundedTo) ? new RoundedReal(x) : new RealValue(x);
  }

  get cells(): Value[] {
    return generate(this.length, (index) => this.cellValue(index));
  }

  numbers(): M.Matrix {
    return this.value;
  }

  protected cellJson(cell: Value): Json {
    const fields = cell.fields();
    return fields.value ?? fields;
  }

  override save(): string | Json[] {
    const isMarked = !this.value.im && this.value.re.some((x) => looksRounded(x, this.roundedTo));
    return isMarked ? super.save() : this.show(fullStyle("screen"));
  }

  override get bytes(): number {
    return this.length * R.bytes(at(this.value.re, 0)) * (this.value.im ? 2 : 1);
  }
}

const isRealOrInteger = (cell: Value): boolean => cell instanceof RealValue || cell instanceof IntegerValue;

class MixedMatrix extends MatrixValue {
  declare readonly value: Grid;

  /** Found once, since the screen asks at each key. */
  private readonly all: { number: boolean; exact: boolean; units: boolean; formula: boolean; plain: boolean };
  private readonly size: number;

  constructor(grid: Grid) {
    super(grid);
    this.all = { number: true, exact: true, units: grid.cells.length > 0, formula: true, plain: true };
    const { all } = this;
    this.size = 100;
    for (const cell of grid.cells) {
      const { number = false, exact = false, units = false, formula = false, unknown } = cell.abilities;
      all.number &&= number;
      all.exact &&= exact;
      all.units &&= units;
      // A formula could not see the variables in a constant.
      all.formula &&= formula && !unknown;
      all.plain &&= isRealOrInteger(cell);
      this.size += cell.bytes;
    }
  }

  get abilities(): Abilities {
    return { units: this.all.units || undefined, formula: this.all.formula || undefined, atom: true };
  }

  get noun(): string {
    return this.length === 0 ? "an empty matrix" : `a matrix ${shapeOf(this.value)}`;
  }

  cellValue(index: number): Value {
    return at(this.cells, index);
  }

  get cells(): readonly Value[] {
    return this.value.cells;
  }

  numbers(context: R.Context): M.Matrix | undefined {
    return this.all.number && this.length > 0 ? denseOf(this.value, context) : undefined;
  }

  /** Integers alone show every digit and no separator. Beside reals they show as reals, so that the cells line up. */
  override written(style: Style): Layout.Written {
    const written = super.written(style);
    if (!this.all.plain || style.full) return written;
    if (this.all.exact) return { ...written, style: { ...written.style, group: false } };
    return { ...written, cell: (index) => real(asReal(this.cellValue(index), R.nearest(34)) ?? R.ZERO) };
  }

  protected cellJson(cell: Value): Json {
    return isRealOrInteger(cell) ? (cell.fields().value ?? null) : cell.toJSON();
  }

  override get bytes(): number {
    return this.size;
  }
}

function denseOf({ rows, columns, cells }: Grid, context: R.Context): M.Matrix {
  const anyComplex = cells.some((cell) => cell instanceof ComplexValue);
  return M.build(rows, columns, anyComplex, (row, column) => {
    const cell = at(cells, row * columns + column);
    return asComplex(cell, context) ?? fail("type", `needs a matrix of numbers, and a cell is ${cell.noun}`);
  });
}

export function matrix(numbers: M.Matrix, roundedTo?: number): MatrixValue {
  numbers.re.forEach(R.checkRange);
  numbers.im?.forEach(R.checkRange);
  return new DenseMatrix(numbers, roundedTo);
}

export const asDense = (value: Value): M.Matrix | undefined => (value instanceof DenseMatrix ? value.value : undefined);

/** Refuses a matrix that holds anything else. */
export function numbersOf(value: MatrixValue, context: R.Context): M.Matrix {
  if (value.length === 0) fail("shape", "the matrix is empty");
  return value.numbers(context) ?? denseOf({ ...value.value, cells: value.cells }, context);
}

/** Beside a complex number, reals and integers are complex too. */
function suitsDense(cells: readonly Value[]): boolean {
  if (cells.every((cell) => cell.constructor === RealValue)) return cells.length > 0;
  const isComplex = (cell: Value): boolean => cell instanceof ComplexValue;
  return cells.some(isComplex) && cells.every((cell) => isComplex(cell) || isRealOrInteger(cell));
}

/** A matrix of any values, in reading order. Units that all of them have are written once, after it. */
export function matrixOf(cells: readonly Value[], columns: number, context = R.EXACT): Value {
  checkLimit("matrixCells", cells.length);
  const grid = cells.length === 0 ? { rows: 0, columns: 0, cells } : { rows: cells.length / columns, columns, cells };
  if (suitsDense(cells)) return new DenseMatrix(denseOf(grid, context));
  const misfit = cells.find((cell) => !cell.abilities.cell);
  if (misfit) fail("type", `${misfit.noun} cannot be a cell of a matrix`);
  const units = cells[0] && measured(cells[0]).units;
  if (!units?.length || !cells.every((cell) => samePowers(measured(cell).units, units))) return new MixedMatrix(grid);
  const magnitudes = cells.map((cell) => measured(cell).magnitude);
  return withUnits(matrixOf(magnitudes, columns, context), units, context);
}

export const rowOf = (cells: readonly Value[], context: R.Context): Value => matrixOf(cells, cells.length, context);
export const columnOf = (cells: readonly Value[], context: R.Context): Value => matrixOf(cells, 1, context);

/** A matrix with any units around it, for work on a few cells that should not cost the time of all. */
export interface Sheet extends Shape {
  readonly cell: (index: number) => Value;
}

export function sheetOf(value: Value, context: R.Context): Sheet | undefined {
  const { magnitude, units } = measured(value);
  if (!(magnitude instanceof MatrixValue)) return undefined;
  const { rows, columns } = magnitude.value;
  return { rows, columns, cell: (index) => withUnits(magnitude.cellValue(index), units, context) };
}

/** The cells of a matrix, each with its units. */
export function gridOf(value: Value, context: R.Context): Grid | undefined {
  const sheet = sheetOf(value, context);
  return sheet && { rows: sheet.rows, columns: sheet.columns, cells: generate(sheet.rows * sheet.columns, sheet.cell) };
}
