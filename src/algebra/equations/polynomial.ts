/** The roots of a polynomial: by radicals where they are of use, and otherwise as numbers. */
import * as C from "../../numeric/arithmetic/complex.ts";
import type { Complex } from "../../numeric/arithmetic/complex.ts";
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import * as M from "../../numeric/linear/matrix.ts";
import { polynomialRoots } from "../../numeric/linear/roots/polynomial-roots.ts";
import { at, generate } from "../../support/arrays.ts";
import type { Env } from "../../values/kind.ts";
import { Bridge } from "../bridge.ts";
import { cancelled, withLogarithmsSplit } from "../forms/answers.ts";
import { expanded, factorsWithin } from "../forms/parts.ts";
import { holdsUnits } from "../forms/units.ts";
import { constantOf, isZero, signIfPositive } from "../forms/signs.ts";
import { factor } from "../polynomials/factor.ts";
import * as P from "../polynomials/polynomial.ts";
import { distribute, divide, multiply, power } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";
import { write } from "../write.ts";
import { imaginaryUnit, nthRoots, rootsOfUnity, squareRoot } from "./nth-roots.ts";
import { type Root, SPARE_DIGITS, type Search, exact, sumOfReal } from "./search.ts";

/** Lowest power first. The last is not zero. */
type Coefficients = readonly Sum[];

/** Up to this degree, a polynomial is tested for dividing some `x^n - c`. */
const HIGHEST_CYCLIC = 24;

const valueAt = (list: Coefficients, x: Sum): Sum =>
  list.reduceRight((total, c) => T.add([distribute(total, x), c]), []);

function quadratic([c = [], b = [], a = []]: Coefficients, env: Env): Sum[] {
  const root = squareRoot(T.subtract(distribute(b, b), distribute(T.ratio(4), a, c)), env);
  return [T.negate(root), root].map((each) => divide(T.subtract(each, b), T.scale(a, Q.of(2n))));
}

/** Of a polynomial in a power of x, such as `x^4 - 2 x^2 - 1`. */
function inAPower(list: Coefficients, search: Search): Sum[] | undefined {
  const spacing = Number(list.reduce((common, c, k) => (c.length > 0 ? Int.gcd(common, BigInt(k)) : common), 0n));
  const thinned = list.filter((_, k) => k % spacing === 0);
  const powers = spacing > 1 && thinned.length <= 3 ? byRadicals(thinned, search) : undefined;
  return powers?.flatMap((value) => nthRoots(value, spacing, search));
}

/** Of a factor of `x^n - c`, such as `x^4 + x^3 + x^2 + x + 1`. */
function cyclic(list: Coefficients, search: Search): Sum[] | undefined {
  const numbers = list.map(T.rationalOf);
  if (list.length > HIGHEST_CYCLIC + 1 || !numbers.every((q) => q !== undefined)) return undefined;
  const p = P.fromCoefficients(numbers, 0);
  for (let [n, rest] = [1, P.variable(0)]; n <= 4 * list.length; n++) {
    if (P.isNumber(rest)) {
      return nthRoots(T.numberSum(rest), n, search).filter((root) => isZero(unexpandedAt(list, root), search.env));
    }
    rest = P.pseudoDivide(P.mul(rest, P.variable(0)), p, 0).remainder;
  }
  return undefined;
}

const unexpandedAt = (list: Coefficients, x: Sum): Sum =>
  T.add(list.map((c, k) => multiply([c, power(x, T.ratio(k))])));

/** Cardano's formula for `x^3 + p x + q`. With three real roots it would need the cube roots of complex numbers. */
function cubic([q = [], p = []]: Coefficients, search: Search): Sum[] | undefined {
  const { env } = search;
  const discriminant = T.add([T.over(distribute(q, q), 4), T.over(distribute(p, p, p), 27)]);
  const cubes = [1, -1].map((sign) =>
    T.subtract(distribute(T.ratio(sign), squareRoot(discriminant, env)), T.over(q, 2)),
  );
  if (!constantOf(discriminant, env) && search.complex) {
    const firsts = rootsOfUnity(3, env).map((unit) => multiply([unit, power(at(cubes, 0), T.ratio(1, 3))]));
    return firsts.map((u) => T.subtract(u, divide(T.over(p, 3), u)));
  }
  if (!constantOf(discriminant, env) || signIfPositive(discriminant, env) !== 1) return undefined;
  const [u, v] = cubes.flatMap((cube) => nthRoots(cube, 3, { complex: false, env }));
  if (!u || !v) return undefined;
  const middle = T.over(T.add([u, v]), -2);
  const side = distribute(T.over(power(T.ratio(3), T.HALF), 2), T.subtract(u, v), imaginaryUnit(env));
  return [T.add([u, v]), T.subtract(middle, side), T.add([middle, side])];
}

