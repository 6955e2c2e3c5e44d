import { pow } from "../../numeric/functions/exponential.ts";
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Context, Real } from "../../numeric/arithmetic/real.ts";
import { parseInRadix } from "../../numeric/binary/radix.ts";
import { fail } from "../../support/errors.ts";
import { LIMITS } from "../../support/limits.ts";
import { NUMBER, UNSIGNED, formatReal, formatWhole, typesetNumber } from "../format-real.ts";
import { floatPatterns } from "../hints/bit-patterns.ts";
import { closedForm } from "../hints/closed-form.ts";
import { RADIXES, allInRadix, realInRadix } from "../in-radix.ts";
import { type Env, type Kind, onBoth } from "../kind.ts";
import { type Style, styleFor } from "../modes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { FractionValue } from "./fraction.ts";
import { IntegerValue } from "./integer.ts";

const HINTED_DIGITS = 40;

export class RealValue extends Value<Real> {
  get kind(): string {
    return "real";
  }

  get abilities(): Abilities {
    return { number: true, units: true, formula: true, cell: true, atom: true };
  }

  get noun(): string {
    return "a real";
  }

  show(style: Style): string {
    return (allInRadix(style) && realInRadix(this.value, style)) || formatReal(this.value, style);
  }

  override inspect(style: Style, width: number, height: number): string[] {
    const digits = super.inspect(style, width, height);
    return digits.length < height ? [...digits, ...floatPatterns(this.value, width)] : digits;
  }

  /** In whichever of ten and the base it does not show in, or else what it seems to be exactly. */
  override hint({ modes }: Env): string | undefined {
    const style = styleFor({ ...modes, precision: 0, places: 0, notation: "general" }, "words");
    const x = R.round(this.value, R.nearest(HINTED_DIGITS));
    if (allInRadix(style)) return realInRadix(x, style) && formatReal(x, style);
    if (!x.isInt()) return closedForm(x)?.replace(/^/, "≈ ");
    const differs = modes.radix !== 10 && x.abs().gte(Math.min(10, modes.radix)) && x.eq(this.value);
    return differs && !(this instanceof RoundedReal) ? realInRadix(x, style) : undefined;
  }

  override tex(style: Style): Typeset {
    const plain = formatWhole(this.value, style);
    const text = typesetNumber(plain);
    return { text, binds: text !== plain ? "product" : R.isNegative(this.value) ? "sign" : "atom" };
  }

  fields(): Record<string, Json> {
    return { value: this.show(PLAIN) };
  }

  override get bytes(): number {
    return R.bytes(this.value);
  }
}

/** A result so large that its rounding reached the units digit. It looks whole, but its last digits are not known. */
export class RoundedReal extends RealValue {
  override save(): Json[] {
    return [this.kind, this.show(PLAIN)];
  }
}

/** For a result whose history is not known: it is too large for these digits, and uses nearly all of them. */
export const looksRounded = (x: Real, digits: number): boolean =>
  R.exponent(x) >= digits && x.sd() <= digits && x.sd() > 0.8 * digits;

export function refuseRounded(): never {
  return fail(
    "domain",
    "this real was rounded, so its last digits are unknown; calculate with exact integers, such as #2 #127 ^",
  );
}

export const real = (x: Real): RealValue => new RealValue(R.checkRange(x));
export const truth = (holds: boolean): RealValue => real(holds ? R.ONE : R.ZERO);

/** A fraction is given so many digits that its rounding cannot show in a result. */
export function asReal(value: Value, context: Context): Real | undefined {
  if (value instanceof RealValue) return value.value;
  if (value instanceof IntegerValue) return R.fromBigInt(value.value, context);
  if (!(value instanceof FractionValue)) return undefined;
  const { num, den } = value.value;
  const ownDigits = Math.min(Math.ceil(Int.log10(num) + Int.log10(den)), LIMITS.precision.most);
  return Q.toReal(value.value, { rounding: context.rounding, digits: R.guarded(context).digits + ownDigits });
}

/** The operands of a division, changed so that `/` cannot give their Euclidean quotient. */
export function forTrueDivision(operands: readonly Value[], env: Env): readonly Value[] {
  if (env.modes.fractions || !operands.every((operand) => operand instanceof IntegerValue)) return operands;
  return operands.map(({ value }) => real(R.fromBigInt(value, env)));
}

/** An integer, or a real that is whole. */
export function asWhole(value: Value): bigint | undefined {
  if (value instanceof IntegerValue) return value.value;
  if (value instanceof RoundedReal) refuseRounded();
  return value instanceof RealValue && value.value.isInt() ? R.toBigInt(value.value) : undefined;
}

const LITERAL = new RegExp(`^${NUMBER}$`);
const PERCENTAGE = new RegExp(`^${NUMBER}%$`);

const WHOLE = /^[-+]?\d+$/;
const IN_RADIX = /^([-+]?)(?:0([box])|(\d\d?)#)([\da-z]+)\.([\da-z]+)$/i;

function readInRadix(text: string, context: Context): Value | undefined {
  const [, sign, letter = "", radix, whole, fraction] = IN_RADIX.exec(text) ?? [];
  if (whole === undefined || fraction === undefined) return undefined;
  const x = parseInRadix(whole, fraction, RADIXES[letter.toLowerCase()] ?? Number(radix), context);
  return real(sign === "-" ? x.neg() : x);
}

const damaged = (): never => fail("file", "a saved real is damaged");

export const realKind: Kind<Real> = {
  read(text, env) {
    if (env.modes.intMode && WHOLE.test(text)) return new IntegerValue(BigInt(text));
    if (LITERAL.test(text)) return new RealValue(R.parse(text));
    return PERCENTAGE.test(text) ? real(R.shift(R.parse(text.slice(0, -1)), -2)) : readInRadix(text, env);
  },
  pattern: String.raw`-?(?:0[box][\da-fA-F]+\.[\da-fA-F]+|${UNSIGNED})`,
  load: ([text]) => new RoundedReal(R.parse(typeof text === "string" && LITERAL.test(text) ? text : damaged())),
  from: asReal,
  compare: onBoth(asReal, (x, y) => x.cmp(y)),
  arithmetic: {
    add: onBoth(asReal, (x, y, env) => real(R.add(x, y, env))),
    sub: onBoth(asReal, (x, y, env) => real(R.sub(x, y, env))),
    mul: onBoth(asReal, (x, y, env) => real(R.mul(x, y, env))),
    div: onBoth(asReal, (x, y, env) => real(R.div(x, y, env))),
    pow: onBoth(asReal, (x, y, env) => (R.isNegative(x) && !y.isInt() ? undefined : real(pow(x, y, env)))),
  },
};
