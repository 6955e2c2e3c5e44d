import { evaluate } from "../../../algebra/evaluate.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { interpolation } from "../../../numeric/statistics/curves.ts";
import * as Stats from "../../../numeric/statistics/statistics.ts";
import { builderFor } from "../../../values/formula/basics.ts";
import { constant, substitute } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { errorForm } from "../../../values/kinds/error-form.ts";
import { formula, toExpr } from "../../../values/kinds/formula.ts";
import { rowOf } from "../../../values/kinds/matrix.ts";
import { withUnits } from "../../../values/kinds/quantity.ts";
import { styleFor } from "../../../values/modes.ts";
import { sampleOf, samplesOf, valueOn } from "../../../values/cells/samples.ts";
import type { Value } from "../../../values/value.ts";
import { giving, taking } from "../../behaviours.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { ANYTHING, CELLS, type Parameter, VECTOR, count } from "../../parameters.ts";
import { ONE_OR_MANY, cellwise } from "./cellwise.ts";
import { type Fitted, fitted } from "./model.ts";
import { independent, twoColumns } from "./points.ts";
import { coefficientUnits, fittedPolynomial, polynomialValue } from "./polynomials.ts";

const GUESSES: Parameter<readonly Value[]> = {
  needs: "a guess for each parameter",
  from: (value, env) =>
    (VECTOR.from(value, env)?.cells ?? [value]).map((guess) => formula(evaluate(toExpr(guess), env))),
};

const PARAMETERS: Parameter<string[]> = {
  needs: "the names of the parameters, such as ['a', 'b']",
  from(value, env) {
    const names = (VECTOR.from(value, env)?.cells ?? [value]).map((cell) => UNKNOWN.from(cell, env));
    return names.every((name) => name !== undefined) ? names : undefined;
  },
};

function fitting(result: (fit: Fitted, env: Env) => Value): Command {
  return onFormulas([CELLS, FORMULA, PARAMETERS, GUESSES], (args, env) => result(fitted(...args, env), env));
}

export const FITS: Topic = {
  title: "Fits",
  operations: [
    operation({
      word: "linfit",
      summary: "Linear regression: fit a straight line to columns x and y",
      keywords: "least squares trend slope intercept",
      effect: "data → slope intercept",
      examples: [["[[1, 3][2, 5][3, 7]] linfit", "2 1"]],
      run: giving([CELLS], ([table], env) => {
        const [xs, ys] = twoColumns(table);
        const [x, y] = [independent(xs, env), sampleOf(ys, env)];
        const { slope, intercept } = Stats.linearFit(x.numbers, y.numbers, env);
        return [valueOn({ units: coefficientUnits(y.units, x.units, 1, env) }, slope, env), valueOn(y, intercept, env)];
      }),
    }),
    operation({
      word: "corr",
      summary: "Correlation coefficient of columns x and y",
      keywords: "pearson r",
      examples: [["[[1, 1][2, 3][3, 2]] corr", "0.5"]],
      run: taking([CELLS], ([table], env) => {
        const [xs, ys] = twoColumns(table);
        return Stats.correlation(sampleOf(xs, env).numbers, sampleOf(ys, env).numbers, env);
      }),
    }),
    operation({
      word: "interp",
      summary: "Interpolate on straight lines between the points in columns x and y",
      keywords: "linear interpolation lookup table calibration",
      effect: "data x → y",
      examples: [["[[0, 10][4, 30]] 1 interp", "15"]],
      run: taking([CELLS, ONE_OR_MANY], ([table, where], env) => {
        const [xs, ys] = twoColumns(table);
        const [y, style] = [sampleOf(ys, env), styleFor(env.modes, "words")];
        return cellwise(where, env, (cells) => {
          const [x, wanted] = samplesOf(xs, cells, env);
          const line = interpolation(x.numbers, y.numbers, (point) =>
            valueOn(x, R.round(point, env), env).abridged(style, 40),
          );
          return wanted.numbers.map((point) => valueOn(y, line(point, env), env));
        });
      }),
    }),
    operation({
      word: "polyfit",
      summary: "Fit a polynomial to columns x and y: its coefficients, highest power first",
      keywords: "regression least squares quadratic cubic trend",
      effect: "data degree → coefficients",
      examples: [["[[0, 1][1, 2][2, 7][3, 16]] 2 polyfit", "[[ 2, -1, 1 ]]"]],
      run: taking([CELLS, count(0)], ([table, degree], env) => fittedPolynomial(table, degree, false, env)),
    }),
    operation({
      word: "polyfiterr",
      summary: "Fit a polynomial, and give each coefficient with its standard error",
      keywords: "regression least squares uncertainty linest",
      effect: "data degree → error forms",
      examples: [["[[0, 1][1, 3]] 0 polyfiterr", "[[ 2+/-1 ]]"]],
      run: taking([CELLS, count(0)], ([table, degree], env) => fittedPolynomial(table, degree, true, env)),
    }),
    operation({
      word: "polyval",
      summary: "Value of a polynomial, from its coefficients with the highest power first",
      keywords: "evaluate horner predict",
      effect: "coefficients x → y",
      examples: [
        ["[2, -3, 5] 1.5 polyval", "5"],
        ["[2, -3, 5] 'x' polyval", "'2 * x^2 - 3 * x + 5'"],
      ],
      run: taking([VECTOR, ANYTHING], ([{ cells }, x], env) =>
        cellwise(x, env, (points) => points.map((point) => polynomialValue(cells, point, env))),
      ),
    }),
    operation({
      word: "fit",
      summary: "Fit a formula to data by least squares: its parameters, with their standard errors",
      keywords: "nonlinear regression curve model levenberg marquardt exponential",
      effect: "data formula parameters guesses → error forms",
      examples: [["[[0, 3][1, 6][2, 12]] 'a b^x' ['a', 'b'] [1, 1] fit", "[[ 3+/-0, 2+/-0 ]]"]],
      run: fitting(({ parameters }, env) =>
        rowOf(
          parameters.map(({ mean, sigma, units }) => withUnits(errorForm(mean, sigma), units, env)),
          env,
        ),
      ),
    }),
    operation({
      word: "fitcurve",
      summary: "Fit a formula to data, and give it with the parameters put in, ready to plot",
      keywords: "nonlinear regression model trendline",
      effect: "data formula parameters guesses → formula",
      examples: [["[[0, 3][1, 6][2, 12]] 'a b^x' ['a', 'b'] [1, 1] fitcurve", "'3 * 2^x'"]],
      run: fitting(({ model, parameters }, env) => {
        const values = new Map(
          parameters.map(({ name, mean, units }) => [name, constant(valueOn({ units }, mean, env))]),
        );
        return formula(substitute(model, (name) => values.get(name), builderFor(env.modes)));
      }),
    }),
  ],
};
