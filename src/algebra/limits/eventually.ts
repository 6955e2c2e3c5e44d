/** Writes a formula as it is once its name is large: without cases, and with functions that have series there. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { generate } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import { byGamma } from "../forms/factorials.ts";
import { baseHolds, contentOf, holds } from "../forms/parts.ts";
import { constantOf } from "../forms/signs.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { divide, mapFactors, multiply } from "../products.ts";
import type { Base, Factor, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { NoSeries } from "./expansion.ts";
import { type Gruntz, type Limit, isFinite } from "./gruntz.ts";
import { Unsettled } from "./waves.ts";

const STIRLING = "x 1 2 / - x ln * x - 2 ln pi ln + 2 / + 1 12 x * / + 1 360 x 3 ^ * / - y x 5 ^ / +";

/** Asymptotic series for a large argument `x`. The remainder `y` is between -1 and 1. */
const FAR_OUT: ReadonlyMap<string, string> = new Map([
  ["atan", "pi 2 / 1 x / atan -"],
  ["lngamma", STIRLING],
  ["gamma", `${STIRLING} exp`],
  ["digamma", "x ln 1 2 x * / - 1 12 x 2 ^ * / - y x 4 ^ / +"],
  ["erf", "1 x 2 ^ neg exp x pi sqrt * / 1 1 2 x 2 ^ * / - y x 4 ^ / + * -"],
]);

/** In terms of others, in forms that hold at the ends of their domains too. */
const REWRITTEN: ReadonlyMap<string, string> = new Map([
  ["asin", "2 x 1 1 x 2 ^ - sqrt + / atan *"],
  ["acos", "pi 2 / x asin -"],
  ["ceil", "x neg floor neg"],
  ["trunc", "x sign x abs floor *"],
  ["round", "x sign x abs 1 2 / + floor *"],
  ["fracpart", "x x trunc -"],
  ["mod", "x y x y / floor * -"],
  ["min2", "x y + x y - abs - 2 /"],
  ["max2", "x y + x y - abs + 2 /"],
]);

/** For each comparison, the signs of the difference for which it holds. */
const COMPARISONS: ReadonlyMap<string, readonly number[]> = new Map([
  ["<", [-1]],
  ["<=", [-1, 0]],
  [">", [1]],
  [">=", [0, 1]],
  ["==", [0]],
  ["!=", [-1, 1]],
]);

class Eventual {
  private readonly angles: Sum[] = [];

  constructor(private readonly gruntz: Gruntz) {}

  readonly of = (sum: Sum): Sum =>
    holds(sum, this.gruntz.name) ? mapFactors(sum, (factor) => this.ofFactor(factor)) : sum;

  private ofFactor(factor: Factor): Sum {
    const { name, env, waves } = this.gruntz;
    const { base } = factor;
    const inner = !baseHolds(base, name)
      ? contentOf(base)
      : base.args
        ? this.ofCall(base, base.args)
        : base.content
          ? this.of(base.content)
          : contentOf(base);
    const exponent = this.of(factor.exponent);
    if ((T.rationalOf(exponent)?.num ?? 0n) <= 0n) this.checkClearOfZero(inner);
    // Such a power as `(-1)^n` is real only for whole exponents, and then its sign alternates.
    const alternates = holds(exponent, name) && constantOf(inner, env)?.re.lt(0) && this.gruntz.isUnbounded(exponent);
    const power = applyFunction("pow", [alternates ? T.negate(inner) : inner, exponent], env);
    return alternates
      ? multiply([waves.of(applyFunction("pow", [T.ratio(-1), exponent], env), "swinging"), power])
      : power;
  }

  private ofCall(call: Base, given: readonly Sum[]): Sum {
    const { gruntz } = this;
    const { env, waves } = gruntz;
    const word = wordOf(call.expr);
    const [condition = [], ...branches] = given;
    if (word === "if") return this.of(branches[gruntz.sign(this.of(condition)) === 0 ? 1 : 0] ?? []);
    const fn = env.findFunction(word);
    const template = fn?.arity === given.length ? (REWRITTEN.get(word) ?? fn.definition) : undefined;
    const isRegular = word === "asin" && this.isInside(this.of(condition));
    const other = template === undefined || isRegular ? byGamma(word, given, env) : fromTrait(template, given, env);
    if (other) return this.of(other);
    const args = given.map(this.of);
    const [u = [], v = []] = args;
    const signs = COMPARISONS.get(word);
    if (signs) return T.ratio(Number(signs.includes(gruntz.sign(T.subtract(u, v)))));
    if (word === "ln") return applyFunction(word, [this.checkClearOfZero(u)], env);
    if (word === "abs" && waves.within(u).length > 0 && T.soleBase(u)) return waves.of(T.powerOfBase(call), "swinging");
    if (word === "abs" || word === "sign") return multiply([T.ratio(gruntz.sign(u)), word === "abs" ? u : T.UNIT]);
    if (word === "root") return this.root(u, v);
    if (word === "atan2") return this.direction(u, v);
    if (word === "sin" || word === "cos") return this.ofAngle(word, u);
    return args.length === 1 ? this.ofOne(call, u) : this.ofSeveral(call, args);
  }

