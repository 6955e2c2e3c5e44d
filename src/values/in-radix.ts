/** How numbers are marked in a base other than ten. */
import * as R from "../numeric/arithmetic/real.ts";
import { digitsInRadix, placesInRadix } from "../numeric/binary/radix.ts";
import { groupDigits } from "../support/text.ts";
import { groupSeparator } from "./format-real.ts";
import { type Style, shownDigits } from "./modes.ts";

const PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };
export const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, h: 16, x: 16 };

export const radixPrefix = (radix: number): string => PREFIXES[radix] ?? `${radix}#`;

/** Whether reals and fractions follow the base. Their full text never does, since it must keep every digit. */
export const allInRadix = ({ radixAll, radix, full }: Style): boolean => radixAll && radix !== 10 && !full;

/** There is no exponent in these bases, so beyond this a real would be mostly zeros. */
const MOST_EXPONENT = 40;

export function realInRadix(x: R.Real, style: Style): string | undefined {
  if (Math.abs(R.exponent(x)) > MOST_EXPONENT) return undefined;
  const isFixed = style.notation === "fix";
  const places = isFixed ? style.places : placesInRadix(x, style.places || shownDigits(style), style.radix);
  const [whole, fraction] = digitsInRadix(x, places, style.radix);
  if (!x.isZero() && !/[^0]/.test(whole + fraction)) return undefined;
  const before = style.group ? groupDigits(whole, 4, groupSeparator(style)) : whole;
  const after = isFixed ? fraction : fraction.replace(/0+$/, "");
  return `${R.isNegative(x) ? "-" : ""}${radixPrefix(style.radix)}${before}${after && style.decimalPoint}${after}`;
}
