import { valueOfCell } from "../../input/pasted-values.ts";
import { type State, pushed } from "../../state/state.ts";
import { toCalcError } from "../../support/errors.ts";
import { readColumns } from "../../tables/read-columns.ts";
import { readTable } from "../../tables/read-table.ts";
import type { Env } from "../../values/kind.ts";
import { ErrorValue } from "../../values/kinds/error.ts";
import { matrix, matrixOf } from "../../values/kinds/matrix.ts";
import type { Value } from "../../values/value.ts";
import type { Flags } from "../options.ts";
import { reading } from "../setup.ts";
import { complain, readText } from "../streams.ts";

function tableIn(text: string, { columns, decimal, dates }: Flags, env: Env): [Value, readonly string[]] {
  if (columns === undefined) {
    const table = readTable(text, { decimalMark: decimal });
    return [matrix(table.matrix), table.notes];
  }
  const table = readColumns(text, columns, { decimalMark: decimal, dateOrder: dates });
  return [
    matrixOf(
      table.cells.map((cell) => valueOfCell(cell, env)),
      table.columns,
      env,
    ),
    table.notes,
  ];
}

/** For `--table`. */
export function withTable(state: State, path: string, flags: Flags, env: Env): State | ErrorValue {
  const text = reading(() => readText(path));
  const name = path === "-" ? "standard input" : path;
  try {
    const [table, notes] = tableIn(text, flags, env);
    for (const note of notes) complain(`${name}: ${note}`);
    return pushed(state, [table]);
  } catch (thrown) {
    return ErrorValue.from(toCalcError(thrown), { word: name });
  }
}