  /** To a series a wave is a constant, so it would not notice that one comes to zero. */
  private checkClearOfZero(u: Sum): Sum {
    if (this.gruntz.waves.within(u).length > 0) this.gruntz.sign(u);
    return u;
  }

  /** Angles that grow together share their waves: `sin(x + 1/x)` is written by `sin(x)` and `cos(x)`. */
  private ofAngle(word: "sin" | "cos", u: Sum): Sum {
    const { gruntz } = this;
    const { env, waves } = gruntz;
    const wave = (each: string, angle: Sum): Sum => waves.of(applyFunction(each, [angle], env), "swinging");
    if (!gruntz.isUnbounded(u)) return applyFunction(word, [u], env);
    const near = this.angles.find((angle) => !gruntz.isUnbounded(T.subtract(u, angle))) ?? u;
    if (near === u) this.angles.push(u);
    const template = word === "sin" ? "x z cos * y z sin * +" : "y z cos * x z sin * -";
    return fromTrait(template, [wave("sin", near), wave("cos", near), T.subtract(u, near)], env);
  }

  private isInside(u: Sum): boolean {
    const limit = this.gruntz.limit(u);
    return isFinite(limit) && !constantOf(limit, this.gruntz.env)?.re.abs().gte(1);
  }

  /** An odd root of a negative number is negative. */
  private root(u: Sum, degree: Sum): Sum {
    const sign = (T.wholeOf(degree) ?? 0n) % 2n !== 0n && this.gruntz.sign(u) < 0 ? T.MINUS_ONE : Q.ONE;
    return T.scale(applyFunction("pow", [T.scale(u, sign), divide(T.UNIT, degree)], this.gruntz.env), sign);
  }

  private direction(y: Sum, x: Sum): Sum {
    const { env } = this.gruntz;
    const [above, right] = [this.gruntz.sign(y), this.gruntz.sign(x)];
    if (above === 0 || right === 0) return applyFunction("atan2", [T.ratio(above), T.ratio(right)], env);
    return this.of(fromTrait("x y / atan z pi * +", [y, x, T.ratio(right > 0 ? 0 : above)], env));
  }

  /** The limit of an argument, which must be known. */
  private settled(u: Sum): Limit {
    const limit = this.gruntz.limit(u);
    const waves = isFinite(limit) ? this.gruntz.waves.within(limit) : [];
    if (waves.length > 0) throw new Unsettled(waves);
    return limit;
  }

  private ofOne(call: Base, u: Sum): Sum {
    const { env, waves } = this.gruntz;
    const [word, limit, source] = [wordOf(call.expr), this.settled(u), T.powerOfBase(call)];
    if (word === "floor") {
      return isFinite(limit)
        ? this.floor(call, u, limit)
        : fromTrait("x y 1 + 2 / -", [u, waves.of(source, "swinging")], env);
    }
    if (isFinite(limit)) {
      const pole = word === "gamma" ? -Number(T.wholeOf(limit) ?? 1n) : -1;
      const steps = generate(Math.max(0, pole + 1), (k) => T.add([u, T.ratio(k)]));
      return divide(applyFunction(word, [T.add([u, T.ratio(steps.length)])], env), multiply([T.UNIT, ...steps]));
    }
    const [fn, sign] = [env.findFunction(word), Q.of(BigInt(limit))];
    const template = limit > 0 || fn?.parity === "odd" ? FAR_OUT.get(word) : undefined;
    if (template) return T.scale(fromTrait(template, [T.scale(u, sign), waves.of(source, "remainder")], env), sign);
    const asymptote = fn?.atInfinity?.[0]?.[limit > 0 ? "above" : "below"];
    if (asymptote === undefined || asymptote.includes("inf")) throw new NoSeries(call);
    return T.add([fromTrait(asymptote, [], env), waves.of(source, "fading")]);
  }

  private ofSeveral(call: Base, args: readonly Sum[]): Sum {
    if (!args.every((arg) => isFinite(this.settled(arg)))) throw new NoSeries(call);
    return applyFunction(wordOf(call.expr), args, this.gruntz.env);
  }

  private floor(call: Base, u: Sum, limit: Sum): Sum {
    const { env } = this.gruntz;
    const value = constantOf(limit, env)?.re;
    if (!value) throw new NoSeries(call);
    const nearest = T.ratio(R.toBigInt(R.roundToPlaces(value, 0, "nearest")));
    return this.gruntz.sign(T.subtract(u, nearest)) < 0 ? T.subtract(nearest, T.UNIT) : nearest;
  }
}

export const eventually = (f: Sum, gruntz: Gruntz): Sum => new Eventual(gruntz).of(f);
