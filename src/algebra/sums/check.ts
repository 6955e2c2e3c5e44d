/** Compares a closed form with the terms themselves. */
import * as C from "../../numeric/arithmetic/complex.ts";
import type { Complex } from "../../numeric/arithmetic/complex.ts";
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at, generate, largest } from "../../support/arrays.ts";
import type { Expr } from "../../values/formula/expression.ts";
import { type Env, withContext } from "../../values/kind.ts";
import { namesIn } from "../forms/signs.ts";
import { type Point, freeNames, numberAt, samplePoints } from "../samples.ts";
import type { Sum } from "../terms.ts";
import { write } from "../write.ts";
import type { Piece } from "./closed-form.ts";
import type { Range } from "./range.ts";

const FINE = R.nearest(60);

/** Names in the limits are given these values, past the first index. */
const COUNTS = [4, 7, 6];

/** Of a series, so many terms are simply added, and the rest is estimated from the next ones. */
const [HEAD, FEWER, MORE] = [12, 14, 20];

const valueAt = (sum: Sum, point: Point, env: Env): Complex | undefined =>
  numberAt(write(sum), point, withContext(env, FINE));

function termsFrom(
  term: Expr,
  first: Complex,
  count: number,
  point: Point,
  { name, env }: Range,
): Complex[] | undefined {
  const fine = withContext(env, FINE);
  const terms = generate(count, (k) =>
    numberAt(term, new Map(point).set(name, R.add(first.re, R.of(k), R.EXACT)), fine),
  );
  return terms.every((z) => z !== undefined) ? terms : undefined;
}

const total = (terms: readonly Complex[]): Complex => terms.reduce((a, b) => C.add(a, b, FINE), C.ZERO);

/** The power of ten of a difference. */
const gap = (z: Complex, w: Complex): number => (C.equals(z, w) ? -Infinity : C.magnitude(C.sub(z, w, FINE)));
const sizeOf = (terms: readonly Complex[]): number => largest(terms, (z) => gap(z, C.ZERO));

/** Samples at which the names of the limits are whole. */
function pointsFor(exprs: readonly Expr[], { name, env, from, to }: Range): Point[] {
  const names = freeNames([...exprs, write(from), write(to ?? [])], env).filter((other) => other !== name);
  const [lower, upper] = [namesIn(from, env), namesIn(to ?? [], env)];
  const first = valueAt(from, new Map(lower.map((each) => [each, R.TWO])), env)?.re.floor() ?? R.ZERO;
  return samplePoints(names).map((sample, k) => {
    const count = R.add(lower.length > 0 ? first.abs() : first, R.of(at(COUNTS, k % COUNTS.length)), R.EXACT);
    return new Map([
      ...sample,
      ...lower.map((each) => [each, R.TWO] as const),
      ...upper.map((each) => [each, count] as const),
    ]);
  });
}

/** Whether the formula is what the terms come to, for a few small limits. */
export function agreesWithTerms(closed: Expr, term: Expr, range: Range & { to: Sum }, join: "sum" | "prod"): boolean {
  const { env } = range;
  let agreed = 0;
  for (const point of pointsFor([closed, term], range)) {
    const [first, last] = [valueAt(range.from, point, env), valueAt(range.to, point, env)];
    const count = first && last && R.sub(last.re, first.re, R.EXACT).toNumber() + 1;
    const terms =
      count && count > 0 && Number.isInteger(count) ? termsFrom(term, first, count, point, range) : undefined;
    const value = terms && numberAt(closed, point, withContext(env, FINE));
    if (!terms || !value) continue;
    const direct = join === "sum" ? total(terms) : terms.reduce((a, b) => C.mul(a, b, FINE));
    if (gap(value, direct) > sizeOf(join === "sum" ? terms : [direct]) - 20) return false;
    if (++agreed === 2) break;
  }
  return agreed > 0;
}

/** Levin's u-transform, which sums alternating, geometric and slowly converging series alike. */
function accelerated(terms: readonly Complex[]): Complex {
  const n = terms.length - 1;
  let [partial, above, below] = [C.ZERO, C.ZERO, C.ZERO];
  terms.forEach((term, j) => {
    const size = Int.binomial(BigInt(n), BigInt(j)) * BigInt(j + HEAD + 1) ** BigInt(n - 2);
    const weight = C.div(C.of(R.fromScaled(j % 2 === 0 ? size : -size)), term, FINE);
    partial = C.add(partial, term, FINE);
    [above, below] = [C.add(above, C.mul(weight, partial, FINE), FINE), C.add(below, weight, FINE)];
  });
  return C.div(above, below, FINE);
}

/** The samples, and the same made smaller and larger, since a series may converge for few values. */
const stretched = (point: Point, places: number, whole: readonly string[]): Point =>
  new Map([...point].map(([name, x]) => [name, whole.includes(name) ? x : R.shift(x, places)]));

/** Whether the sum of a series is within the error of an estimate from its terms. */
export function agreesWithSeries({ term, sum, small, large }: Piece, range: Range): boolean {
  const { env, from } = range;
  const converges = (point: Point): boolean => {
    const [z, p] = [small && valueAt(small, point, env), large && valueAt(large, point, env)];
    return (!small || (!!z && C.abs(z, FINE).lt(0.95))) && (!large || !!p?.re.gt(1.2));
  };
  const samples = pointsFor([write(term), write(sum)], range);
  const point = [0, -2, 2]
    .flatMap((places) => samples.map((each) => stretched(each, places, namesIn(from, env))))
    .find(converges);
  const [first, value] = point ? [valueAt(from, point, env), valueAt(sum, point, env)] : [];
  const firstTerms = (count: number): Complex[] | undefined => {
    const list = point && first && termsFrom(write(term), first, count, point, range);
    // Terms that still grow say nothing of the sum.
    return list && sizeOf(list.slice(-MORE)) > sizeOf(list.slice(0, -MORE)) ? firstTerms(4 * count) : list;
  };
  const terms = firstTerms(HEAD + MORE);
  if (!terms || !value) return false;
  const [head, tail] = [total(terms.slice(0, -MORE)), terms.slice(-MORE)];
  const estimate = (count: number): Complex =>
    C.add(head, tail.some(C.isZero) ? total(tail.slice(0, count)) : accelerated(tail.slice(0, count)), FINE);
  const [rough, fine] = [estimate(FEWER), estimate(MORE)];
  return gap(value, fine) <= Math.max(gap(rough, fine) + 2, sizeOf(terms) - 15);
}
