import * as C from "../../numeric/arithmetic/complex.ts";
import type { Complex } from "../../numeric/arithmetic/complex.ts";
import { fromPolar, pow } from "../../numeric/functions/complex-functions.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { atan2 } from "../../numeric/functions/trigonometry.ts";
import { attempt } from "../../support/errors.ts";
import { wrap } from "../../support/width.ts";
import { abridge } from "../abridge.ts";
import { NUMBER, UNSIGNED, formatReal, listSeparator, typesetNumber } from "../format-real.ts";
import { type Env, type Kind, onBoth } from "../kind.ts";
import { type Style, angleUnit, shownDigits } from "../modes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { asReal, real } from "./real.ts";

function formatPolar(z: Complex, style: Style): string {
  const radius = C.abs(z, R.nearest(8));
  const digits =
    style.notation === "fix" ? style.places + Math.min(40, Math.max(3, R.exponent(radius) + 1)) : style.places;
  const context = R.nearest(Math.max(digits, shownDigits(style)) + 10);
  // An angle too small for a real is too small to tell from zero.
  const angle = attempt(() => atan2(z.im, z.re, angleUnit(style), context)) ?? R.ZERO;
  return `(${formatReal(C.abs(z, context), style)} <${formatReal(angle, style)})`;
}

export function formatComplex(z: Complex, style: Style): string {
  if (style.complex === "polar") return formatPolar(z, style);
  const [re, im] = [formatReal(z.re, style), formatReal(z.im, style)];
  if (style.imaginary === "pair") return `(${re}${listSeparator(style)}${im})`;
  return `${re}${im.startsWith("-") ? "" : "+"}${im}${style.imaginary}`;
}

/** An angle costs time for each digit, so no more are worked out than there is room to show. */
export function withinWidth(style: Style, width: number): Style {
  if (style.complex !== "polar") return style;
  const most = 2 * width + 40;
  return { ...style, precision: Math.min(style.precision, most), places: Math.min(style.places, most) };
}

export class ComplexValue extends Value<Complex> {
  get kind(): string {
    return "complex";
  }

  get abilities(): Abilities {
    return { number: true, units: true, formula: true, cell: true, atom: true };
  }

  get noun(): string {
    return "a complex number";
  }

  show(style: Style): string {
    return formatComplex(this.value, style);
  }

  override abridged(style: Style, width: number): string {
    const affordable = withinWidth(style, width);
    const text = abridge(this.show(affordable), width);
    const counted = affordable.precision === style.precision && affordable.places === style.places;
    return counted ? text : text.replace(/…\[[\d,]+ more\]…\d*/g, "…[more]");
  }

  override inspect(style: Style, width: number, height: number): string[] {
    const forms = (["rect", "polar"] as const).map((complex) => this.abridged({ ...style, complex }, 3 * width));
    return forms.flatMap((text) => wrap(text, width, height));
  }

  override tex(style: Style): Typeset {
    return {
      text: typesetNumber(formatComplex(this.value, { ...style, complex: "rect", imaginary: "i" })),
      binds: "sum",
    };
  }

  override parts(): Value[] {
    return [real(this.value.re), real(this.value.im)];
  }

  fields(): Record<string, Json> {
    return { re: formatReal(this.value.re, PLAIN), im: formatReal(this.value.im, PLAIN) };
  }

  override get bytes(): number {
    return R.bytes(this.value.re) + R.bytes(this.value.im);
  }
}

export function complex(z: Complex): ComplexValue {
  const { re, im } = C.flushed(z);
  return new ComplexValue(C.of(R.checkRange(re), R.checkRange(im)));
}

export function asComplex(value: Value, context: R.Context): Complex | undefined {
  if (value instanceof ComplexValue) return value.value;
  const re = asReal(value, context);
  return re && C.of(re);
}

const PAIR = new RegExp(String.raw`^\(\s*(${NUMBER})\s*([,<])\s*(${NUMBER})\s*\)$`);
const SUM = new RegExp(String.raw`^(?:(${NUMBER})(?=[-+]))?([-+]?${UNSIGNED})[ij]$`);

function read(text: string, env: Env): Value | undefined {
  const [, first, separator, second] = PAIR.exec(text) ?? [];
  if (first && second) {
    const [a, b] = [R.parse(first), R.parse(second)];
    return complex(separator === "<" ? fromPolar(a, b, angleUnit(env.modes), env) : C.of(a, b));
  }
  const [, re = "0", im] = SUM.exec(text) ?? [];
  return im ? complex(C.of(R.parse(re), R.parse(im))) : undefined;
}

export const complexKind: Kind<Complex> = {
  read,
  pattern: String.raw`\(\s*${NUMBER}\s*[,<]\s*${NUMBER}\s*\)`,
  from: asComplex,
  equals: onBoth(asComplex, C.equals),
  arithmetic: {
    add: onBoth(asComplex, (z, w, env) => complex(C.add(z, w, env))),
    sub: onBoth(asComplex, (z, w, env) => complex(C.sub(z, w, env))),
    mul: onBoth(asComplex, (z, w, env) => complex(C.mul(z, w, env))),
    div: onBoth(asComplex, (z, w, env) => complex(C.div(z, w, env))),
    pow: onBoth(asComplex, (z, w, env) => complex(pow(z, w, env))),
  },
};
