/** Numbers and dates as other programs write them. */
import type { Cell } from "../tables/cells.ts";
import { readPasted } from "../tables/pasted.ts";
import { readPastedDates } from "../tables/pasted-dates.ts";
import { fail } from "../support/errors.ts";
import type { Env } from "../values/kind.ts";
import { readValue } from "../values/kinds.ts";
import { matrix, matrixOf } from "../values/kinds/matrix.ts";
import { real } from "../values/kinds/real.ts";
import { text as textValue } from "../values/kinds/text.ts";
import type { Value } from "../values/value.ts";

export function valueOfCell(cell: Cell, env: Env): Value {
  if (cell.type === "number") return real(cell.number);
  return cell.type === "date" ? readValue(cell.iso, env) : textValue(cell.text);
}

/** Rows with tabs are one matrix. Undefined for a text that holds anything else. */
export function tabularValues(text: string, env: Env): Value[] | undefined {
  const dated = readPastedDates(text);
  if (dated) {
    const cells = dated.cells.map((cell) => valueOfCell(cell, env));
    return dated.columns > 1 ? [matrixOf(cells, dated.columns, env)] : cells;
  }
  const pasted = readPasted(text);
  if (pasted?.type === "ambiguous") fail("file", "its digits could be grouped or decimals");
  return pasted && (pasted.type === "matrix" ? [matrix(pasted.matrix)] : pasted.numbers.map(real));
}
