/** Sums in closed form, piece by piece. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { sizeOf } from "../../values/formula/expression.ts";
import { Bridge } from "../bridge.ts";
import { cancelled } from "../forms/answers.ts";
import { contentOf, gathered, holds, lineOf, symbol } from "../forms/parts.ts";
import { constantOf, signIfPositive } from "../forms/signs.ts";
import { fromTrait } from "../functions.ts";
import { isFinite } from "../limits/gruntz.ts";
import { limitIfKnown } from "../limits/limit.ts";
import { partialFractions } from "../polynomials/partial-fractions.ts";
import * as F from "../polynomials/ratio.ts";
import { divide, multiply, power } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { tryTo } from "../work.ts";
import { withSignsWorkedOut } from "./forms.ts";
import { write } from "../write.ts";
import { gosper } from "./gosper.ts";
import {
  type NormalForm,
  growthOf,
  normalForm,
  rationalPart,
  rationalQuotient,
  similarTerms,
  termRatio,
} from "./hypergeometric.ts";
import { byPowerSeries } from "./power-series.ts";
import { type Range, runOf, termAt } from "./range.ts";
import { byTelescoping } from "./telescoping.ts";
import { byPartialFractions, zeta } from "./zeta.ts";

/** A part of the term, and its sum. */
export interface Piece {
  readonly term: Sum;
  readonly sum: Sum;
  /** A series converges only where this is between -1 and 1. */
  readonly small?: Sum;
  /** Or only where this is above 1. */
  readonly large?: Sum;
}

/** An antidifference may have no value at the first index, where the term has one. */
function atStart(t: Sum, anti: Sum, range: Range): Sum | undefined {
  const from = (steps: bigint): Sum =>
    T.subtract(
      termAt(anti, T.add([range.from, T.ratio(steps)]), range),
      runOf((k) => termAt(t, k, range), range.from, steps),
    );
  return tryTo(() => from(0n)) ?? tryTo(() => from(1n));
}

function atEnd(t: Sum, anti: Sum, range: Range): Sum | undefined {
  const { name, env, to } = range;
  if (to) {
    const ends = [
      () => termAt(anti, T.add([to, T.UNIT]), range),
      () => termAt(oneProduct(T.add([anti, t]), t, range), to, range),
    ];
    return ends
      .flatMap((end) => [tryTo(end)].filter((sum) => sum !== undefined))
      .sort((a, b) => sizeOf(write(a)) - sizeOf(write(b)))[0];
  }
  const limit = limitIfKnown(anti, name, env);
  return limit !== undefined && isFinite(limit) ? limit : undefined;
}

function between(t: Sum, anti: Sum, range: Range, end = atEnd(t, anti, range)): Sum | undefined {
  const start = end && atStart(t, anti, range);
  return end && start && T.subtract(end, start);
}

/** Whether the terms shrink at least geometrically, only as a power does, or too slowly. */
function paceOf(form: NormalForm, { env }: Range): { pace: "fast" | "slow" | "divergent"; small?: Sum } {
  const { rate, power, factorials } = growthOf(form);
  if (factorials !== 0) return { pace: factorials < 0 ? "fast" : "divergent" };
  const z = constantOf(rate, env);
  if (!z) return { pace: "fast", small: rate };
  const size = C.abs(z, R.nearest(25)).cmp(1);
  if (size !== 0) return { pace: size < 0 ? "fast" : "divergent" };
  const excess = T.wholeOf(rate) === 1n ? T.add([power, T.UNIT]) : power;
  return { pace: constantOf(excess, env) && signIfPositive(excess, env) === -1 ? "slow" : "divergent" };
}

/** An alternating series is summed two terms at a time. */
function inPairs(t: Sum, range: Range): Sum | undefined {
  const { name, env, from } = range;
  const [even, odd] = [0, 1].map((step) =>
    termAt(t, T.add([from, T.ratio(step), multiply([T.ratio(2), symbol(name)])]), range),
  );
  return byPartialFractions(withSignsWorkedOut(T.add([even ?? [], odd ?? []]), [name]), { name, env, from: [] });
}

