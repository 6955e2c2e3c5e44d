/** What reduction leaves of an integral with `y`, the square root of a quadratic: standard forms, and Euler's substitutions. */
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { at } from "../../../support/arrays.ts";
import { factored } from "../../common-factors.ts";
import { applyFunction } from "../../functions.ts";
import { divide, multiply } from "../../products.ts";
import type { Sum } from "../../terms.ts";
import * as T from "../../terms.ts";
import { discriminantOf, neat, squareRoot } from "../roots.ts";
import type { Scope } from "../scope.ts";
import { ln } from "./standard.ts";

/** The root `y` of `a x^2 + b x + c`. */
export interface Root {
  readonly y: Sum;
  readonly quadratic: readonly Sum[];
}

const twice = (u: Sum): Sum => T.scale(u, Q.of(2n));

/** Of `1 / y`. */
export function overRoot({ y, quadratic: [c = [], b = [], a = []] }: Root, scope: Scope): Sum {
  const u = scope.polynomial([b, twice(a)]);
  if (scope.sign(a) !== -1) {
    const root = squareRoot(a, scope);
    const inside = T.add([scope.polynomial([neat(divide(b, twice(root)), scope), root]), y]);
    return divide(ln(inside, scope), root);
  }
  const reach = squareRoot(discriminantOf([c, b, a], scope), scope);
  const sine = divide(factored(T.negate(u)), reach);
  return divide(applyFunction("asin", [sine], scope.env), squareRoot(T.negate(a), scope));
}

/** The quadratic in powers of `x - point`. */
function around(point: Sum, { quadratic }: Root, scope: Scope): Sum[] {
  const shifted = scope.at(scope.polynomial(quadratic), T.add([scope.x, point]));
  return (scope.coefficients(shifted, 2) ?? []).map((c) => neat(c, scope));
}

/** Of `1 / ((x - point) y)`, where `y` is not zero at the point. */
function overLineAndRoot(point: Sum, root: Root, scope: Scope): Sum {
  const [[c = [], b = []], t, { y }] = [around(point, root, scope), T.subtract(scope.x, point), root];
  const isNegative = scope.sign(c) === -1;
  const size = squareRoot(isNegative ? T.negate(c) : c, scope);
  const line = neat(divide(T.add([twice(c), multiply([b, t])]), twice(size)), scope);
  if (!isNegative) return divide(T.subtract(ln(t, scope), ln(T.add([line, y]), scope)), size);
  const tangent = b.length === 0 ? divide(y, size) : divide(factored(line), y);
  return divide(applyFunction("atan", [tangent], scope.env), size);
}

/** Of `(l t + m) / ((p t^2 + q) y)`, where `y^2 = a t^2 + c`: by `u = y` and by `u = t / y`. */
function overEvenQuadratic(
  t: Sum,
  [m = [], l = []]: Sum[],
  [q = [], , p = []]: Sum[],
  root: Root,
  scope: Scope,
): Sum | undefined {
  const [c = [], , a = []] = root.quadratic;
  const cross = neat(T.subtract(multiply([p, c]), multiply([q, a])), scope);
  const part = (weight: Sum, u: Sum, denominator: Sum[]): Sum | undefined => {
    const inner = scope.by(u);
    return weight.length === 0 ? [] : scope.through(inner, divide(weight, inner.polynomial(denominator)), u);
  };
  const [odd, even] = [part(l, root.y, [T.negate(cross), [], p]), part(m, divide(t, root.y), [q, [], cross])];
  return odd && even && T.add([odd, even]);
}

/** Of `r(x) / y`, by `u = y + sqrt(a) t` or by `u = (y - sqrt(c)) / t`, where `y^2 = a t^2 + c` and `t = x - centre`. */
function byEuler(r: Sum, centre: Sum, { y, quadratic: [c = [], , a = []] }: Root, scope: Scope): Sum | undefined {
  const [t, opensUp] = [T.subtract(scope.x, centre), scope.sign(a) !== -1];
  const root = squareRoot(opensUp ? a : c, scope);
  const u = opensUp ? T.add([y, multiply([root, t])]) : divide(T.subtract(y, root), t);
  const inner = scope.by(u);
  const [below, above] = opensUp
    ? [multiply([root, inner.x]), T.scale(inner.polynomial([T.negate(c), [], T.UNIT]), Q.of(1n, 2n))]
    : [inner.polynomial([a, [], T.ratio(-1)]), multiply([twice(root), inner.x])];
  const f = divide(scope.at(r, T.add([divide(above, below), centre])), below);
  return scope.through(inner, opensUp ? f : twice(f), u);
}

/** Of `numerator / (base y)`. */
export function overFactorAndRoot(numerator: Sum[], base: Sum[], root: Root, scope: Scope): Sum | undefined {
  const vertex = ([, b = [], a = []]: readonly Sum[]): Sum => neat(T.negate(divide(b, twice(a))), scope);
  if (base.length === 2) {
    const point = neat(T.negate(divide(at(base, 0), at(base, 1))), scope);
    return multiply([divide(at(numerator, 0), at(base, 1)), overLineAndRoot(point, root, scope)]);
  }
  const centre = vertex(root.quadratic);
  const centred = (quadratic: readonly Sum[]): Sum[] => around(centre, { ...root, quadratic }, scope);
  const even = { y: root.y, quadratic: centred(root.quadratic) };
  if (base.length === 3 && T.keyOf(vertex(base)) === T.keyOf(centre)) {
    return overEvenQuadratic(T.subtract(scope.x, centre), centred(numerator), centred(base), even, scope);
  }
  return byEuler(divide(scope.polynomial(numerator), scope.polynomial(base)), centre, even, scope);
}
