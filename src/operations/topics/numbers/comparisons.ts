import * as C from "../../../numeric/arithmetic/complex.ts";
import * as M from "../../../numeric/linear/matrix.ts";
import * as Q from "../../../numeric/arithmetic/rational.ts";
import type { Real } from "../../../numeric/arithmetic/real.ts";
import { attempt, fail } from "../../../support/errors.ts";
import { type Env, call } from "../../../values/kind.ts";
import { ModuloValue } from "../../../values/kinds/modulo.ts";
import { truth } from "../../../values/kinds/real.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { binary } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";

function ordering(holds: (order: number) => boolean): Calculation {
  const compare = (x: Real, y: Real): boolean => holds(x.cmp(y));
  return binary({
    integer: (a, b) => holds(a < b ? -1 : a > b ? 1 : 0),
    fraction: (a, b) => holds(Q.compare(a, b)),
    real: compare,
    hms: compare,
    errorform: (a, b) => compare(a.mean, b.mean),
    interval(a, b) {
      const [least, most] = [compare(a.low, b.high), compare(a.high, b.low)];
      return least === most ? least : fail("domain", "the intervals overlap, so it depends on the values in them");
    },
  });
}

/** `!=` is `equality(false)`. */
function equality(wanted: boolean): Calculation {
  const verdict = (equal: boolean): boolean => equal === wanted;
  const numbers = binary({
    fraction: (a, b) => verdict(Q.equals(a, b)),
    real: (x, y) => verdict(x.eq(y)),
    complex: (z, w) => verdict(C.equals(z, w)),
    hms: (a, b) => verdict(a.eq(b)),
    errorform: (a, b) => verdict(a.mean.eq(b.mean) && a.sigma.eq(b.sigma)),
    interval: (a, b) => verdict(a.low.eq(b.low) && a.high.eq(b.high)),

    matrix: (a, b) => verdict(M.equals(a, b)),
  });
  return {
    ...numbers,
    takes: (kind) => kind !== "quantity",
    apply: (args, env) => attempt(() => numbers.apply(args, env)) ?? truth(verdict(alike(args, env))),
  };
}

/** For values that cannot be promoted to one kind. */
function alike(args: readonly Value[], env: Env): boolean {
  const kinds = args.map((arg) => arg.kind);
  if (kinds.includes("formula") && kinds.some((kind) => kind !== "formula")) fail("type", "evaluate the formula first");
  const difference = kinds.includes("modulo") && attempt(() => call("sub", args, env));
  if (difference instanceof ModuloValue) return difference.value.residue === 0n;
  return new Set(args.map((arg) => JSON.stringify(arg.save()))).size === 1;
}

export const COMPARISONS: Topic = {
  title: "Comparisons",
  operations: [
    operation({
      name: "function_less",
      word: "<",
      summary: "Test for less than: 1 or 0",
      effect: "x y → x < y",
      examples: [["2 3 <", "1"]],
      units: Units.compared,
      run: ordering((order) => order < 0),
    }),
    operation({
      name: "function_less_or_equal",
      word: "<=",
      symbols: ["≤"],
      summary: "Test for less than or equal: 1 or 0",
      effect: "x y → x <= y",
      examples: [["2 3 <=", "1"]],
      units: Units.compared,
      run: ordering((order) => order <= 0),
    }),
    operation({
      name: "function_greater",
      word: ">",
      summary: "Test for greater than: 1 or 0",
      effect: "x y → x > y",
      examples: [
        ["2 3 >", "0"],
        ["1_mi 1_km >", "1"],
      ],
      units: Units.compared,
      run: ordering((order) => order > 0),
    }),
    operation({
      name: "function_greater_or_equal",
      word: ">=",
      symbols: ["≥"],
      summary: "Test for greater than or equal: 1 or 0",
      effect: "x y → x >= y",
      examples: [["2 3 >=", "0"]],
      units: Units.compared,
      run: ordering((order) => order >= 0),
    }),
    operation({
      name: "function_equal",
      word: "==",
      summary: "Test for equal: 1 or 0",
      effect: "x y → x == y",
      examples: [
        ["2 3 ==", "0"],
        ["1_m 100_cm ==", "1"],
      ],
      units: Units.compared,
      run: equality(true),
    }),
    operation({
      name: "function_not_equal",
      word: "!=",
      symbols: ["≠"],
      summary: "Test for not equal: 1 or 0",
      effect: "x y → x != y",
      examples: [["2 3 !=", "1"]],
      units: Units.compared,
      run: equality(false),
    }),
  ],
};
