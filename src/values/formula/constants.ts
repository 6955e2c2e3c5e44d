/** How the numbers in a formula are written, whatever the language. */
import * as R from "../../numeric/arithmetic/real.ts";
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

/** A whole number keeps every digit: it is likely to be exact, and `x^2.00` helps nobody. */
export function constantText(value: Value, style: Style): string {
  if (!(value instanceof RealValue) || !value.value.isInt()) return value.show(style);
  const x = value.value;
  const mostlyZeros = R.exponent(x) >= 15 && R.lowestPlace(x) > x.sd();
  return mostlyZeros ? value.show({ ...style, full: true }) : x.toFixed();
}

/** `3:2` or `2_m` is clear in a product, but not beside a power. */
export function constantBinding(value: Value, text: string): number {
  const selfContained = ["real", "integer", "complex", "matrix"].includes(value.kind);
  return selfContained && !text.startsWith("-") ? Binding.atom : Binding.sign;
}
