import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { wrap } from "../../support/width.ts";
import { formatReal } from "../format-real.ts";
import { allInRadix } from "../in-radix.ts";
import { type Env, type Kind, onBoth } from "../kind.ts";
import { type Style, carriedDigits, styleFor } from "../modes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value, listInPieces, showsTex } from "../value.ts";
import { IntegerValue, integer, readPrefixed } from "./integer.ts";

function termStyle(style: Style): Style {
  return { ...style, medium: "words", radix: allInRadix(style) ? style.radix : 10, zeros: false };
}

export class FractionValue extends Value<Q.Rational> {
  private terms?: IntegerValue[];

  get kind(): string {
    return "fraction";
  }

  get abilities(): Abilities {
    return { number: true, exact: true, units: true, formula: true, cell: true };
  }

  get noun(): string {
    return "a fraction";
  }

  private written(style: Style): IntegerValue[] {
    const { num, den } = this.value;
    const mixed = style.mixed && Int.abs(num) > den;
    return mixed ? [num / den, Int.abs(num) % den, den].map(integer) : this.parts();
  }

  override tex(): Typeset {
    const { num, den } = this.value;
    return { text: `${num < 0n ? "-" : ""}\\frac{${Int.abs(num)}}{${den}}`, binds: "sign" };
  }

  show(style: Style): string {
    if (showsTex(style)) return this.tex().text;
    return this.written(style)
      .map((term) => term.show(termStyle(style)))
      .join(":");
  }

  override abridged(style: Style, width: number): string {
    if (showsTex(style) && this.bytes < 2000) return super.abridged(style, width);
    const terms = this.written(style);
    const within = (room: number): string => terms.map((term) => term.abridged(termStyle(style), room)).join(":");
    const whole = within(width);
    return whole.length <= width ? whole : within(Math.floor((width + 1) / terms.length) - 1);
  }

  override inspect(style: Style, width: number, height: number): string[] {
    const forms = new Set([false, true].map((mixed) => this.abridged({ ...style, mixed }, 2 * width)));
    if (this.bytes < 100_000) forms.add(formatReal(Q.toReal(this.value, R.nearest(carriedDigits(style))), PLAIN));
    return [...forms].flatMap((text) => wrap(text, width, height));
  }

  override hint({ modes }: Env): string | undefined {
    if (this.bytes > 2000) return undefined;
    const near = Q.toReal(this.value, R.nearest(15));
    const isExact = Math.abs(R.exponent(near)) < 100 && Q.equals(Q.fromReal(near), this.value);
    return `${isExact ? "" : "≈ "}${formatReal(near, styleFor({ ...modes, precision: 0, places: 0, notation: "general" }, "words"))}`;
  }

  override parts(): IntegerValue[] {
    return (this.terms ??= [integer(this.value.num), integer(this.value.den)]);
  }

  /** A list, because huge terms are slow to print in decimal and to reduce again. */
  override save(): Json[] {
    return [this.kind, ...this.parts().map((term) => term.save())];
  }

  override saveInPieces(): Iterable<string> {
    return listInPieces([this.kind, ...this.parts()]);
  }

  fields(): Record<string, Json> {
    return { numerator: this.value.num.toString(), denominator: this.value.den.toString() };
  }

  override get bytes(): number {
    return this.parts().reduce((total, term) => total + term.bytes, 0);
  }
}

/** A whole fraction is an integer. */
export const fraction = (q: Q.Rational): Value => (q.den === 1n ? integer(q.num) : new FractionValue(q));

export function asRational(value: Value): Q.Rational | undefined {
  return value instanceof FractionValue ? value.value : value instanceof IntegerValue ? Q.of(value.value) : undefined;
}

const TERM = String.raw`(\d+|(?:0[box]|\d\d?#)[\da-z]+)`;
const LITERAL = new RegExp(`^([-+]?)(?:${TERM}:)?${TERM}:${TERM}$`, "i");

export const fractionKind: Kind<Q.Rational> = {
  read(text) {
    const [, sign, whole = "0", top, bottom] = LITERAL.exec(text) ?? [];
    if (top === undefined || bottom === undefined) return undefined;
    const term = (digits: string): bigint => readPrefixed(digits) ?? Int.parse(digits, 10);
    const size = Q.add(Q.of(term(whole)), Q.of(term(top), term(bottom)));
    return fraction(sign === "-" ? Q.neg(size) : size);
  },
  load(saved, inner) {
    const [num, den] = saved.map((term) => inner(term).value);
    if (typeof num !== "bigint" || typeof den !== "bigint" || den < 2n) throw new Error("not a fraction");
    return new FractionValue({ num, den });
  },
  pattern: String.raw`-?\d+:\d+(?::\d+)?`,
  from: asRational,
  compare: onBoth(asRational, Q.compare),
  arithmetic: {
    add: onBoth(asRational, (a, b) => fraction(Q.add(a, b))),
    sub: onBoth(asRational, (a, b) => fraction(Q.sub(a, b))),
    mul: onBoth(asRational, (a, b) => fraction(Q.mul(a, b))),
    div: onBoth(asRational, (a, b) => fraction(Q.div(a, b))),
    pow: onBoth(asRational, (a, b, env) => {
      // Integers alone make a fraction only when the user has asked for fractions.
      if (a.den === 1n && b.den === 1n && !env.modes.fractions) return undefined;
      const power = Q.exactPower(a, b);
      return power && fraction(power);
    }),
  },
};
