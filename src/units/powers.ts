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

export const powerOf = (powers: Powers, name: string): number => powers.find(([other]) => other === name)?.[1] ?? 0;

/** The name, if there is only one and its power is 1. */
export const loneName = (powers: Powers): string | undefined =>
  powers.length === 1 && powers[0]?.[1] === 1 ? powers[0][0] : undefined;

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

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const NUMBER = String.raw`-?(?:\d+\.?\d*|\.\d+)(?:e-\d+)?`;
const POWER = String.raw`(?:\^(${NUMBER})|\^\((${NUMBER})(?:/([1-9]\d*))?\))?`;
const TERM = new RegExp(String.raw`([*/]?)(?:(\()|(?:([^*/^()]+)|\))${POWER})`, "y");

const inAscii = (text: string): string =>
  text
    .replace(/[·⋅×]/g, "*")
    .replace(
      /⁻?[⁰¹²³⁴-⁹]+/g,
      (raised) => `^${[...raised].map((mark) => "0123456789-"[SUPERSCRIPTS.indexOf(mark)]).join("")}`,
    );

/** Reads `kg*m/s^2`, `J/(mol*K)` and `N·m²`. A `/` applies to the next name or bracket alone. */
export function parsePowers(written: string): Powers {
  const text = inAscii(written);
  const malformed = (): never => fail("syntax", `${quoted(written)} is not a product of units`);
  const open: { outside: Powers[]; sign: number }[] = [];
  let terms: Powers[] = [];
  for (let index = 0; index < text.length; index = TERM.lastIndex) {
    TERM.lastIndex = index;
    const [, operator, opens, name, plain, top = plain ?? "1", bottom = "1"] = TERM.exec(text) ?? malformed();
    const [sign, power] = [operator === "/" ? -1 : 1, Number(top) / Number(bottom)];
    if (opens === undefined && name === undefined) {
      const { outside, sign: outerSign } = (operator === "" && terms.length > 0 && open.pop()) || malformed();
      outside.push(raise(product(terms.flat()), outerSign * power));
      terms = outside;
    } else if (operator !== "/" && (operator === "") !== (terms.length === 0)) {
      malformed();
    } else if (name === undefined) {
      checkLimit("nesting", open.push({ outside: terms, sign }));
      terms = [];
    } else {
      const spelt = SPELLINGS.reduce((so, [pattern, ascii]) => so.replace(pattern, ascii), name);
      terms.push(spelt === "1" ? NONE : [[spelt, sign * power]]);
    }
  }
  return open.length === 0 ? product(terms.flat()) : malformed();
}
