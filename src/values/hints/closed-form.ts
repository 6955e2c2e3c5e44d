/** Guesses at what a real stands for. Doubles will do, since a hint claims no more than `≈`. */
import * as R from "../../numeric/arithmetic/real.ts";

/** A match must leave so many digits to spare, or it could be chance. */
const SPARE_DIGITS = 4;
const MOST_DIGITS = 14;

/** The first convergent of x that agrees with it to so many digits, if it is simple enough to mean something. */
function simpleRatio(x: number, digits: number): [top: number, bottom: number] | undefined {
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = x; ; rest = 1 / (rest % 1)) {
    [top, bottom, lastTop, lastBottom] = [
      Math.floor(rest) * top + lastTop,
      Math.floor(rest) * bottom + lastBottom,
      top,
      bottom,
    ];
    if (!(top * bottom <= Math.min(1e6, 10 ** (digits - SPARE_DIGITS - 1))) || bottom > 1000) return undefined;
    if (Math.abs(top / bottom - x) <= x * 10 ** (1 - digits)) return [top, bottom];
  }
}

const multipleOf = (symbol: string, top: number, bottom: number): string =>
  `${top === 1 ? "" : top}${symbol}${bottom === 1 ? "" : `/${bottom}`}`;

/** √(top / bottom), with the squares taken out. */
function surd(top: number, bottom: number): string | undefined {
  let [outside, inside] = [1, top * bottom];
  for (let factor = 2; factor * factor <= inside; factor++) {
    for (; inside % (factor * factor) === 0; inside /= factor * factor) outside *= factor;
  }
  const ratio = inside > 1 && inside < 1000 ? simpleRatio(outside / bottom, MOST_DIGITS) : undefined;
  return ratio && multipleOf(`√${inside}`, ...ratio);
}

/** `1:3`, `π/4` or `√3/2`. Undefined for a number that is as simple as it stands. */
export function closedForm(x: R.Real): string | undefined {
  const digits = Math.min(x.sd(), MOST_DIGITS);
  if (digits < 6 || Math.abs(R.exponent(x)) > 5) return undefined;
  const size = R.round(x, R.nearest(17)).abs().toNumber();
  const [ratio, ofPi, ofSquare] = [size, size / Math.PI, size * size].map((y) => simpleRatio(y, digits));
  if (ratio?.[1] === 1) return undefined;
  const form = ratio?.join(":") ?? (ofPi && multipleOf("π", ...ofPi)) ?? (ofSquare && surd(...ofSquare));
  return form && (R.isNegative(x) ? `-${form}` : form);
}
