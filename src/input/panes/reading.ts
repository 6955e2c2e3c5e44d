/** The jobs that read what is typed or pasted into the grid and the solver. */
import { enterAlgebraic } from "../../algebra/entry.ts";
import { depthOf } from "../../state/stack.ts";
import type { State } from "../../state/state.ts";
import { attempt, fail } from "../../support/errors.ts";
import { LINE_BREAK, counted, quoted } from "../../support/text.ts";
import type { Env } from "../../values/kind.ts";
import { readLiteral } from "../../values/kinds.ts";
import { ErrorValue } from "../../values/kinds/error.ts";
import { matrixOf, sheetOf } from "../../values/kinds/matrix.ts";
import { text as textValue } from "../../values/kinds/text.ts";
import { resolve } from "../../values/kinds/variable.ts";
import type { Value } from "../../values/value.ts";
import type { Interpreter } from "../../words/interpreter.ts";
import { tabularValues } from "../pasted-values.ts";

/** Words that leave one value, such as `2 sqrt`, or else arithmetic, such as `5%/12`. */
export function fieldValue(text: string, empty: State, interpreter: Interpreter): Value {
  const env = interpreter.env(empty);
  const after = interpreter.run(empty, text);
  if (!(after instanceof ErrorValue) && after.stack?.depth === 1) return resolve(after.stack.top, env);
  const worked = /[-+*/^(]/.test(text) ? attempt(() => enterAlgebraic(text, { levels: [] }, env).value) : undefined;
  if (worked && !worked.abilities.unknown) return worked;
  if (after instanceof ErrorValue) return fail(after.value.code, after.show());
  return fail("syntax", `needs one value, and ${quoted(text)} is ${counted(depthOf(after.stack), "value")}`);
}

/** Lines are rows, and tabs part the cells. A cell that is no value is a label. */
export function pastedBlock(text: string, env: Env): Value {
  const lines = text.split(LINE_BREAK).filter((line) => line.trim() !== "");
  const rows = lines.map((line) => line.split("\t"));
  const label = (cell: string): Value => attempt(() => readLiteral(cell, env)) ?? textValue(cell);
  const alone = (cell: string): Value[] => tabularValues(cell, env) ?? [label(cell.trim())];
  const cells = tabularValues(text, env) ?? rows.flat().flatMap(alone);
  const [only] = cells;
  if (only && cells.length === 1 && sheetOf(only, env)) return only;
  const columns = cells.length / rows.length;
  if (!Number.isInteger(columns) || rows.some((row) => row.length !== rows[0]?.length)) {
    fail("shape", "the pasted rows are not all of one length");
  }
  return matrixOf(cells, columns, env);
}
