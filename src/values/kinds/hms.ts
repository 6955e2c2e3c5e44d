import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { toDegrees, toRadians } from "../../numeric/functions/trigonometry.ts";
import { attempt } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { Powers } from "../../units/powers.ts";
import { UNSIGNED, formatReal, typesetNumber } from "../format-real.ts";
import { type Env, type Kind, type Measured, type Question, call, onBoth, withContext } from "../kind.ts";
import { type Style, shownDigits } from "../modes.ts";
import { convert } from "../unit-rules.ts";
import { angleIn } from "../units/angles.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { measured, withUnits } from "./quantity.ts";
import { asReal, real } from "./real.ts";

const HOUR = R.of(3600);

function split(seconds: Real): [hours: Real, minutes: Real, seconds: Real] {
  const whole = R.toBigInt(seconds);
  const rest = R.sub(seconds, R.fromScaled(whole - (whole % 60n)), R.EXACT);
  return [R.fromScaled(whole / 3600n), R.fromScaled((whole / 60n) % 60n), rest];
}

/** A time or an angle in hours or degrees, minutes and seconds. It is held as seconds, so whole ones stay exact. */
export class HmsValue extends Value<Real> {
  get kind(): string {
    return "hms";
  }

  get abilities(): Abilities {
    return { formula: true, cell: true };
  }

  get noun(): string {
    return "an h-m-s form";
  }

  show(style: Style): string {
    // Rounding comes before splitting, so that 59.999… seconds carry.
    const places =
      style.notation === "fix" ? style.places : (style.places || shownDigits(style)) - 1 - R.exponent(this.value);
    const total = style.full ? this.value.abs() : R.roundToPlaces(this.value.abs(), Math.max(0, places), "nearest");
    const [hours, minutes, seconds] = split(total);
    const secondsStyle: Style = style.notation === "fix" ? style : { ...style, full: true };
    return `${R.isNegative(this.value) ? "-" : ""}${hours.toFixed()}h${minutes.toFixed()}m${formatReal(seconds, secondsStyle)}s`;
  }

  override tex(style: Style): Typeset {
    return { text: typesetNumber(this.show(style)), binds: "sum" };
  }

  override parts(): Value[] {
    return split(this.value).map(real);
  }

  fields(): Record<string, Json> {
    return { seconds: formatReal(this.value, PLAIN) };
  }
}

export function hms(seconds: Real): HmsValue {
  checkLimit("hourDigits", R.exponent(seconds));
  return new HmsValue(R.checkRange(seconds));
}

export const hmsFromDegrees = (degrees: Real, env: Env): HmsValue => hms(R.mul(degrees, HOUR, env));
export const degreesOf = (seconds: Real, context: R.Context): Real => R.div(seconds, HOUR, context);

/** As a number in the angle mode, which is how Emacs Calc mixes the two. */
export function hmsToAngle(seconds: Real, env: Env): Real {
  return env.modes.angle === "rad" ? toRadians(degreesOf(seconds, R.guarded(env)), env) : degreesOf(seconds, env);
}

/** What its seconds are beside these units: those of time, or those of arc. */
function secondBeside(units: Powers, env: Env): Powers {
  return [[angleIn(units, env) ? "arcsec" : "s", 1]];
}

/** Any value's magnitude and units. An h-m-s form has the units that suit the others. */
export function measuredBeside(value: Value, others: Powers, env: Env): Measured {
  return value instanceof HmsValue
    ? { magnitude: real(value.value), units: secondBeside(others, env) }
    : measured(value);
}

function asSeconds(value: Value, env: Env): Real | undefined {
  if (value instanceof HmsValue) return value.value;
  const quantity = measured(value);
  if (quantity.units.length > 0) {
    return asReal(convert(quantity, secondBeside(quantity.units, env), withContext(env, R.guarded(env))), env);
  }
  const angle = asReal(value, env);
  return angle && R.mul(env.modes.angle === "rad" ? toDegrees(angle, R.guarded(env)) : angle, HOUR, R.EXACT);
}

/** As with any units, a sum has those of level 1. */
function summing(word: "add" | "sub"): Question<Value | undefined> {
  const inSeconds = onBoth(asSeconds, (a, b, env) => hms(R[word](a, b, env)));
  return (a, b, env) => {
    const form = measured(b).units.length === 0 ? inSeconds(a, b, env) : undefined;
    const others = [...measured(a).units, ...measured(b).units];
    if (form || others.length === 0) return form;
    const asQuantity = (arg: Value): Value => {
      const { magnitude, units } = measuredBeside(arg, others, env);
      return withUnits(magnitude, units, env);
    };
    return call(word, [a, b].map(asQuantity), env);
  };
}

/** Beside other units, as in a distance over a time, it is in hours. */
function inHours(word: "mult" | "div", args: readonly Value[], env: Env): Value | undefined {
  if (args.every((arg) => measured(arg).units.length === 0)) return undefined;
  const asQuantity = (arg: Value): Value =>
    arg instanceof HmsValue ? withUnits(real(degreesOf(arg.value, R.guarded(env))), [["hr", 1]], env) : arg;
  return call(word, args.map(asQuantity), env);
}

const LITERAL = new RegExp(String.raw`^([-+]?)(\d+)h(?:(\d+)m)?(?:(${UNSIGNED})s)?$`);

export const hmsKind: Kind<Real> = {
  read(text) {
    const [, sign, hours, minutes = "0", seconds = "0"] = LITERAL.exec(text) ?? [];
    if (hours === undefined) return undefined;
    const total = R.dot([hours, minutes, seconds].map(R.parse), [HOUR, R.of(60), R.ONE], R.EXACT);
    return hms(sign === "-" ? total.neg() : total);
  },
  // It needs its minutes there: `2h` is twice h.
  pattern: String.raw`-?\d+h\d+m(?:${UNSIGNED}s)?`,
  from: asSeconds,
  compare: onBoth(asSeconds, (a, b) => a.cmp(b)),
  arithmetic: {
    add: summing("add"),
    sub: summing("sub"),
    mul(a, b, env) {
      const [form, other] = a instanceof HmsValue ? [a, b] : [b as HmsValue, a];
      const factor = asReal(other, env);
      return factor ? hms(R.mul(form.value, factor, env)) : inHours("mult", [a, b], env);
    },
    div(a, b, env) {
      const divisor = asReal(b, env);
      if (divisor && a instanceof HmsValue) return hms(R.div(a.value, divisor, env));
      const [top, bottom] = [a, b].map((side) => (asReal(side, env) ? undefined : attempt(() => asSeconds(side, env))));
      return top && bottom ? real(R.div(top, bottom, env)) : inHours("div", [a, b], env);
    },
  },
};
