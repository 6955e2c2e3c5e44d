/** The standard power series, with their terms moved along and multiplied by any polynomial. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at, generate } from "../../support/arrays.ts";
import { collected } from "../bridge.ts";
import { derivative } from "../derivative.ts";
import { squareRoot } from "../equations/nth-roots.ts";
import { cancelled } from "../forms/answers.ts";
import { expanded, substituted, symbol } from "../forms/parts.ts";
import { signIfPositive } from "../forms/signs.ts";
import { fromTrait } from "../functions.ts";
import * as P from "../polynomials/polynomial.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import { distribute, divide, multiply } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend, tryTo } from "../work.ts";
import { write } from "../write.ts";
import { K, type NormalForm, growthOf, normalForm, numberOf, offsetOf, stepped } from "./hypergeometric.ts";
import { type Range, runOf, termAt } from "./range.ts";

/** The sum of `c(j) z^j` from 0 on, where `c(0)` is 1. In the templates `y` is a parameter. */
interface Standard {
  /** `c(x + 1) / c(x)`. */
  readonly ratio: string;
  /** For `z = x`; or, if there are two, for `z = x^2` and `z = -x^2`. */
  readonly sums: readonly string[];
}

const STANDARD: readonly Standard[] = [
  { ratio: "1 x 1 + /", sums: ["x exp"] },
  { ratio: "1 2 x * 1 + 2 x * 2 + * /", sums: ["x cosh", "x cos"] },
  { ratio: "1 2 x * 2 + 2 x * 3 + * /", sums: ["x sinh x /", "x sin x /"] },
  { ratio: "x 1 + x 2 + /", sums: ["1 x - ln neg x /"] },
  { ratio: "2 x * 1 + 2 x * 3 + /", sums: ["x atanh x /", "x atan x /"] },
  { ratio: "2 x * 1 + 2 ^ 2 x * 2 + 2 x * 3 + * /", sums: ["x asin x /", "x asinh x /"] },
];

const BINOMIAL: Standard = { ratio: "x y + x 1 + /", sums: ["1 x - y neg ^"] };

/** No formula can have this name. */
const X = "(x)";

/** The term is a constant times `polynomial(k) z^k c(k + shift)`. */
interface Match {
  readonly standard: Standard;
  readonly parameter: Sum;
  readonly shift: bigint;
  readonly form: NormalForm;
}

const linearOffsets = ({ bridge }: NormalForm, factors: readonly Polynomial[]): Sum[] =>
  factors.filter((p) => P.degree(p, K) === 1).map((p) => expanded(bridge.fraction(offsetOf(p))));

function* matches(ratio: Sum, form: NormalForm, range: Range): Generator<Match> {
  const starts = form.below.flatMap((p) => numberOf(offsetOf(p)) ?? []).map(Q.floor);
  for (const shift of new Set(starts.flatMap((start) => [start - 1n, start - 2n, start]))) {
    const j = T.add([symbol(range.name), T.ratio(shift)]);
    const parameters = linearOffsets(form, form.above).map((offset) => T.subtract(offset, T.ratio(shift)));
    const choices = [
      ...STANDARD.map((standard) => ({ standard, parameter: [] })),
      ...parameters.map((parameter) => ({ standard: BINOMIAL, parameter })),
    ];
    for (const { standard, parameter } of choices) {
      const rest = normalForm(divide(ratio, fromTrait(standard.ratio, [j, parameter], range.env)), range);
      if (rest.above.length + rest.below.length === 0) yield { standard, parameter, shift, form: rest };
    }
  }
}

/** The sum of `polynomial(j) c(j) z^j`: each power of `j` is one more `z d/dz`. */
function weighted({ standard, parameter, shift, form }: Match, z: Sum, { env }: Range): Sum {
  const isEven = standard.sums.length > 1;
  const isNegative = isEven && signIfPositive(z, env) === -1;
  let current = fromTrait(at(standard.sums, Number(isNegative)), [symbol(X), parameter], env);
  const terms = P.coefficients(stepped(form.polynomial, -shift), K).map((c, k) => {
    if (k > 0)
      current = distribute(
        T.ratio(1, isEven ? 2 : 1),
        symbol(X),
        expanded(collected(derivative(write(current), X, env), env)),
      );
    return distribute(form.bridge.sum(c), current);
  });
  return substituted(T.add(terms), X, isEven ? squareRoot(isNegative ? T.negate(z) : z, env) : z, env);
}

