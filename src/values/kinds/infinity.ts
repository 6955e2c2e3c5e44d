import * as R from "../../numeric/arithmetic/real.ts";
import type { Context, Real } from "../../numeric/arithmetic/real.ts";
import { divisionByZero, fail } from "../../support/errors.ts";
import { type Env, type Kind, type MathFunction, onBoth } from "../kind.ts";
import { type Builder, buildSlope } from "../slopes.ts";
import { type Abilities, type Json, type Typeset, Value } from "../value.ts";
import { asReal, real } from "./real.ts";

/** It is typed, or taken as a limit. Neither overflow nor division by zero gives it. */
export class InfinityValue extends Value<1 | -1> {
  get kind(): string {
    return "infinity";
  }

  get abilities(): Abilities {
    return { units: true, formula: true, cell: true, atom: true };
  }

  get noun(): string {
    return "infinity";
  }

  override get infinite(): 1 | -1 {
    return this.value;
  }

  show(): string {
    return this.value < 0 ? "-inf" : "inf";
  }

  override tex(): Typeset {
    return this.value < 0 ? { text: "-\\infty", binds: "sign" } : { text: "\\infty", binds: "atom" };
  }

  fields(): Record<string, Json> {
    return { value: this.show() };
  }
}

export const infinity = (sign: number): InfinityValue => new InfinityValue(sign < 0 ? -1 : 1);

/** The extended reals are the reals, `R.INFINITY` and its negation. */
export const extended = (x: Real): Value => (x.isFinite() ? real(x) : infinity(R.sign(x)));

export function asExtended(value: Value, context: Context): Real | undefined {
  const sign = value.infinite;
  return sign === undefined ? asReal(value, context) : sign < 0 ? R.INFINITY.neg() : R.INFINITY;
}

const noValue = (form: string): never => fail("domain", `${form} has no value; limit finds what a formula tends to`);

function sum(x: Real, y: Real): Value {
  return x.eq(y.neg()) ? noValue("inf - inf") : extended(x.isFinite() ? y : x);
}

function quotient(x: Real, y: Real): Value {
  if (y.isZero()) divisionByZero();
  return x.isFinite() ? real(R.ZERO) : y.isFinite() ? infinity(R.sign(x) * R.sign(y)) : noValue("inf / inf");
}

function power(x: Real, y: Real): Value {
  if (y.isZero()) return noValue("inf ^ 0");
  if (x.abs().eq(1)) return noValue(`${x.toString()} ^ inf`);
  if (x.abs().gt(1) !== R.isPositive(y)) return real(R.ZERO);
  if (x.isZero()) divisionByZero();
  if (R.isPositive(x)) return infinity(1);
  if (!y.isFinite() || !y.isInt()) return noValue("this power of a negative number");
  return infinity(R.remainder(y, R.TWO, R.EXACT).isZero() ? 1 : -1);
}

const named = (text: string): Value | undefined =>
  /^[-+]?(inf|∞)$/.test(text) ? infinity(text.startsWith("-") ? -1 : 1) : undefined;

/** A function of infinity is its limit there, as its declaration gives it. */
function lift(fn: MathFunction, args: readonly Value[], env: Env): Value | undefined {
  const index = args.findIndex((arg) => arg.infinite);
  if (!args.every((arg, place) => place === index || asReal(arg, env))) return undefined;
  const template = fn.atInfinity?.[index]?.[args[index]?.infinite === 1 ? "above" : "below"];
  if (template === undefined) {
    return fn.slopes && fn.arity === 1 ? fail("domain", "has no real limit at that infinity") : undefined;
  }
  const builder: Builder<Value> = {
    number: (digits) => named(digits) ?? real(R.of(digits)),
    call: (inner, parts) => inner.call(parts, env),
  };
  return buildSlope(template, args, builder, env);
}

export const infinityKind: Kind<Real> = {
  read: named,
  pattern: String.raw`-?(?:inf(?![\p{L}\p{M}\d(]|_(?!\p{L}))|∞)`,
  from: asExtended,
  compare: onBoth(asExtended, (x, y) => x.cmp(y)),
  arithmetic: {
    add: onBoth(asExtended, sum),
    sub: onBoth(asExtended, (x, y) => sum(x, y.neg())),
    mul: onBoth(asExtended, (x, y) =>
      x.isZero() || y.isZero() ? noValue("0 * inf") : infinity(R.sign(x) * R.sign(y)),
    ),
    div: onBoth(asExtended, quotient),
    pow: onBoth(asExtended, power),
  },
  lift,
  liftsBy: "atInfinity",
};
