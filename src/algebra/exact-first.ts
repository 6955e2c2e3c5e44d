/**
 * A formula's exact values come before rounding: `sin(pi)` is 0, and not the sine of 3.14159…. The algebra is slow to
 * load, so it is asked only where a rounding could decide the answer.
 */
import * as R from "../numeric/arithmetic/real.ts";
import type { Real } from "../numeric/arithmetic/real.ts";
import { CalcError } from "../support/errors.ts";
import {
  type Expr,
  ZERO,
  apply,
  constant,
  fold,
  number,
  sizeOf,
  variable,
  wordOf,
} from "../values/formula/expression.ts";
import { type Env, type MathFunction, call, numerically, withContext } from "../values/kind.ts";
import { ComplexValue } from "../values/kinds/complex.ts";
import { RealValue, asReal } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { builtIn, calculate } from "./calculate.ts";
import { DEFAULTS } from "./definitions.ts";
import { exactForm } from "./simplify.ts";

/** The origin of a number is forgotten once it has this many terms. */
const LARGEST_ORIGIN = 200;

const valueOf = (expr: Expr): Value | undefined => (expr.type === "constant" ? expr.value : undefined);

function partsOf(value: Value): Real[] {
  return value instanceof ComplexValue
    ? [value.value.re, value.value.im]
    : value instanceof RealValue
      ? [value.value]
      : [];
}

/** The algebra knows the name `i`, and no complex number. */
function withI(expr: Expr): Expr {
  const value = valueOf(expr);
  if (!(value instanceof ComplexValue)) return expr;
  return apply("add", [number(value.value.re), apply("mult", [number(value.value.im), variable("i")])]);
}

const holdsPi = (origin: Expr): boolean =>
  fold<boolean>(origin, (expr, parts) => wordOf(expr) === "pi" || parts.includes(true));

/** Remembers, for each rounded number of one evaluation, the formula that it stands for. */
export class Rounding {
  private readonly origins = new WeakMap<Expr, Expr>();

  constructor(private readonly env: Env) {}

  /** The result of a call, or what it should have been. */
  settled(fn: MathFunction, args: readonly Expr[], result: Expr): Expr {
    const value = valueOf(result);
    if (!value?.abilities.number) return result;
    const inherits = args.some((arg) => this.origins.has(arg));
    if (!inherits && !partsOf(value).some((x) => x.sd() > this.env.digits - 4)) return result;
    const parts = args.map((arg) => this.origins.get(arg) ?? withI(arg));
    const values = args.flatMap((arg) => valueOf(arg) ?? []);
    const isTraceable =
      values.every((arg) => arg.abilities.number) &&
      parts.reduce((size, part) => size + sizeOf(part), 0) < LARGEST_ORIGIN;
    if (!isTraceable) return result;
    const origin = apply(fn.word, parts);
    const isInDoubt = inherits && ((fn.angle === "argument" && holdsPi(origin)) || this.isDelicate(fn, values, value));
    const settled = constant((isInDoubt ? this.exactValue(origin, fn) : undefined) ?? value);
    if (fn.slopes || fn.word === "pi" || fn.word === "euler") this.origins.set(settled, origin);
    return settled;
  }

  private isTiny(x: Real, beside: Real = R.ONE): boolean {
    return x.isZero() || R.exponent(x) < R.exponent(beside) - this.env.digits / 2;
  }

  /** Whether it cancels, nears a pole or a zero, or is at a step of a function that has steps. */
  private isDelicate(fn: MathFunction, args: readonly Value[], result: Value): boolean {
    const { env } = this;
    const [x, y] = args.map((arg) => asReal(arg, env));
    const [re, im] = partsOf(result);
    if (re && im)
      return (
        (!re.isZero() && this.isTiny(re, im)) ||
        (!im.isZero() && this.isTiny(im, re)) ||
        (this.isTiny(re) && this.isTiny(im))
      );
    if (fn.word === "add" || fn.word === "sub") return re !== undefined && x !== undefined && this.isTiny(re, x);
    if (["mult", "div", "neg", "pow", "sqrt", "exp"].includes(fn.word)) return false;
    if (fn.slopes && fn.word !== "mod") return re !== undefined && (this.isTiny(re) || this.isTiny(R.ONE, re));
    const isNearWhole = (z: Real): boolean => this.isTiny(R.sub(z, R.roundToPlaces(z, 0, "nearest"), env), z);
    return x !== undefined && isNearWhole(y && !y.isZero() ? R.div(x, y, env) : R.mul(x, R.TWO, env));
  }

  /** A function with steps is given its exact arguments, which the algebra can find where it cannot find the result. */
  private exactValue(origin: Expr & { type: "call" }, fn: MathFunction): Value | undefined {
    try {
      if (fn.slopes && fn.word !== "mod") return this.rounded(origin);
      return calculate(
        fn,
        origin.args.map((arg) => valueOf(arg) ?? this.rounded(arg)),
        this.env,
      );
    } catch (thrown) {
      if (thrown instanceof CalcError && (thrown.code === "limit" || thrown.code === "unsupported")) return undefined;
      throw thrown;
    }
  }

  private rounded(origin: Expr): Value {
    const env = { ...numerically(this.env), variables: new Map() };
    const finer = withContext(env, R.guarded(env));
    const value = fold<Value>(exactForm(origin, env), (expr, args) => {
      const known = expr.type === "variable" ? (DEFAULTS.get(expr.name) ?? ZERO) : expr;
      return valueOf(known) ?? calculate(builtIn(wordOf(known), env), args, finer);
    });
    return call("add", [value, ZERO.value], env);
  }
}
