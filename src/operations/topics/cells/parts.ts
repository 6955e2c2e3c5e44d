import * as R from "../../../numeric/arithmetic/real.ts";
import { generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { counted } from "../../../support/text.ts";
import { type Sheet, columnOf, matrixOf, rowOf, sheetOf } from "../../../values/kinds/matrix.ts";
import { asText } from "../../../values/kinds/text.ts";
import { giving, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { ANYTHING, CELLS, type Parameter, WHOLE } from "../../parameters.ts";

const SHEET: Parameter<Sheet> = { ...CELLS, from: sheetOf };

const LENGTH: Parameter<number> = {
  ...CELLS,
  needs: "a matrix or a text",
  from(value, env) {
    const [sheet, text] = [sheetOf(value, env), asText(value)];
    return sheet ? sheet.rows * sheet.columns : text === undefined ? undefined : [...text].length;
  },
};

/** From the user's index, which starts at 1, to one that starts at 0. */
function place(index: bigint, count: number, noun: string): number {
  if (index < 1n) fail("domain", `there is no ${noun} ${index}: indexes start at 1`);
  if (index > count) fail("domain", `there is no ${noun} ${index}: the matrix has ${counted(count, noun)}`);
  return Number(index) - 1;
}

export const PARTS: Topic = {
  title: "Parts of a matrix",
  operations: [
    operation({
      word: "size",
      summary: "The numbers of rows and columns",
      keywords: "shape dimensions",
      effect: "M → rows columns",
      examples: [["[[1, 2, 3][4, 5, 6]] size", "2 3"]],
      run: giving([SHEET], ([{ rows, columns }]) => [R.of(rows), R.of(columns)]),
    }),
    operation({
      word: "len",
      summary: "Length: the number of cells, or of characters in a text",
      keywords: "count how many",
      examples: [
        ["[5, 6, 7] len", "3"],
        ['"café" len', "4"],
      ],
      run: taking([LENGTH], ([length]) => R.of(length)),
    }),
    operation({
      word: "get",
      summary: "A cell, counted from 1 in row order",
      keywords: "index element item nth",
      effect: "M i → cell",
      examples: [
        ["[5, 6, 7] 2 get", "6"],
        ["[5, 6, 7] [3, 1] get", "[[ 7, 5 ]]"],
      ],
      run: taking([SHEET, WHOLE], ([{ rows, columns, cell }, index]) => cell(place(index, rows * columns, "cell"))),
    }),
    operation({
      word: "at",
      summary: "The cell in a row and a column",
      keywords: "index element entry",
      effect: "M row column → cell",
      examples: [["[[1, 2][3, 4]] 2 1 at", "3"]],
      run: taking([SHEET, WHOLE, WHOLE], ([{ rows, columns, cell }, row, column]) =>
        cell(place(row, rows, "row") * columns + place(column, columns, "column")),
      ),
    }),
    operation({
      word: "put",
      summary: "Replace a cell, counted from 1 in row order",
      keywords: "set change element",
      effect: "M i x → M",
      examples: [["[5, 6, 7] 2 1:2 put", "[[ 5, 1:2, 7 ]]"]],
      run: taking([CELLS, WHOLE, ANYTHING], ([{ cells, columns }, index, value], env) =>
        matrixOf(cells.with(place(index, cells.length, "cell"), value), columns, env),
      ),
    }),
    operation({
      word: "row",
      summary: "One row of a matrix",
      effect: "M i → row",
      examples: [["[[1, 2][3, 4]] 2 row", "[[ 3, 4 ]]"]],
      run: taking([SHEET, WHOLE], ([{ rows, columns, cell }, index], env) => {
        const first = place(index, rows, "row") * columns;
        const cells = generate(columns, (column) => cell(first + column));
        return rowOf(cells, env);
      }),
    }),
    operation({
      word: "col",
      summary: "One column of a matrix",
      effect: "M j → column",
      examples: [["[[1, 2][3, 4]] 2 col", "[[ 2 ][ 4 ]]"]],
      run: taking([SHEET, WHOLE], ([{ rows, columns, cell }, index], env) => {
        const first = place(index, columns, "column");
        const cells = generate(rows, (row) => cell(first + row * columns));
        return columnOf(cells, env);
      }),
    }),
    operation({
      word: "slice",
      summary: "The cells of a vector, or the rows of a matrix, from one index to another",
      keywords: "subvector head tail first last take",
      effect: "V from to → V",
      examples: [["[5, 6, 7, 8] 2 3 slice", "[[ 6, 7 ]]"]],
      run: taking([SHEET, WHOLE, WHOLE], ([{ rows, columns, cell }, from, to], env) => {
        if (from === to + 1n) return rowOf([], env);
        if (from > to) fail("domain", "the first index must not be the larger");
        const [count, width] = rows === 1 ? [columns, 1] : [rows, columns];
        const noun = width === 1 ? "cell" : "row";
        const [first, last] = [place(from, count, noun), place(to, count, noun)];
        const cells = generate((last - first + 1) * width, (index) => cell(first * width + index));
        return matrixOf(cells, rows === 1 ? cells.length : columns, env);
      }),
    }),
  ],
};
