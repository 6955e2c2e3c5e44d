import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { type Row, span } from "../../support/spans.ts";
import { textWidth, wrap } from "../../support/width.ts";
import { NONE, type Powers, parsePowers, showPowers } from "../../units/powers.ts";
import { abridge } from "../abridge.ts";
import { quantityHint } from "../hints/quantities.ts";
import type { Env, Kind, MathFunction, Measured, Question } from "../kind.ts";
import type { Style } from "../modes.ts";
import { typeset } from "../typeset.ts";
import { compared, convert, dimensionless, isProduct } from "../unit-rules.ts";
import { unitsAt } from "../units/in-formulas.ts";
import { inSimplerUnits } from "../units/simplest.ts";
import { type Abilities, type Json, type Typeset, Value, listInPieces, showsTex } from "../value.ts";
import { RealValue, asReal, real } from "./real.ts";

/** A value with units. Operations never see one: their unit rule takes the units off and puts the result's on. */
export class QuantityValue extends Value<Measured> {
  get kind(): string {
    return "quantity";
  }

  get abilities(): Abilities {
    const { formula, cell, uncertain } = this.value.magnitude.abilities;
    return { formula, cell, uncertain };
  }

  get noun(): string {
    return `${this.value.magnitude.noun} with units`;
  }

  /** The text after the magnitude. */
  suffix(style: Style): string {
    return `_${showPowers(this.value.units, style.full)}`;
  }

  override tex(style: Style): Typeset {
    const { text, binds } = typeset(this.value.magnitude, style);
    const units = this.value.units.map(([name, power]) => `\\,\\mathrm{${name}}${power === 1 ? "" : `^{${power}}`}`);
    return { text: (binds === "sum" ? `\\left(${text}\\right)` : text) + units.join(""), binds: "product" };
  }

  show(style: Style): string {
    // What is TeX without units, as a matrix is, must be TeX with them.
    if (showsTex(style) && this.value.magnitude.show(style).startsWith("\\")) return this.tex(style).text;
    return this.value.magnitude.show(style) + this.suffix(style);
  }

  override abridged(style: Style, width: number): string {
    const suffix = this.suffix(style);
    return abridge(this.value.magnitude.abridged(style, Math.max(8, width - textWidth(suffix))) + suffix, width);
  }

  override spans(style: Style, width: number): Row {
    const suffix = this.suffix(style);
    const room = width - textWidth(suffix);
    return room < 8 ? super.spans(style, width) : [...this.value.magnitude.spans(style, room), span(suffix, "units")];
  }

  override drawn(style: Style, width: number): string[] | undefined {
    const suffix = this.suffix(style);
    const lines = this.value.magnitude.drawn?.(style, width - textWidth(suffix));
    return lines?.map((line, index) => (index === lines.length - 1 ? line + suffix : line));
  }

  override inspect(style: Style, width: number, height: number): string[] {
    // A real would add its bits, which say nothing of a measurement.
    if (this.value.magnitude instanceof RealValue) return super.inspect(style, width, height);
    const lines = this.value.magnitude.inspect(style, width, height - 1);
    const [only = ""] = lines;
    const suffix = this.suffix(style);
    return lines.length === 1 && textWidth(only + suffix) <= width
      ? [only + suffix]
      : [...lines, ...wrap(suffix, width)];
  }

  override hint(env: Env): string | undefined {
    return attempt(() => quantityHint(this.value, env));
  }

  /** In base units, if that is quick to find. */
  inBaseUnits(env: Env): Value | undefined {
    return this.bytes > 50_000 || env.digits > 1000 ? undefined : attempt(() => standardize(this.value, env));
  }

  override parts(): Value[] {
    const { magnitude, units } = this.value;
    const withOurs = (part: Value): Value => withUnits(part, units, R.EXACT);
    return magnitude.parts?.().map(withOurs) ?? [magnitude, withOurs(real(R.ONE))];
  }

  override save(): Json[] {
    return [this.kind, this.value.magnitude.save(), showPowers(this.value.units, true)];
  }

  override saveInPieces(): Iterable<string> {
    return listInPieces([this.kind, this.value.magnitude, showPowers(this.value.units, true)]);
  }

  fields(): Record<string, Json> {
    const { magnitude, units } = this.value;
    return { kind: magnitude.kind, ...magnitude.fields(), units: showPowers(units, true) };
  }

  override get bytes(): number {
    return this.value.magnitude.bytes + 100;
  }
}

export const measured = (value: Value): Measured =>
  value instanceof QuantityValue ? value.value : { magnitude: value, units: NONE };

/** Integers and fractions become reals: a conversion could not keep them exact. */
export function withUnits(value: Value, units: Powers, context: R.Context): Value {
  if (units.length === 0) return value;
  const { units: takesUnits, exact } = value.abilities;
  if (!takesUnits) fail("type", `${value.noun} cannot have units`);
  const x = exact && asReal(value, context);
  return new QuantityValue({ magnitude: x ? real(x.isInt() ? x : R.round(x, context)) : value, units });
}

export function standardize(quantity: Measured, env: Env): Value {
  const units = env.catalog.standard(quantity.units);
  return withUnits(convert(quantity, units, env), units, env);
}

function lift(fn: MathFunction, args: readonly Value[], callerEnv: Env): Value {
  const plain = (fn.units ?? dimensionless)(args.map(measured), callerEnv);
  const result = withUnits(fn.call(plain.args, plain.env ?? callerEnv), plain.units, callerEnv);
  return callerEnv.modes.autoUnits && isProduct(fn.units) ? inSimplerUnits(result, callerEnv) : result;
}

/** Asks about two values again, once they are in the same units. */
function inSameUnits<Answer>(a: Value, b: Value, env: Env, inner: Question<Answer>): Answer | undefined {
  const both = [measured(a), measured(b)];
  if (!both.every(({ magnitude }) => magnitude.abilities.units)) return undefined;
  const { args } = compared(both, env);
  return inner(at(args, 0), at(args, 1), env);
}

export const quantityKind: Kind<Measured> = {
  read(text, env, inner) {
    if (text.startsWith("const:")) {
      const { magnitude, units } = env.catalog.constant(text.slice("const:".length), env);
      return withUnits(real(magnitude), units, env);
    }
    const split = text.indexOf("_", text.lastIndexOf("]"));
    const magnitude = split < 0 ? undefined : split === 0 ? new RealValue(R.ONE) : inner(text.slice(0, split));
    if (!magnitude) return undefined;
    return withUnits(magnitude, env.catalog.read(text.slice(split + 1)), env);
  },
  // The units are not checked: a value must outlive the orpierc line that defined them.
  load([magnitude = null, units], inner) {
    if (typeof units !== "string") throw new Error("not a quantity");
    return withUnits(inner(magnitude), parsePowers(units), R.EXACT);
  },
  pattern: String.raw`const:[\p{L}\d_]+`,
  suffixAt: (text, offset, { env }) => (text[offset] === "_" ? unitsAt(text, offset, env) : ""),
  from: measured,
  compare: inSameUnits,
  equals: (a, b, env, inner) => attempt(() => inSameUnits(a, b, env, inner)),
  wraps: "units",
  lift,
};