/** Ferrari's method for `x^4 + p x^2 + q x + r`, where its cubic has a rational root. */
function quartic([r = [], q = [], p = []]: Coefficients, { env }: Search): Sum[] | undefined {
  const resolvent = [
    T.negate(distribute(q, q)),
    T.subtract(distribute(p, p), T.scale(r, Q.of(4n))),
    T.add([p, p]),
    T.UNIT,
  ];
  const numbers = resolvent.map(T.rationalOf);
  if (!numbers.every((each) => each !== undefined)) return undefined;
  const linear = factor(P.fromCoefficients(numbers, 0)).powers.find(({ base }) => P.degree(base, 0) === 1);
  if (!linear) return undefined;
  const [low, high] = P.coefficients(linear.base, 0).map((c) => T.numberSum(P.rationalOf(c) ?? Q.ZERO));
  const square = T.negate(divide(low ?? [], high ?? T.UNIT));
  return nthRoots(square, 2, { complex: true, env }).flatMap((s) => {
    const constant = T.over(T.subtract(T.add([p, square]), distribute(q, s, power(square, T.ratio(-1)))), 2);
    return quadratic([constant, s, T.UNIT], env);
  });
}

/** The monic polynomial in `x - centre` that has no second term. */
function depressed(list: Coefficients, env: Env): { centre: Sum; shifted: Coefficients } {
  const n = list.length - 1;
  const monic = list.map((c) => expanded(divide(c, at(list, n))));
  const centre = T.over(at(monic, n - 1), -n);
  const slopes = (k: number): Sum[] =>
    monic.slice(k).map((c, j) => T.scale(c, Q.of(Int.binomial(BigInt(j + k), BigInt(k)))));
  return { centre, shifted: generate(n + 1, (k) => cancelled(valueAt(slopes(k), centre), env)) };
}

function byRadicals(list: Coefficients, search: Search): Sum[] | undefined {
  if (list.length === 2) return [divide(T.negate(at(list, 0)), at(list, 1))];
  const plain = inAPower(list, search) ?? (list.length === 3 ? quadratic(list, search.env) : cyclic(list, search));
  if (plain || list.length > HIGHEST_CYCLIC) return plain;
  const { centre, shifted } = depressed(list, search.env);
  const isLong = search.brief && asNumbers(list, search.env) !== undefined;
  const formula = isLong ? undefined : [cubic, quartic][list.length - 4];
  return (inAPower(shifted, search) ?? formula?.(shifted, search))?.map((root) => T.add([root, centre]));
}

function asNumbers(list: Coefficients, env: Env): Complex[] | undefined {
  const numbers = list.map((c) =>
    holdsUnits(write(c)) ? undefined : constantOf(c, env, env.digits + 2 * SPARE_DIGITS),
  );
  return numbers.every((z) => z !== undefined) ? numbers : undefined;
}

function byNumbers(list: Coefficients, { env, complex }: Search): Root[] | undefined {
  const numbers = asNumbers(list, env);
  if (!numbers) return undefined;
  // Coefficients of very different sizes make roots that are hard to tell apart.
  const sizes = numbers.filter((z) => !C.isZero(z)).map(C.magnitude);
  spend((30 + 5 * Math.min(Math.max(...sizes) - Math.min(...sizes), list.length)) * list.length ** 2);
  const row = polynomialRoots(numbers.toReversed(), R.nearest(env.digits + SPARE_DIGITS));
  const roots = generate(row.columns, (k) => M.cellAt(row, k)).filter((z) => complex || z.im.isZero());
  return roots.map(({ re, im }) => ({
    value: T.add([sumOfReal(re), multiply([sumOfReal(im), imaginaryUnit(env)])]),
    rounded: true,
  }));
}

/** Of one that is irreducible, if it is a polynomial in the unknown. */
export function ofPolynomial(f: Sum, search: Search): Root[] | undefined {
  const { name, env } = search;
  // `ln(4)` beside `ln(2)` is better split, but `ln(6)` alone is not.
  const split = withLogarithmsSplit(f, env);
  const kinds = (sum: Sum): number => new Set(factorsWithin(sum).map(({ base }) => base.key)).size;
  const bridge = new Bridge([kinds(split) < kinds(f) ? split : f], env, [name]);
  if (bridge.dependents(name).length > 0) return undefined;
  const all = P.coefficients(at(bridge.ratios, 0).num, 0).map((c) => bridge.sum(c));
  const list = all.slice(0, all.findLastIndex((c) => !isZero(c, env)) + 1);
  if (list.length < 2) return search.zeros(list[0] ?? []);
  return byRadicals(list, search)?.map(exact) ?? byNumbers(list, search);
}
