import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { quoted } from "../support/text.ts";

/** A product of named things raised to powers, in ASCII order: units, dimensions, or the factors of a conversion. */
export type Powers = readonly (readonly [name: string, power: number])[];

export const NONE: Powers = [];

/** Powers are doubles, so three thirds must be helped to make one. */
function tidy(power: number): number {
  checkLimit("unitPower", Math.abs(power));
  const short = Math.round(power * 1e9) / 1e9;
  return Math.abs(power - short) < 1e-13 ? short : power;
}

export function product(...factors: Powers[]): Powers {
  const totals = new Map<string, number>();
  for (const [name, power] of factors.flat()) totals.set(name, tidy((totals.get(name) ?? 0) + power));
  return [...totals].filter(([, power]) => power !== 0).sort(([a], [b]) => (a < b ? -1 : 1));
}

export const raise = (base: Powers, exponent: number): Powers =>
  product(base.map(([name, power]) => [name, power * exponent]));
export const quotient = (top: Powers, bottom: Powers): Powers => product(top, raise(bottom, -1));
export const samePowers = (a: Powers, b: Powers): boolean => a === b || quotient(a, b).length === 0;

export function showPowers(powers: Powers, full = false): string {
  const exponent = (power: number): string => (power === 1 ? "" : `^${full ? power : Number(power.toPrecision(15))}`);
  return powers.map(([name, power]) => name + exponent(power)).join("*");
}

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^[µμ]/, "u"],
  [/[\u03a9\u2126]$/, "Ohm"],
  [/^[\u00c5\u212b]$/, "Ang"],
  [/^[°º]/, "deg"],
  [/^℃$/, "degC"],
  [/^℉$/, "degF"],
];

/** Reads `kg*m/s^2`. A `/` applies to the next name alone. */
export function parsePowers(text: string): Powers {
  if (text === "") return NONE;
  const term = /([*/·]?)([^*/·^]+)(?:\^(-?(?:\d+\.?\d*|\.\d+)(?:e-\d+)?))?/y;
  const terms: [string, number][] = [];
  while (term.lastIndex < text.length) {
    const [, operator, written, power = "1"] = term.exec(text) ?? [];
    if (written === undefined || ((operator === "") !== (terms.length === 0) && operator !== "/")) {
      fail("syntax", `${quoted(text)} is not a product of units`);
    }
    const name = SPELLINGS.reduce((spelt, [pattern, plain]) => spelt.replace(pattern, plain), written);
    if (name !== "1") terms.push([name, Number(power) * (operator === "/" ? -1 : 1)]);
  }
  return product(terms);
}
