import { type Side, limit } from "../../../algebra/limits/limit.ts";
import { accumulate } from "../../../algebra/sums/sum.ts";
import type { Join } from "../../../algebra/sums/accumulation.ts";
import { FORMULA, UNKNOWN, onFormulas } from "../../on-formulas.ts";
import { type Command, type Topic, operation } from "../../operation.ts";

const limitFrom = (side?: Side): Command =>
  onFormulas([FORMULA, UNKNOWN, FORMULA], ([expr, name, point], env) => limit(expr, name, point, side, env));

const accumulating = (join: Join): Command =>
  onFormulas([FORMULA, UNKNOWN, FORMULA, FORMULA], ([term, name, from, to], env) =>
    accumulate(join, term, name, [from, to], env),
  );

export const LIMITS_AND_SUMS: Topic = {
  title: "Limits, sums and products",
  operations: [
    operation({
      word: "limit",
      summary: "Limit of a formula at a point, or at inf",
      keywords: "lim tends asymptote hopital",
      effect: "formula 'x' point → limit",
      examples: [
        ["'tan(2 x) / x' 'x' 0 limit", "2"],
        ["'(1 + 1/n)^n' 'n' inf limit", "'e'"],
      ],
      run: limitFrom(),
    }),
    operation({
      word: "limitleft",
      summary: "Limit of a formula from below a point",
      keywords: "one-sided",
      effect: "formula 'x' point → limit",
      examples: [["'abs(x) / x' 'x' 0 limitleft", "-1"]],
      run: limitFrom(-1),
    }),
    operation({
      word: "limitright",
      summary: "Limit of a formula from above a point",
      keywords: "one-sided",
      effect: "formula 'x' point → limit",
      examples: [["'ln(x)' 'x' 0 limitright", "-inf"]],
      run: limitFrom(1),
    }),
    operation({
      word: "sum",
      summary: "Sum of a term over an index, between numbers, formulas or inf",
      keywords: "sigma series summation geometric telescoping converge",
      effect: "term 'k' from to → sum",
      examples: [
        ["'k' 'k' 1 'n' sum", "'n * (n + 1) / 2'"],
        ["'1 / k^4' 'k' 1 inf sum", "'pi^4 / 90'"],
      ],
      advice: "vsum adds the cells of a matrix, and sumall the stack",
      run: accumulating("sum"),
    }),
    operation({
      word: "prod",
      summary: "Product of a term over an index, between numbers, formulas or inf",
      effect: "term 'k' from to → product",
      examples: [
        ["'2 k' 'k' 1 'n' prod", "'2^n * n!'"],
        ["'1 - 1/k^2' 'k' 2 inf prod", "'1 / 2'"],
      ],
      advice: "vprod multiplies the cells of a matrix",
      run: accumulating("prod"),
    }),
  ],
};
