/** Which prefix and which unit a spelling stands for. */
import { fail } from "../../support/errors.ts";
import { didYouMean } from "../../support/suggest.ts";
import { quoted } from "../../support/text.ts";
import { FIRST_UNITS } from "../first-units.ts";
import { type Prefix, allPrefixes, isAmong } from "./prefixes.ts";
import { type BuiltInUnit, builtInUnit, builtInUnits } from "./units.ts";

export interface Spelling {
  readonly prefix: Prefix | undefined;
  readonly symbol: string;
  /** Undefined for one of the user's own. */
  readonly builtIn: BuiltInUnit | undefined;
  /** Set if the first release did not know it. */
  readonly late: boolean;
}

type OwnUnits = ReadonlyMap<string, unknown>;
type Bare = Omit<Spelling, "prefix">;

function takes({ symbol, builtIn }: Bare, prefix: Prefix): boolean {
  if (builtIn) return isAmong(prefix, builtIn.prefixes);
  return prefix.base === 10 || symbol === "bit" || symbol === "B";
}

/** A whole name wins over a prefix and a name. */
function split(text: string, form: "symbol" | "name", find: (bare: string) => Bare | undefined): Spelling | undefined {
  const whole = find(text);
  if (whole) return { ...whole, prefix: undefined };
  for (const prefix of allPrefixes()) {
    const bare = text.startsWith(prefix[form]) ? find(text.slice(prefix[form].length)) : undefined;
    if (bare && takes(bare, prefix)) return { ...bare, prefix };
  }
  return undefined;
}

export function readSpelling(text: string, own: OwnUnits): Spelling | undefined {
  const early = (symbol: string): Bare | undefined => {
    if (own.has(symbol)) return { symbol, builtIn: undefined, late: false };
    return FIRST_UNITS.has(symbol) ? { symbol, builtIn: builtInUnit(symbol), late: false } : undefined;
  };
  const late = (name: string): Bare | undefined => {
    const builtIn = builtInUnit(name);
    if (own.has(name)) return { symbol: name, builtIn: undefined, late: true };
    // `d` is a day, but `fd` should be no unit.
    const isStray = name !== text && name.length === 1 && name !== builtIn?.symbol;
    return builtIn && !isStray ? { symbol: builtIn.symbol, builtIn, late: true } : undefined;
  };
  return split(text, "symbol", early) ?? split(text, "symbol", late) ?? split(text, "name", late);
}

/** `km` for `kilometres`, so that the two cancel. A name stays if its symbol has come to mean something else. */
export function shortest(text: string, { prefix, symbol, builtIn }: Spelling, own: OwnUnits): string {
  const short = (prefix?.symbol ?? "") + symbol;
  const meaning = short === text ? undefined : readSpelling(short, own);
  return meaning && meaning.prefix === prefix && meaning.builtIn === builtIn ? short : text;
}

function advice(text: string, own: OwnUnits): string {
  const [, multiple] = /^([kKMGT]i?)b$/.exec(text) ?? [];
  const prefix = multiple === "K" ? "k" : multiple;
  if (prefix) return `; write ${prefix}bit for bits, or ${prefix}B for bytes`;
  if (/^[dcmunpfazyrq](B|bit|bps|Bps)$/.test(text)) return "; bits and bytes take no prefix below one";
  const symbols = [...own.keys(), ...builtInUnits().map(({ symbol }) => symbol)];
  const recased = ["", "k", "M", "G", "m", "u"]
    .flatMap((letter) => symbols.map((symbol) => letter + symbol))
    .filter((other) => other.toLowerCase() === text.toLowerCase() && readSpelling(other, own));
  if (recased.length > 0) return `; did you mean ${[...new Set(recased)].slice(0, 2).join(" or ")}?`;
  return didYouMean(text, [...symbols, ...builtInUnits().flatMap(({ names }) => names)]);
}

export function unknownUnit(text: string, own: OwnUnits): never {
  return fail("units", `unknown unit ${quoted(text)}${advice(text, own)}`);
}
