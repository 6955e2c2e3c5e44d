import { samplePlot } from "../../../plot/sample.ts";
import { type State, pushed, withStack } from "../../../state/state.ts";
import { fail } from "../../../support/errors.ts";
import type { Env } from "../../../values/kind.ts";
import { IntervalValue } from "../../../values/kinds/interval.ts";
import { type Plot, PlotValue } from "../../../values/kinds/plot.ts";
import { resolve } from "../../../values/kinds/variable.ts";
import { command } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { VALUE } from "../../parameters.ts";

/** It is sampled once here, so that what cannot be drawn is refused with the stack as it was. */
function plotted(state: State, plot: Plot, env: Env): State {
  samplePlot(plot, undefined, env);
  return pushed(state, [new PlotValue(plot)]);
}

export const PLOTS: Topic = {
  title: "Plots",
  operations: [
    operation({
      word: "plot",
      summary: "Draw a graph: a formula's curve over an interval, or the columns of a matrix",
      effect: "formula low..high → plot, or matrix → plot",
      examples: [["'sin(x)/x' -10..10 plot", "'sin(x) / x' -10..10 plot"]],
      run: command([VALUE], (state, [last], env) => {
        if (!(last instanceof IntervalValue)) return plotted(state, { word: "plot", args: [last] }, env);
        const { top, below } = state.stack ?? fail("too-few-arguments", "needs a formula before the interval");
        return plotted(withStack(state, below), { word: "plot", args: [resolve(top, env), last] }, env);
      }),
    }),
    operation({
      word: "hist",
      summary: "Draw a histogram of each column of a matrix",
      effect: "matrix → plot",
      examples: [["[1, 2, 2, 3] hist", "[[ 1, 2, 2, 3 ]] hist"]],
      run: command([VALUE], (state, [data], env) => plotted(state, { word: "hist", args: [data] }, env)),
    }),
  ],
};
