import type { Powers } from "../powers.ts";
import type { Prefixes } from "./field.ts";

export interface Prefix {
  readonly symbol: string;
  readonly name: string;
  /** It stands for `base` to the power `exponent`. */
  readonly base: 10 | 2;
  readonly exponent: number;
}

const inBase = (base: Prefix["base"], rows: readonly (readonly [string, string, number])[]): Prefix[] =>
  rows.map(([symbol, name, exponent]) => ({ symbol, name, base, exponent }));

// prettier-ignore
const PREFIXES = [
  ...inBase(10, [
    ["da", "deca", 1], ["h", "hecto", 2], ["k", "kilo", 3], ["M", "mega", 6], ["G", "giga", 9], ["T", "tera", 12],
    ["P", "peta", 15], ["E", "exa", 18], ["Z", "zetta", 21], ["Y", "yotta", 24], ["R", "ronna", 27], ["Q", "quetta", 30],
    ["d", "deci", -1], ["c", "centi", -2], ["m", "milli", -3], ["u", "micro", -6], ["n", "nano", -9], ["p", "pico", -12],
    ["f", "femto", -15], ["a", "atto", -18], ["z", "zepto", -21], ["y", "yocto", -24], ["r", "ronto", -27], ["q", "quecto", -30],
  ]),
  ...inBase(2, [
    ["Ki", "kibi", 10], ["Mi", "mebi", 20], ["Gi", "gibi", 30], ["Ti", "tebi", 40],
    ["Pi", "pebi", 50], ["Ei", "exbi", 60], ["Zi", "zebi", 70], ["Yi", "yobi", 80],
  ]),
];

export const allPrefixes = (): readonly Prefix[] => PREFIXES;
export const siPrefixes = (): Prefix[] => PREFIXES.filter(({ base }) => base === 10);

export const sizeOf = ({ base, exponent }: Prefix): Powers => [base === 10 ? [`1e${exponent}`, 1] : ["2", exponent]];

export function isAmong({ base, exponent }: Prefix, prefixes: Prefixes | undefined): boolean {
  if (prefixes === "information") return exponent > 0;
  if (base !== 10 || prefixes === undefined) return false;
  return prefixes === "all" || (prefixes === "multiples" ? exponent >= 3 : exponent < 0);
}
