/** How each one-line language spells a formula. Printing and algebraic entry both follow from these tables. */
import type { Modes } from "../modes.ts";

export interface Dialect {
  /** By word, with the spaces around them. An operator that is missing is written as a function. */
  readonly operators: Readonly<Record<string, string>>;
  /** By word, where the name of a function or a constant is not the word. */
  readonly names: Readonly<Record<string, string>>;
  /** Words whose two arguments are written the other way round. */
  readonly swapped?: readonly string[];
  /** Set for Mathematica's `Sin[x]`, `{{1, 2}}` and `1.5*^20`. */
  readonly wolfram?: true;
  /** Set where `1 / 2` would be zero. */
  readonly truncates?: true;
  /** Set where `PI` is `pi`. A function's name may be in any case in every dialect. */
  readonly ignoresCase?: true;
  readonly complex?: (re: string, im: string) => string;
}

const RELATIONS = { "=": " = ", "->": " -> " };
const ARITHMETIC = { ...RELATIONS, add: " + ", sub: " - ", mult: "*", div: " / ", neg: "-" };

const INVERSES = ["sin", "cos", "tan", "sinh", "cosh", "tanh"];
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const inverses = (spell: (word: string) => string): Record<string, string> =>
  Object.fromEntries(INVERSES.map((word) => [`a${word}`, spell(word)]));

export const NORMAL: Dialect = {
  operators: { ...ARITHMETIC, mult: " * ", mod: " % ", pow: "^", fact: "!" },
  names: {},
};

const UNFORMATTED: Dialect = { operators: {}, names: { mult: "mul", "=": "eq", "->": "assign" } };

const C: Dialect = {
  operators: { ...ARITHMETIC, "=": " == " },
  names: {
    pi: "M_PI",
    euler: "M_E",
    abs: "fabs",
    ln: "log",
    lnp1: "log1p",
    gamma: "tgamma",
    lngamma: "lgamma",
    min2: "fmin",
    max2: "fmax",
    mod: "fmod",
  },
  truncates: true,
  complex: (re, im) => `CMPLX(${re}, ${im})`,
};

const PASCAL: Dialect = {
  operators: { ...ARITHMETIC, mod: " mod " },
  names: { ...inverses((word) => `arc${word}`), atan2: "arctan2", min2: "min", max2: "max" },
  ignoresCase: true,
};

const FORTRAN: Dialect = {
  operators: { ...ARITHMETIC, "=": " == ", pow: "**" },
  names: {
    ln: "log",
    lngamma: "log_gamma",
    ceil: "ceiling",
    round: "anint",
    trunc: "aint",
    re: "real",
    im: "aimag",
    conj: "conjg",
    min2: "min",
    max2: "max",
    mod: "modulo",
  },
  ignoresCase: true,
  truncates: true,
};

const SAME_IN_MATHEMATICA = "sqrt exp abs sign floor round gamma erf erfc log10 log2 re im arg mod det dot cross pi";

const MATHEMATICA: Dialect = {
  operators: { ...ARITHMETIC, "=": " == ", pow: "^", fact: "!" },
  names: {
    ...Object.fromEntries([...INVERSES, ...SAME_IN_MATHEMATICA.split(" ")].map((word) => [word, capitalized(word)])),
    ...inverses((word) => `Arc${capitalized(word)}`),
    euler: "E",
    ln: "Log",
    logb: "Log",
    atan2: "ArcTan",
    root: "Surd",
    ceil: "Ceiling",
    trunc: "IntegerPart",
    conj: "Conjugate",
    lngamma: "LogGamma",
    digamma: "PolyGamma",
    binom: "Binomial",
    min2: "Min",
    max2: "Max",
    gcd: "GCD",
    lcm: "LCM",
    trans: "Transpose",
    trace: "Tr",
    tocomplex: "Complex",
  },
  swapped: ["logb", "atan2"],
  wolfram: true,
  complex: (re, im) => `Complex[${re}, ${im}]`,
};

const DIALECTS: Readonly<Partial<Record<Modes["language"], Dialect>>> = {
  unformatted: UNFORMATTED,
  c: C,
  pascal: PASCAL,
  fortran: FORTRAN,
  mathematica: MATHEMATICA,
};

export const dialectOf = (language: Modes["language"]): Dialect => DIALECTS[language] ?? NORMAL;

/** A function's name is the user's text, so it must not find what every object inherits. */
export const entryFor = (table: Readonly<Record<string, string>>, word: string): string | undefined =>
  Object.hasOwn(table, word) ? table[word] : undefined;

/** Common names for functions, understood in every language. */
const ALIASES: readonly (readonly [word: string, name: string])[] = [
  ...Object.entries(PASCAL.names),
  ["ln", "log"],
  ["logb", "log"],
  ["mult", "mul"],
  ["pow", "power"],
  ["sq", "sqr"],
  ["fact", "factorial"],
  ["tocomplex", "cmplx"],
];

/** The words that a function's name may stand for, likeliest first. The number of arguments decides. */
export function wordsNamed(name: string, dialect: Dialect): string[] {
  const spellings = [...Object.entries(dialect.names), ...ALIASES];
  const matching = spellings.filter(([, spelling]) => spelling.toLowerCase() === name.toLowerCase());
  return [...matching.map(([word]) => word), name];
}
