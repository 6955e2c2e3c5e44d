/** Splitting a polynomial that is irreducible over the rationals into real factors of degree one and two. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at, indexes } from "../../support/arrays.ts";
import { fullyFactored } from "../common-factors.ts";
import { surdForm } from "../exact/surds.ts";
import { contentOf } from "../forms/parts.ts";
import { applyFunction } from "../functions.ts";
import { divide, multiply, power } from "../products.ts";
import { PI, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { neat, splitRoot, squareRoot } from "./roots.ts";
import { type Scope, firstOf } from "./scope.ts";

/** Monic, lowest power first. */
type Coefficients = readonly Sum[];

const HIGHEST_BINOMIAL = 12;

const square = (u: Sum): Sum => multiply([u, u]);
const half = (u: Sum): Sum => T.scale(u, Q.of(1n, 2n));

/** The roots of `x^n + k` lie evenly on a circle. */
function ofBinomial(n: number, k: Sum, scope: Scope): Coefficients[] | undefined {
  const sign = scope.sign(k) ?? (n % 2 === 1 ? 1 : undefined);
  if (!sign || n > HIGHEST_BINOMIAL) return undefined;
  const size = T.scale(k, Q.of(BigInt(sign)));
  const radius = surdForm(power(size, T.ratio(1, n))) ?? splitRoot(size, Q.of(1n, BigInt(n)), scope).root;
  const halfTurns = indexes(n + 1).filter((j) => j % 2 === (sign > 0 ? 1 : 0));
  return halfTurns.map((j) => {
    if (j % n === 0) return [j === 0 ? T.negate(radius) : radius, T.UNIT];
    const cosine = applyFunction("cos", [multiply([T.ratio(j, n), T.powerOfBase(PI)])], scope.env);
    return [square(radius), multiply([T.ratio(-2), radius, cosine]), T.UNIT];
  });
}

/** `y^4 + p y^2 + q y + r` is `(y^2 + s y + t)(y^2 - s y + u)`, where `s^2` is a root of Descartes' cubic. */
function ofDepressedQuartic([r = [], q = [], p = []]: Coefficients, scope: Scope): Coefficients[] | undefined {
  const discriminant = neat(T.subtract(square(p), T.scale(r, Q.of(4n))), scope);
  if (q.length === 0 && scope.sign(discriminant) === 1) {
    const root = squareRoot(discriminant, scope);
    return [root, T.negate(root)].map((shift) => [half(T.add([p, shift])), [], T.UNIT]);
  }
  const cubic = scope.polynomial([T.negate(square(q)), discriminant, T.scale(p, Q.of(2n)), T.UNIT]);
  const rationalRoot = (): Sum | undefined =>
    firstOf(T.soleTerm(fullyFactored(cubic, scope.env))?.factors ?? [], ({ base }) => {
      const line = scope.line(contentOf(base));
      const z = line && T.negate(divide(line.offset, line.slope));
      return z && scope.sign(z) === 1 ? z : undefined;
    });
  const z = q.length === 0 ? T.subtract(T.scale(squareRoot(r, scope), Q.of(2n)), p) : rationalRoot();
  if (!z) return undefined;
  const s = squareRoot(z, scope);
  return [s, T.negate(s)].map((b) => [half(T.subtract(T.add([p, z]), divide(q, b))), b, T.UNIT]);
}

function ofQuartic(monic: Coefficients, scope: Scope): Coefficients[] | undefined {
  const shifted = (list: Coefficients, by: Sum): Sum[] =>
    scope.coefficients(scope.at(scope.polynomial(list), T.add([scope.x, by])), 4) ?? [];
  const centre = T.scale(at(monic, 3), Q.of(-1n, 4n));
  return ofDepressedQuartic(shifted(monic, centre), scope)?.map((factor) => shifted(factor, T.negate(centre)));
}

/** Of `x^n + k`, and of a quartic that square roots split. */
export function realFactors(coefficients: Coefficients, scope: Scope): Coefficients[] | undefined {
  const n = coefficients.length - 1;
  const monic = coefficients.map((c) => neat(divide(c, at(coefficients, n)), scope));
  const isBinomial = monic.slice(1, n).every((c) => c.length === 0);
  const factors = isBinomial ? ofBinomial(n, at(monic, 0), scope) : n === 4 ? ofQuartic(monic, scope) : undefined;
  return factors?.map((factor) => factor.map((c) => neat(c, scope)));
}
