/** Equations in sines and cosines of multiples of one angle, and in the inverse functions. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { Bridge } from "../bridge.ts";
import { commonMeasure } from "../forms/answers.ts";
import {
  type Part,
  callsWithin,
  expanded,
  gathered,
  holds,
  lineOf,
  mapBases,
  sumOfFactors,
  symbol,
} from "../forms/parts.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { factor } from "../polynomials/factor.ts";
import * as P from "../polynomials/polynomial.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";
import { resultant } from "../polynomials/resultant.ts";
import { distribute, divide, multiply, power } from "../products.ts";
import type { Base, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";
import { polynomialAt } from "./algebraic.ts";
import { ratioBetween } from "./exponential.ts";
import { HALF_TURN, TURN, argumentsFor } from "./inverses.ts";
import { type Root, type Search, type Technique, following } from "./search.ts";

/** The variables of a polynomial in the sine and the cosine. No formula can have these names. */
const [SINE, COSINE] = [0, 1];
const NAMES = ["(sine)", "(cosine)"];
const CIRCLE = P.sum([P.power(P.variable(SINE), 2), P.power(P.variable(COSINE), 2), P.whole(-1)]);

/** The cosine and the sine of an angle, or a positive multiple of both. */
type Direction = readonly [cos: Sum, sin: Sum];

const added = ([a, b]: Direction, [c, d]: Direction): Direction => [
  T.subtract(distribute(a, c), distribute(b, d)),
  T.add([distribute(a, d), distribute(b, c)]),
];

function repeated([cos, sin]: Direction, n: bigint): Direction {
  spend(50 * Number(n) ** 2);
  let total: Direction = [T.UNIT, []];
  for (let k = 0n; k < Int.abs(n); k++) total = added(total, [cos, n < 0n ? T.negate(sin) : sin]);
  return total;
}

const directionOf = (angle: Sum, env: Env): Direction => [
  applyFunction("cos", [angle], env),
  applyFunction("sin", [angle], env),
];

const callOf = ({ factors }: Part): Base | undefined => T.soleBase(sumOfFactors(factors));
const argumentOf = (call: Base): Sum => at(call.args ?? [], 0);

/** `cos(a) = cos(b)`, or the same with sines or a minus sign: `a` is `b` or `-b`. */
export const byEqualAngles: Technique = (f, search) => {
  const { name, env } = search;
  const { constant, parts } = gathered(f, name);
  const angles = parts.map(callOf).map((call) => {
    const sine = T.argumentOf("sin", call);
    return sine ? T.subtract(sine, T.scale(HALF_TURN, Q.of(1n, 2n))) : T.argumentOf("cos", call);
  });
  const [a, b] = angles;
  if (!a || !b || parts.length > 2 || constant.length > 0) return undefined;
  const ratio = ratioBetween(at(parts, 0).coefficient, at(parts, 1).coefficient, env);
  if (!ratio || !Q.equals(Q.abs(ratio), Q.ONE)) return undefined;
  const other = ratio.num < 0n ? b : T.add([b, HALF_TURN]);
  return [T.subtract(a, other), T.add([a, other])]
    .map(expanded)
    .flatMap((u) =>
      holds(u, name)
        ? search.where(u, [{ value: [], period: TURN }])
        : search.zeros(T.subtract(applyFunction("cos", [u], env), T.UNIT)),
    );
};

const degreeOf = ({ powers }: P.Monomial): number => powers.reduce((all, [v, k]) => (v > COSINE ? all : all + k), 0);
const totalDegree = (p: Polynomial): number => Math.max(...P.monomials(p).map(degreeOf));

/** Finds the angles at which a polynomial in their sine and cosine is zero. */
class Circle {
  constructor(
    private readonly bridge: Bridge,
    private readonly search: Search,
  ) {}

  zeros(p: Polynomial): Root[] {
    const forms = [p, ...[SINE, COSINE].map((v) => P.pseudoDivide(p, CIRCLE, v).remainder)];
    const constant = forms.find((form) => totalDegree(form) <= 0);
    if (constant) return this.search.zeros(this.bridge.sum(constant));
    for (const form of forms) {
      if (P.degree(form, SINE) === 0) return this.inOne("cos", P.coefficients(form, COSINE));
      if (P.degree(form, COSINE) === 0) return this.inOne("sin", P.coefficients(form, SINE));
      const factors = factor(form).powers.filter(({ base }) => totalDegree(base) > 0);
      const isSimpler = factors.every(({ base }) => totalDegree(base) < totalDegree(p));
      if (isSimpler) return factors.flatMap(({ base }) => this.zeros(base));
    }
    return (
      this.byTangent(p) ?? this.byPhase(p) ?? this.inOne("cos", P.coefficients(resultant(p, CIRCLE, SINE), COSINE))
    );
  }

  private inOne(word: string, coefficients: readonly Polynomial[]): Root[] {
    const sums = coefficients.map((c) => this.bridge.sum(c));
    const values = this.search.zerosOfNew((t) => polynomialAt(sums, t));
    return following(values, (value) => argumentsFor(word, value, this.search.env));
  }

