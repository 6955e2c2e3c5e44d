/** Factoring over the rationals. Several variables are brought down to one, and its factors lifted as power series. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Rational } from "../../numeric/arithmetic/rational.ts";
import { at, generate, largest } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { factorUnivariate } from "./factor-univariate.ts";
import { content, gcd, primitivePart, squareFree } from "./gcd.ts";
import * as P from "./polynomial.ts";
import type { Polynomial, Power } from "./polynomial.ts";
import * as F from "./ratio.ts";
import { recombine } from "./recombine.ts";

/** Of this many points, the one that gives the fewest pieces is used. */
const POINTS_TRIED = 3;

type Point = readonly (readonly [variable: number, value: Polynomial])[];

const valueAt = (p: Polynomial, point: Point): Polynomial =>
  point.reduce((result, [v, value]) => P.substitute(result, v, value), p);

/** Small values for the other variables that keep the degree in `v` and leave no repeated factor. */
function choosePoint(p: Polynomial, v: number): { point: Point; pieces: Polynomial[] } {
  const others = P.variablesOf(p).filter((other) => other !== v);
  const tried: { point: Point; pieces: Polynomial[] }[] = [];
  for (let [reach, seed] = [0, 1]; tried.length < POINTS_TRIED && tried.at(-1)?.pieces.length !== 1; reach++) {
    const arbitrary = (): number => ((seed = (seed * 48_271) % 2_147_483_647) % (2 * reach + 1)) - reach;
    const point = others.map((other) => [other, P.whole(arbitrary())] as const);
    const image = valueAt(p, point);
    if (P.degree(image, v) < P.degree(p, v) || !P.isNumber(gcd(image, P.derivative(image, v)))) continue;
    tried.push({ point, pieces: factorUnivariate(P.normalized(image), v) });
  }
  return tried.reduce((best, other) => (other.pieces.length < best.pieces.length ? other : best));
}

/** The terms whose total degree in the variables other than `v` is at most this. */
function truncated(p: Polynomial, v: number, most: number): Polynomial {
  if (most < 0 || P.isNumber(p)) return most < 0 ? P.ZERO : p;
  const kept = p.coefficients.map((c, k) => truncated(c, v, p.variable === v ? most : most - k));
  return P.fromCoefficients(kept, p.variable);
}

const truncatedProduct = (factors: readonly Polynomial[], v: number, most: number): Polynomial =>
  factors.reduce((total, factor) => truncated(P.mul(total, factor), v, most), P.ONE);

/** Hensel lifting about the origin: each round makes the monic pieces right to one more degree. */
function lift(p: Polynomial, images: readonly Polynomial[], v: number, most: number): Polynomial[] {
  const pieces = images.map((image) => P.divide(image, P.leading(image, v)));
  const shares = pieces.map((piece) => F.inverseModulo(F.of(P.divide(truncated(p, v, 0), piece)), F.of(piece), v).num);
  let lifted = pieces;
  for (let degree = 1; degree <= most; degree++) {
    const error = P.sub(truncated(p, v, degree), truncatedProduct([P.leading(p, v), ...lifted], v, degree));
    lifted = lifted.map((piece, k) =>
      P.add(piece, P.pseudoDivide(P.mul(error, at(shares, k)), at(pieces, k), v).remainder),
    );
  }
  return lifted;
}

/** Of a polynomial that is square-free, and has no factor free of `v`. */
function irreducibleFactors(p: Polynomial, v: number): Polynomial[] {
  if (P.degree(p, v) === 1) return [p];
  if (P.variablesOf(p).length === 1) return factorUnivariate(p, v);
  const { point, pieces } = choosePoint(p, v);
  if (pieces.length === 1) return [p];
  const moved = (q: Polynomial, move: typeof P.add): Polynomial =>
    point.reduce((result, [w, value]) => P.substitute(result, w, move(P.variable(w), value)), q);
  const centred = moved(p, P.add);
  const most = largest(P.monomials(p), ({ powers }) => powers.reduce((all, [w, k]) => (w === v ? all : all + k), 0));
  const factors = recombine(centred, lift(centred, pieces, v, most), (chosen, rest) =>
    primitivePart(truncatedProduct([P.leading(rest, v), ...chosen], v, most), v),
  );
  return factors.map((factor) => P.normalized(moved(factor, P.sub)));
}

/** The variable that is least work: one of low degree, whose leading coefficient is short. */
function easiestVariable(p: Polynomial): number {
  const cost = (v: number): number =>
    P.degree(p, v) === 1 ? 0 : P.degree(p, v) + 4 * P.variablesOf(P.leading(p, v)).length;
  return P.variablesOf(p).reduce((best, v) => (cost(v) < cost(best) ? v : best));
}

function powersOf(p: Polynomial): Power[] {
  if (P.isNumber(p)) return [];
  const v = easiestVariable(p);
  const list = P.coefficients(p, v);
  const lowest = list.findIndex((c) => !P.isZero(c));
  if (lowest > 0)
    return [{ base: P.variable(v), times: lowest }, ...powersOf(P.fromCoefficients(list.slice(lowest), v))];
  const own = squareFree(p, v).flatMap(({ base, times }) =>
    irreducibleFactors(base, v).map((factor) => ({ base: factor, times })),
  );
  return [...powersOf(content(p, v)), ...own];
}

/** Lower degrees first, and then by the coefficients from the top: `x (x - 1) (x + 1) (x^2 + 1)`. */
function compareFactors(a: Polynomial, b: Polynomial): number {
  const key = (p: Polynomial): number[] => {
    const terms = P.monomials(p).reverse();
    const degree = largest(terms, ({ powers }) => powers.reduce((all, [, k]) => all + k, 0));
    const numbers = terms.map(({ coefficient }) => Number(coefficient.num));
    return [Number(terms.length > 1), degree, P.lowestVariable(p), terms.length, ...numbers];
  };
  const [x, y] = [key(a), key(b)];
  return generate(x.length, (k) => at(x, k) - (y[k] ?? 0)).find(Boolean) ?? 0;
}

/** The bases are irreducible and normalized. Their product is checked. */
export function factor(p: Polynomial): { unit: Rational; powers: Power[] } {
  const unit = P.isZero(p) ? Q.ZERO : P.unitOf(p);
  const powers = powersOf(p).sort((a, b) => compareFactors(a.base, b.base));
  if (!P.equals(P.scale(P.productOfPowers(powers), unit), p)) fail("unsupported", "the factors failed their check");
  return { unit, powers };
}
