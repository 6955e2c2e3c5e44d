/** How the numbers in a formula are written, whatever the language. */
import { formatWhole } from "../format-real.ts";
import { RealValue } from "../kinds/real.ts";
import { DEFAULT_MODES, type Style } from "../modes.ts";
import type { Value } from "../value.ts";
import { Binding } from "./expression.ts";

/** Without the decorations that could be mistaken for a formula's own punctuation. */
export function numberStyle(style: Style): Style {
  const { radix, zeros, group, decimalPoint, imaginary, mixed } = DEFAULT_MODES;
  const medium = style.full ? style.medium : "words";
  const complex = style.full ? "rect" : style.complex;
  return { ...style, complex, radix, zeros, group, decimalPoint, imaginary, mixed, medium };
}

export const constantText = (value: Value, style: Style): string =>
  value instanceof RealValue ? formatWhole(value.value, style) : (value.inFormula?.() ?? value.show(style));

/** `3:2` or `2_m` is clear in a product, but not beside a power. */
export const constantBinding = (value: Value, text: string): number =>
  value.abilities.atom && !text.startsWith("-") ? Binding.atom : Binding.sign;
