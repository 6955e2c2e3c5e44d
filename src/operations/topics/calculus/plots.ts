import { samplePlot } from "../../../plot/sample.ts";
import { type State, pushed, withStack } from "../../../state/state.ts";
import { fail } from "../../../support/errors.ts";
import type { Env } from "../../../values/kind.ts";
import { IntervalValue } from "../../../values/kinds/interval.ts";
import { gridOf, sheetOf } from "../../../values/kinds/matrix.ts";
import { type Plot, PlotValue } from "../../../values/kinds/plot.ts";
import { measured } from "../../../values/kinds/quantity.ts";
import { resolve } from "../../../values/kinds/variable.ts";
import type { Value } from "../../../values/value.ts";
import { command } from "../../behaviours.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { type Parameter, VALUE } from "../../parameters.ts";

const PLOT: Parameter<PlotValue> = {
  needs: "a plot",
  from: (value) => (value instanceof PlotValue ? value : undefined),
};

/** It is sampled once here, so that what cannot be drawn is refused with the stack as it was. */
function plotted(state: State, plot: Plot, env: Env): State {
  samplePlot(plot, undefined, env);
  return pushed(state, [new PlotValue(plot)]);
}

const hasFormula = (value: Value, env: Env): boolean =>
  (gridOf(value, env)?.cells ?? [value]).some((cell) => cell.abilities.unknown);

/** An interval takes formulas from below it, and formulas take data. */
function drawing(word: "plot" | "scatter"): Command {
  return command([VALUE], (state, [last], env) => {
    const isInterval = word === "plot" && measured(last).magnitude instanceof IntervalValue;
    const first = state.stack && (isInterval || hasFormula(last, env)) ? resolve(state.stack.top, env) : undefined;
    if (isInterval && !first) fail("too-few-arguments", "needs a formula before the interval");
    if (hasFormula(last, env) && !(first && sheetOf(first, env))) {
      fail("type", "a formula needs an interval after it, such as 0..10, or a matrix of points before it");
    }
    if (!first || !state.stack) return plotted(state, { word, args: [last] }, env);
    return plotted(withStack(state, state.stack.below), { word, args: [first, last] }, env);
  });
}

/** Plots that it has been used on already stay as they are, so they never nest deeply. */
function logarithmic(word: "logx" | "logy"): Command {
  const has = (plot: Value | undefined): boolean =>
    plot instanceof PlotValue && (plot.value.word === word || has(plot.value.args[0]));
  return command([PLOT], (state, [plot], env) => plotted(state, has(plot) ? plot.value : { word, args: [plot] }, env));
}

export const PLOTS: Topic = {
  title: "Plots",
  operations: [
    operation({
      word: "plot",
      summary: "Draw a graph: curves over an interval, the columns of a matrix, or points with a curve",
      keywords: "chart function line time series fitted",
      effect: "formulas low..high → plot, or matrix → plot, or points formulas → plot",
      examples: [
        ["'sin(x)/x' -10..10 plot", "'sin(x) / x' -10..10 plot"],
        ["[[1, 2][2, 5]] 'x^2' plot", "[[ 1, 2 ][ 2, 5 ]] 'x^2' plot"],
      ],
      run: drawing("plot"),
    }),
    operation({
      word: "scatter",
      summary: "Draw points: the other columns of a matrix against the first",
      keywords: "plot graph chart xy error bars",
      effect: "matrix → plot",
      examples: [["[[1, 2][4, 5]] scatter", "[[ 1, 2 ][ 4, 5 ]] scatter"]],
      run: drawing("scatter"),
    }),
    operation({
      word: "hist",
      summary: "Draw a histogram of each column of a matrix",
      keywords: "distribution bins bar chart",
      effect: "matrix → plot",
      examples: [["[1, 2, 2, 3] hist", "[[ 1, 2, 2, 3 ]] hist"]],
      run: command([VALUE], (state, [data], env) => plotted(state, { word: "hist", args: [data] }, env)),
    }),
    operation({
      word: "logx",
      summary: "Make a plot's x axis logarithmic",
      keywords: "semilog loglog scale decades bode",
      effect: "plot → plot",
      examples: [["'1 / x' 1..1000 plot logx", "'1 / x' 1..1000 plot logx"]],
      run: logarithmic("logx"),
    }),
    operation({
      word: "logy",
      summary: "Make a plot's y axis logarithmic",
      keywords: "semilog loglog scale decades",
      effect: "plot → plot",
      examples: [["[1, 10, 1000] plot logy", "[[ 1, 10, 1000 ]] plot logy"]],
      run: logarithmic("logy"),
    }),
  ],
};
