/** Techniques that bring an equation nearer to a polynomial: factors, a new unknown, cases, and raising to a power. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { attempt } from "../../support/errors.ts";
import { sizeOf, wordOf } from "../../values/formula/expression.ts";
import { Bridge, collected } from "../bridge.ts";
import { asRatio, withLogarithmsSplit } from "../forms/answers.ts";
import { callsWithin, contentOf, holds, symbol, withBase } from "../forms/parts.ts";
import { byDefinitions } from "../forms/problem.ts";
import { factor } from "../polynomials/factor.ts";
import * as P from "../polynomials/polynomial.ts";
import { resultant } from "../polynomials/resultant.ts";
import { distribute, power } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { bounded, tryTo } from "../work.ts";
import { write } from "../write.ts";
import type { Technique } from "./search.ts";

/** No formula can have this name. */
const RADICAL = "(radical)";

/** A polynomial that takes more may still be solved numerically. */
const STEPS_OF_FACTORING = 400_000;

export const polynomialAt = (coefficients: readonly Sum[], x: Sum): Sum =>
  T.add(coefficients.map((c, k) => distribute(c, power(x, T.ratio(k)))));

export const byFactors: Technique = (f, search) => {
  const { bridge, ratio } = asRatio(withLogarithmsSplit(f, search.env), search.env);
  const found = attempt(() => bounded(STEPS_OF_FACTORING, () => factor(ratio.num).powers));
  const powers = (found ?? []).filter(({ base }) => holds(bridge.sum(base), search.name));
  const isSimpler = powers.length !== 1 || at(powers, 0).times > 1;
  return isSimpler && powers.length > 0 ? powers.flatMap(({ base }) => search.zeros(bridge.sum(base))) : undefined;
};

/** A polynomial in one function of the unknown, such as `exp(x)`, `sqrt(x)` or `ln(x)`. */
export const bySubstituting: Technique = (f, search) => {
  const { bridge, ratio } = asRatio(f, search.env);
  const [v, ...others] = bridge.holding(search.name);
  if (v === undefined || others.length > 0 || P.degree(ratio.num, v) < 2) return undefined;
  const coefficients = P.coefficients(ratio.num, v).map((c) => bridge.sum(c));
  if (bridge.kernel(v).type === "variable" || coefficients.slice(1, -1).every((c) => c.length === 0)) return undefined;
  return search.where(
    bridge.kernelPower(v),
    search.zerosOfNew((t) => polynomialAt(coefficients, t)),
  );
};

export const PIECEWISE = ["abs", "sign", "min2", "max2", "if"];

/** Each piece of a piecewise function is tried everywhere. */
export const byCases: Technique = (f, search) => {
  const [call] = callsWithin(f, PIECEWISE, search.name);
  if (!call) return undefined;
  const [word, u = [], v = [], w = []] = [wordOf(call.expr), ...(call.args ?? [])];
  const pieces =
    word === "abs" ? [u, T.negate(u)] : word === "sign" ? [T.UNIT, T.ratio(-1)] : word === "if" ? [v, w] : [u, v];
  const cases = pieces.map((piece) => tryTo(() => withBase(f, call, piece, search.env)) ?? T.UNIT);
  return [...cases, ...(word === "sign" ? [u] : [])].flatMap((each) => search.zeros(each));
};

/** Such functions as `log10` and `tan` are kept for as long as they can simply be undone. */
export const byOtherFunctions: Technique = (f, search) => {
  const plainer = collected(byDefinitions(write(f), search.env), search.env);
  return T.keyOf(plainer) === T.keyOf(f) ? undefined : search.zeros(plainer);
};

/** `kernel^degree` is the radicand. */
function radicalOf(kernel: Sum): { radicand: Sum; degree: bigint } | undefined {
  const { base, exponent } = at(at(kernel, 0).factors, 0);
  const [q, [u = [], n = []]] = [T.rationalOf(exponent), base.args ?? []];
  if (q && q.den > 1n) return { radicand: contentOf(base), degree: q.den };
  const degree = wordOf(base.expr) === "root" && q && Q.equals(q, Q.ONE) ? T.wholeOf(n) : undefined;
  return degree && degree > 1n ? { radicand: u, degree } : undefined;
}

/** The outermost root is removed by a resultant, which is the textbook's isolating and squaring. */
export const byRaising: Technique = (f, search) => {
  const { name, env } = search;
  const { bridge, ratio } = asRatio(f, env);
  const outerFirst = bridge.holding(name).sort((v, w) => sizeOf(bridge.kernel(w)) - sizeOf(bridge.kernel(v)));
  const v = outerFirst.find((each) => radicalOf(bridge.kernelPower(each)));
  const radical = v === undefined ? undefined : radicalOf(bridge.kernelPower(v));
  if (v === undefined || !radical) return undefined;
  const t = symbol(RADICAL);
  const coefficients = P.coefficients(ratio.num, v).map((c) => bridge.sum(c));
  const pair = [polynomialAt(coefficients, t), T.subtract(power(t, T.ratio(radical.degree)), radical.radicand)];
  const both = new Bridge(pair, env, [RADICAL]);
  return search.zeros(both.sum(resultant(at(both.ratios, 0).num, at(both.ratios, 1).num, 0)));
};