  /** If the degrees are all odd or all even, it can be divided by a power of the cosine. */
  private byTangent(p: Polynomial): Root[] | undefined {
    const [top, monomials] = [totalDegree(p), P.monomials(p)];
    if (monomials.some((monomial) => (top - degreeOf(monomial)) % 2 === 1)) return undefined;
    const secantSquared = P.add(P.power(P.variable(SINE), 2), P.ONE);
    const terms = monomials.map((monomial) => {
      const powers = monomial.powers.filter(([v]) => v !== COSINE).map(([v, k]) => P.power(P.variable(v), k));
      return P.product([monomial.coefficient, ...powers, P.power(secantSquared, (top - degreeOf(monomial)) / 2)]);
    });
    const inTangent = P.coefficients(P.sum(terms), SINE);
    const upright = inTangent.length <= top ? argumentsFor("cos", [], this.search.env) : [];
    return [...this.inOne("tan", inTangent), ...upright];
  }

  /** `a sin(x) + b cos(x)` is a multiple of `sin(x + atan(b / a))`. */
  private byPhase(p: Polynomial): Root[] | undefined {
    if (totalDegree(p) > 1) return undefined;
    const { env } = this.search;
    const [rest = P.ZERO, ofSine = P.ZERO] = P.coefficients(p, SINE);
    const [c = [], b = []] = P.coefficients(rest, COSINE).map((each) =>
      divide(this.bridge.sum(each), this.bridge.sum(ofSine)),
    );
    const sine = fromTrait("x neg y 2 ^ 1 + sqrt /", [c, b], env);
    const phase = applyFunction("atan", [b], env);
    return argumentsFor("sin", sine, env).map((root) => ({ ...root, value: T.subtract(root.value, phase) }));
  }
}

/** An angle of which each is a whole multiple, but for a constant. */
function commonAngle(angles: readonly Sum[], { name, env }: Search): { angle: Sum; multiples: bigint[] } | undefined {
  const varying = angles.map((angle) => multiply([lineOf(angle, name)?.slope ?? [], symbol(name)]));
  for (const list of varying.some((each) => each.length === 0) ? [] : [angles, varying]) {
    const ratios = list.map((each) => ratioBetween(each, at(list, 0), env));
    if (!ratios.every((q) => q !== undefined)) continue;
    const unit = ratios.reduce(commonMeasure);
    return { angle: T.scale(at(list, 0), unit), multiples: ratios.map((q) => Q.div(q, unit).num) };
  }
  return undefined;
}

export const byOneAngle: Technique = (f, search) => {
  const { name, env } = search;
  const calls = callsWithin(f, ["sin", "cos"], name);
  const common = calls.length > 0 ? commonAngle(calls.map(argumentOf), search) : undefined;
  if (!common) return undefined;
  const unit: Direction = [symbol(at(NAMES, COSINE)), symbol(at(NAMES, SINE))];
  const replacements = calls.map((call, k) => {
    const n = at(common.multiples, k);
    const offset = expanded(T.subtract(argumentOf(call), T.scale(common.angle, Q.of(n))));
    const [cos, sin] = added(repeated(unit, n), directionOf(offset, env));
    return [call.key, wordOf(call.expr) === "sin" ? sin : cos] as const;
  });
  const known = new Map(replacements);
  const polynomial = mapBases(f, (base) => known.get(base.key), env);
  const bridge = new Bridge([polynomial], env, NAMES);
  if (holds(polynomial, name) || NAMES.some((each) => bridge.dependents(each).length > 0)) return undefined;
  return search.where(common.angle, new Circle(bridge, search).zeros(at(bridge.ratios, 0).num));
};

function directionOfInverse(call: Base | undefined): Direction | undefined {
  const [word, u] = call?.args ? [wordOf(call.expr), argumentOf(call)] : ["", []];
  const other = power(T.subtract(T.UNIT, distribute(u, u)), T.HALF);
  return word === "atan" ? [T.UNIT, u] : word === "asin" ? [other, u] : word === "acos" ? [u, other] : undefined;
}

/** A sum of inverse functions, as in `atan(x) + atan(2 x) = pi/4`: its sine is zero. */
export const byAddingAngles: Technique = (f, search) => {
  const { name, env } = search;
  const { constant, parts } = gathered(f, name);
  const directions = parts.map((part) => directionOfInverse(callOf(part)));
  if (!directions.every((each) => each !== undefined)) return undefined;
  const ratios = parts.map(({ coefficient }) => ratioBetween(coefficient, at(parts, 0).coefficient, env));
  if (!ratios.every((q) => q !== undefined)) return undefined;
  const unit = ratios.reduce(commonMeasure);
  const rest = expanded(divide(constant, T.scale(at(parts, 0).coefficient, unit)));
  const turned = directions.map((direction, k) => repeated(direction, Q.div(at(ratios, k), unit).num));
  return search.zeros(turned.reduce(added, directionOf(rest, env))[1]);
};
