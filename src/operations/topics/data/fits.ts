import * as Stats from "../../../numeric/statistics/statistics.ts";
import { withUnits } from "../../../values/kinds/quantity.ts";
import { real } from "../../../values/kinds/real.ts";
import * as Units from "../../../values/unit-rules.ts";
import { giving, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { MATRIX, MEASURED, convertArguments } from "../../parameters.ts";

export const FITS: Topic = {
  title: "Fits",
  operations: [
    operation({
      word: "linfit",
      summary: "Linear regression: fit a straight line to columns x and y",
      effect: "data → slope intercept",
      examples: [["[[1, 3][2, 5][3, 7]] linfit", "2 1"]],
      run: giving([MEASURED], ([{ magnitude, units }], env) => {
        const { slope, intercept } = Stats.linearFit(...convertArguments([MATRIX], [magnitude], env), env);
        return [slope, withUnits(real(intercept), units, env)];
      }),
    }),
    operation({
      word: "corr",
      summary: "Correlation coefficient of columns x and y",
      examples: [["[[1, 1][2, 3][3, 2]] corr", "0.5"]],
      units: Units.compared,
      run: taking([MATRIX], ([m], env) => Stats.correlation(m, env)),
    }),
  ],
};
