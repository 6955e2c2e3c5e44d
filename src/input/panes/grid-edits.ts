/** Changes to the cells of a matrix, made so that its columns keep their units and their exactness. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate } from "../../support/arrays.ts";
import { attempt } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { Env } from "../../values/kind.ts";
import { integer } from "../../values/kinds/integer.ts";
import { type Sheet, matrixOf } from "../../values/kinds/matrix.ts";
import { measured, withUnits } from "../../values/kinds/quantity.ts";
import { asRational } from "../../values/kinds/fraction.ts";
import { asWhole, real } from "../../values/kinds/real.ts";
import { convert } from "../../values/unit-rules.ts";
import type { Value } from "../../values/value.ts";

export interface Place {
  readonly row: number;
  readonly column: number;
}

function built(rows: number, columns: number, env: Env, cell: (row: number, column: number) => Value): Value {
  checkLimit("matrixCells", rows * columns);
  const cells = generate(rows * columns, (index) => cell(Math.floor(index / columns), index % columns));
  return matrixOf(cells, columns, env);
}

/** Within the sheet, that is the cell itself. */
function nearestCell({ rows, columns, cell }: Sheet, row: number, column: number): Value {
  return rows === 0 ? real(R.ZERO) : cell(Math.min(row, rows - 1) * columns + Math.min(column, columns - 1));
}

/** A plain number takes the units of the cell that it replaces, and a whole one its exactness. */
function fitted(value: Value, old: Value, env: Env): Value {
  const [{ units }, given] = [measured(old), measured(value)];
  if (units.length === 0) {
    const whole = asRational(old) && attempt(() => asWhole(value));
    return typeof whole === "bigint" ? integer(whole) : value;
  }
  const magnitude = given.units.length === 0 ? value : attempt(() => convert(given, units, env));
  return magnitude?.abilities.units ? withUnits(magnitude, units, env) : value;
}

const zeroLike = (cell: Value, env: Env): Value => fitted(real(R.ZERO), cell, env);

/** The matrix grows as far as the block reaches, with zeros where the block leaves a gap. */
export function withBlock(sheet: Sheet, corner: Place, block: Sheet, env: Env): Value {
  const rows = Math.max(sheet.rows, corner.row + block.rows);
  const columns = Math.max(sheet.columns, corner.column + block.columns);
  return built(rows, columns, env, (row, column) => {
    const [down, right, old] = [row - corner.row, column - corner.column, nearestCell(sheet, row, column)];
    const isCovered = down >= 0 && down < block.rows && right >= 0 && right < block.columns;
    if (isCovered) return fitted(block.cell(down * block.columns + right), old, env);
    return row < sheet.rows && column < sheet.columns ? old : zeroLike(old, env);
  });
}

/** Inserts a row or a column of zeros at an index, or with a `change` of -1, deletes the one there. */
export function withLine(sheet: Sheet, axis: keyof Place, index: number, change: 1 | -1, env: Env): Value {
  if (sheet.rows === 0) return matrixOf(change > 0 ? [real(R.ZERO)] : [], 1, env);
  const sizes = [sheet.rows + (axis === "row" ? change : 0), sheet.columns + (axis === "column" ? change : 0)];
  return built(at(sizes, 0), at(sizes, 1), env, (row, column) => {
    const line = axis === "row" ? row : column;
    const source = line < index ? line : Math.max(0, line - change);
    const cell = axis === "row" ? nearestCell(sheet, source, column) : nearestCell(sheet, row, source);
    return change > 0 && line === index ? zeroLike(cell, env) : cell;
  });
}
