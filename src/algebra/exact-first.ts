/**
 * A formula's exact values come before rounding: `sin(pi)` is 0, and not the sine of 3.14159…. The algebra is slow to
 * load, so it is asked only where a rounding could decide the answer.
 */
import * as C from "../numeric/arithmetic/complex.ts";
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
import { ComplexValue, complex } from "../values/kinds/complex.ts";
import { formula } from "../values/kinds/formula.ts";
import { measured } from "../values/kinds/quantity.ts";
import { RealValue, asReal, real } from "../values/kinds/real.ts";
import { areEqual } from "../values/order.ts";
import type { Value } from "../values/value.ts";
import { builtIn, calculate } from "./calculate.ts";
import { DEFAULTS } from "./definitions.ts";
import { exactForm } from "./simplify.ts";

/** The origin of a number is forgotten once it has this many terms. */
const LARGEST_ORIGIN = 200;

const MORE_DIGITS = 20;

const valueOf = (expr: Expr): Value | undefined => (expr.type === "constant" ? expr.value : undefined);

function partsOf(value: Value): Real[] {
  return value instanceof ComplexValue
    ? [value.value.re, value.value.im]
    : value instanceof RealValue
      ? [value.value]
      : [];
}

/** As the algebra can work with it: that knows the name `i` and no complex number, and a quantity by its size in SI. */
function forAlgebra(expr: Expr, env: Env): Expr | undefined {
  const value = valueOf(expr);
  if (value instanceof ComplexValue) {
    return apply("add", [number(value.value.re), apply("mult", [number(value.value.im), variable("i")])]);
  }
  if (!value || !measured(value).magnitude.abilities.number) return undefined;
  return value.abilities.number ? expr : constant(measured(call("ustand", [value], env)).magnitude);
}

/** These mean the same for a quantity and for its size in SI, as long as a plain angle is in radians. */
const SCALE_FREE = new Set(["mult", "div", "neg", "pow", "sqrt", "add", "sub"]);

const holdsPi = (origin: Expr): boolean =>
  fold<boolean>(origin, (expr, parts) => wordOf(expr) === "pi" || parts.includes(true));

/** Remembers, for each rounded number of one evaluation, the formula that it stands for. */
export class Rounding {
  private readonly origins = new WeakMap<Expr, Expr>();

  constructor(private readonly env: Env) {}

  /** The result of a call, or what it should have been. */
  settled(fn: MathFunction, args: readonly Expr[], result: Expr): Expr {
    const { env } = this;
    const value = valueOf(result);
    if (!value) return result;
    const inherits = args.some((arg) => this.origins.has(arg));
    if (!inherits && !partsOf(value).some((x) => x.sd() > env.digits - 4)) return result;
    const values = args.map(formula);
    const isPlain = [...values, value].every((each) => each.abilities.number);
    const isRadians = fn.angle === "argument" && env.modes.angle === "rad";
    if (!isPlain && !isRadians && !(env.modes.angle === "rad" && SCALE_FREE.has(fn.word))) return result;
    const parts = args.flatMap((arg) => this.origins.get(arg) ?? forAlgebra(arg, env) ?? []);
    if (parts.length < args.length || parts.reduce((size, part) => size + sizeOf(part), 0) > LARGEST_ORIGIN)
      return result;
    const origin = apply(fn.word, parts);
    const isInDoubt =
      inherits &&
      ((isPlain && this.isDelicate(fn, values, value)) ||
        (isRadians && holdsPi(origin) && this.isTelling(value, values)));
    const exact = isInDoubt ? this.exactValue(origin, fn) : undefined;
    const settled = constant(exact && !areEqual(exact, value, env) ? exact : value);
    if (fn.slopes || fn.word === "pi" || fn.word === "euler") this.origins.set(settled, origin);
    return settled;
  }

  /** Of a trigonometric function: its angle has lost digits to its size, or its result is next to a pole or a round number. */
  private isTelling(result: Value, [angle]: readonly Value[]): boolean {
    const [x] = angle ? partsOf(measured(angle).magnitude) : [];
    const [y] = partsOf(result);
    return !x || !y || R.exponent(x) > 0 || this.isTiny(y) || this.isNearWhole(R.mul(y, R.TWO, this.env));
  }

  private isNearWhole(x: Real): boolean {
    return this.isTiny(R.sub(x, R.roundToPlaces(x, 0, "nearest"), this.env), x);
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
    return x !== undefined && this.isNearWhole(y && !y.isZero() ? R.div(x, y, env) : R.mul(x, R.TWO, env));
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
    const form = exactForm(origin, env);
    const { digits } = R.guarded(env);
    const [rough, fine] = [valueTo(digits, form, env), valueTo(digits + MORE_DIGITS, form, env)];
    // A zero that the algebra does not know leaves a remainder, which shrinks with each digit more.
    const [re, im] = partsOf(fine).map((x, index) => {
      const before = partsOf(rough)[index] ?? x;
      return before.isZero() || R.exponent(x) < R.exponent(before) - MORE_DIGITS / 2 ? R.ZERO : x;
    });
    return call("add", [re ? (im ? complex(C.of(re, im)) : real(re)) : fine, ZERO.value], env);
  }
}

function valueTo(digits: number, form: Expr, env: Env): Value {
  const finer = withContext(env, { digits, rounding: env.rounding });
  return fold<Value>(form, (expr, args) => {
    const known = expr.type === "variable" ? (DEFAULTS.get(expr.name) ?? ZERO) : expr;
    return valueOf(known) ?? calculate(builtIn(wordOf(known), env), args, finer);
  });
}