function sumByMatch(t: Sum, match: Match, from: bigint, range: Range): Sum | undefined {
  const { standard, parameter, shift, form } = match;
  const { env } = range;
  const z = form.bridge.fraction(form.scale);
  const model = (k: Sum): Sum => {
    const j = Number((T.wholeOf(k) ?? 0n) + shift);
    spend(50 * j);
    const steps = generate(j, (i) => multiply([z, fromTrait(standard.ratio, [T.ratio(i), parameter], env)]));
    return multiply([termAt(form.bridge.sum(form.polynomial), k, range), ...steps]);
  };
  const start = from > -shift ? from : -shift;
  const places = generate(P.degree(form.polynomial, K) + 1, (i) => T.ratio(start + BigInt(i)));
  const place = places.find((k) => expanded(model(k)).length > 0);
  if (!place) return undefined;
  const constant = cancelled(divide(termAt(t, place, range), model(place)), env);
  const tail = T.subtract(weighted(match, z, range), runOf(model, T.ratio(-shift), start + shift));
  return T.add([runOf((k) => termAt(t, k, range), T.ratio(from), start - from), distribute(constant, expanded(tail))]);
}

/** Chu and Vandermonde's sum of the products of two binomials, which ends at `last`. */
function vandermonde(t: Sum, form: NormalForm, last: Sum, range: Range): Sum | undefined {
  const [tops, bottoms] = [linearOffsets(form, form.above), linearOffsets(form, form.below)];
  const [ending, first] = [
    tops.findIndex((a) => T.add([a, last]).length === 0),
    bottoms.findIndex((c) => T.wholeOf(T.add([c, range.from])) === 1n),
  ];
  const isPair =
    [tops, bottoms, form.above, form.below].every(({ length }) => length === 2) && P.isNumber(form.polynomial);
  if (!isPair || ending < 0 || first < 0 || T.wholeOf(growthOf(form).rate) !== 1n) return undefined;
  const [b, c] = [at(tops, 1 - ending), at(bottoms, 1 - first)].map((offset) => T.add([offset, range.from]));
  const ratio = fromTrait(
    "y x - z + gamma y gamma * y x - gamma y z + gamma * /",
    [b ?? [], c ?? [], T.subtract(last, range.from)],
    range.env,
  );
  return multiply([termAt(t, range.from, range), ratio]);
}

/** The index after which the terms are zero, if that is within a few steps of the upper limit. */
function lastIndex(form: NormalForm, to: Sum): { last: Sum; beyond: bigint } | undefined {
  const ends = linearOffsets(form, form.above).flatMap((offset) => {
    const beyond = T.wholeOf(T.subtract(T.negate(offset), to));
    return beyond !== undefined && beyond < 10n ? [{ last: T.negate(offset), beyond: beyond > 0n ? beyond : 0n }] : [];
  });
  return ends[0];
}

/** Of a series that converges, or of a finite sum that goes as far as its binomials do. */
export function byPowerSeries(t: Sum, ratio: Sum, form: NormalForm, range: Range): Sum | undefined {
  const [from, end] = [T.wholeOf(range.from), range.to && lastIndex(form, range.to)];
  if (from === undefined || (range.to && !end)) return undefined;
  let total = end && tryTo(() => vandermonde(t, form, end.last, range));
  for (const match of total ? [] : matches(ratio, form, range)) {
    total = tryTo(() => sumByMatch(t, match, from, range));
    if (total) break;
  }
  return total && end
    ? T.add([total, runOf((k) => termAt(t, k, range), T.add([end.last, T.UNIT]), -end.beyond)])
    : total;
}