function ofHypergeometric(t: Sum, range: Range): Piece[] | undefined {
  const ratio = termRatio(t, range);
  if (!ratio) return undefined;
  const form = normalForm(ratio, range);
  const { pace, small } = range.to ? { pace: undefined, small: undefined } : paceOf(form, range);
  if (pace === "divergent") return undefined;
  const multiplier = gosper(form);
  const anti = multiplier && timesRational(t, multiplier, range);
  const sum =
    (anti && between(t, anti, range, pace === "fast" ? [] : undefined)) ??
    (pace === "fast" ? undefined : byPartialFractions(t, range)) ??
    (pace === "slow" ? inPairs(t, range) : undefined) ??
    byPowerSeries(t, ratio, form, range);
  return sum ? [{ term: t, sum, small }] : byFractions(t, range);
}

/** A sum of multiples of `t`, as one. */
function oneProduct(sum: Sum, t: Sum, range: Range): Sum {
  const multiples = sum.map((term) => rationalQuotient([term], t, range));
  return multiples.every((each) => each !== undefined) ? timesRational(t, T.add(multiples), range) : sum;
}

/** The rational factors are cancelled, and the others kept as they are written. */
function timesRational(t: Sum, multiplier: Sum, range: Range): Sum {
  const { rational, rest } = rationalPart(t, range);
  return multiply([cancelled(multiply([rational, multiplier]), range.env), rest]);
}

/** Such a term as `x^k / (k (k + 1))` is the sum of two that are standard. */
function byFractions(t: Sum, range: Range): Piece[] | undefined {
  const { rational, rest } = rationalPart(t, range);
  const bridge = new Bridge([rational], range.env, [range.name]);
  const { whole, parts } = partialFractions(at(bridge.ratios, 0), 0);
  const fractions = [
    whole,
    ...parts.map(({ numerator, base, times }) => F.div(numerator, F.power(F.of(base), times))),
  ].filter((r) => !F.isZero(r));
  return fractions.length > 1
    ? all(fractions.map((r) => ofHypergeometric(multiply([bridge.fraction(r), rest]), range)))
    : undefined;
}

const all = (lists: readonly (Piece[] | undefined)[]): Piece[] | undefined =>
  lists.every((list) => list !== undefined) ? lists.flat() : undefined;

/** `1 / k^p` for any `p`, with one sign or alternating. */
function byZeta(f: Sum, range: Range): Piece[] | undefined {
  const { name, env } = range;
  const { constant, parts } = gathered(withSignsWorkedOut(f, [name]), name);
  const [only] = parts;
  const [factor, ...others] = only?.factors.filter(({ base }) => T.wholeOf(contentOf(base)) !== -1n) ?? [];
  if (
    range.to ||
    !only ||
    !factor ||
    others.length + constant.length > 0 ||
    parts.length > 1 ||
    holds(factor.exponent, name)
  )
    return undefined;
  const line = lineOf(contentOf(factor.base), name);
  const [first, p] = [
    line && T.wholeOf(line.slope) === 1n ? T.wholeOf(T.add([line.offset, range.from])) : undefined,
    T.negate(factor.exponent),
  ];
  const alternates = only.factors.length > 1;
  const excess = constantOf(p, env) && signIfPositive(alternates ? p : T.subtract(p, T.UNIT), env);
  if (first === undefined || first < 1n || (excess !== undefined && excess <= 0)) return undefined;
  const term = (j: Sum): Sum =>
    multiply([power(j, T.negate(p)), alternates ? power(T.ratio(-1), T.subtract(j, T.UNIT)) : T.UNIT]);
  const whole = multiply([zeta(p, env), alternates ? fromTrait("1 2 1 x - ^ -", [p], env) : T.UNIT]);
  const size = cancelled(divide(termAt(f, range.from, range), term(T.ratio(first))), env);
  return [
    {
      term: f,
      sum: multiply([size, T.subtract(whole, runOf(term, T.UNIT, first - 1n))]),
      large: excess === undefined ? p : undefined,
    },
  ];
}

function ofOthers(f: Sum, range: Range): Piece[] | undefined {
  const anti = tryTo(() => byTelescoping(f, range));
  const sum = anti && between(f, anti, range);
  return sum ? [{ term: f, sum }] : byZeta(f, range);
}

/** Undefined if there is none, or if a piece diverges. */
export function closedForm(f: Sum, range: Range): Piece[] | undefined {
  const { joined, others } = similarTerms(f, range);
  return all([...joined.map((t) => ofHypergeometric(t, range)), others.length > 0 ? ofOthers(others, range) : []]);
}
