import * as S from "../../../values/cells/summaries.ts";
import { asDense } from "../../../values/kinds/matrix.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { ANY_MATRIX, CELLS } from "../../parameters.ts";

function ofAllCells(summary: S.Summary): Calculation {
  return taking([ANY_MATRIX], ([m], env) => {
    const dense = asDense(m);
    return dense && !dense.im ? summary.ofReals(dense.re, env) : S.summarize(summary, m.cells, env);
  });
}

export const SUMMARIES: Topic = {
  title: "Statistics of all cells",
  operations: [
    operation({
      word: "vsum",
      summary: "Sum of all the cells",
      keywords: "sum of a list, total of a list, add up",
      examples: [["[1:2, 1:3] vsum", "5:6"]],
      units: Units.amounts,
      run: ofAllCells(S.SUM),
    }),
    operation({
      word: "vprod",
      summary: "Product of all the cells",
      examples: [["[2, 3, 4]_m vprod", "24_m^3"]],
      run: taking([CELLS], ([{ cells }], env) => S.productOf(cells, env)),
    }),
    operation({
      word: "vmean",
      hyperbolic: "vmedian",
      summary: "Mean of all the cells",
      keywords: "average of a list",
      examples: [["[3, 5, 10] vmean", "6"]],
      units: Units.kept,
      run: ofAllCells(S.MEAN),
    }),
    operation({
      word: "vmedian",
      summary: "Median of all the cells",
      examples: [["[3, 5, 10] vmedian", "5"]],
      units: Units.kept,
      run: ofAllCells(S.MEDIAN),
    }),
    operation({
      word: "vvar",
      summary: "Sample variance of all the cells",
      examples: [["[1, 2, 6] vvar", "7"]],
      units: Units.spread(2),
      run: ofAllCells(S.variance("sample")),
    }),
    operation({
      word: "vsdev",
      hyperbolic: "vvar",
      summary: "Sample standard deviation of all the cells",
      examples: [["[1, 3, 5] vsdev", "2"]],
      units: Units.spread(1),
      run: ofAllCells(S.deviation("sample")),
    }),
    operation({
      word: "vmin",
      inverse: "vmax",
      summary: "The least of all the cells",
      keywords: "smallest, minimum smallest lowest earliest",
      examples: [["[1_m, 20_cm] vmin", "20_cm"]],
      units: Units.kept,
      run: ofAllCells(S.MINIMUM),
    }),
    operation({
      word: "vmax",
      inverse: "vmin",
      summary: "The greatest of all the cells",
      keywords: "largest, maximum largest highest latest",
      examples: [["[3, 10, 5] vmax", "10"]],
      units: Units.kept,
      run: ofAllCells(S.MAXIMUM),
    }),
  ],
};
