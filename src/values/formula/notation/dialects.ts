/** How each one-line language spells a formula. Printing and algebraic entry both follow from these tables. */
import type { Modes } from "../../modes.ts";

export interface Dialect {
  /** By word, with the spaces around them. An operator that is missing is written as a function. */
  readonly operators: Readonly<Record<string, string>>;
  /** By word, where the name of a function or a constant is not the word. */
  readonly names: Readonly<Record<string, string>>;
  /** By word, a second name that entry understands. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** By word, where its arguments are written in another order: which one stands in each place. */
  readonly orders?: Readonly<Record<string, readonly number[]>>;
  /** Functions that only change a number's type. Entry passes over them. */
  readonly conversions?: readonly string[];
  /** Set for Mathematica's `Sin[x]`, `a[[1]]`, `{{1, 2}}` and `1.5*^20`. */
  readonly wolfram?: true;
  /** Set for C's casts, `c ? a : b`, and subscripts that start at zero. */
  readonly likeC?: true;
  /** Set for Fortran's `1d0`, `(1d0, 2d0)` and `a(1)`. */
  readonly likeFortran?: true;
  /** Set where `PI` is `pi`. A function's name may be in any case in every dialect. */
  readonly ignoresCase?: true;
}

const spaced = (symbols: string): Record<string, string> =>
  Object.fromEntries(symbols.split(" ").map((symbol) => [symbol, ` ${symbol} `]));

const LOGIC = { ...spaced("= -> < <= > >= == !="), land: " && ", lor: " || ", lnot: "!" };
const ARITHMETIC = { ...LOGIC, add: " + ", sub: " - ", mult: "*", div: " / ", neg: "-" };
const BITS = { ...spaced("& | << >>"), "~": "~" };

/** From a list such as "ln:log abs:fabs". */
const pairs = (list: string): Record<string, string> =>
  Object.fromEntries(list.split(/\s+/).map((pair) => pair.split(":") as [string, string]));

const INVERSES = ["sin", "cos", "tan", "sinh", "cosh", "tanh"];
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const inverses = (spell: (word: string) => string): Record<string, string> =>
  Object.fromEntries(INVERSES.map((word) => [`a${word}`, spell(word)]));

export const NORMAL: Dialect = {
  operators: { ...ARITHMETIC, ...BITS, mult: " * ", mod: " % ", pow: "^", fact: "!" },
  names: {},
};

export const UNFORMATTED: Dialect = {
  operators: {},
  names: pairs("mult:mul =:eq ->:assign <:lt <=:leq >:gt >=:geq ==:same !=:neq &:and |:or ~:not <<:shl >>:shr"),
};

export const C: Dialect = {
  operators: { ...ARITHMETIC, ...BITS, "=": " == " },
  names: pairs(`pi:M_PI euler:M_E inf:INFINITY abs:fabs ln:log lnp1:log1p gamma:tgamma lngamma:lgamma min2:fmin
    max2:fmax mod:fmod re:creal im:cimag arg:carg besselj:jn bessely:yn`),
  likeC: true,
};

const COMMON_NAMES = { ...inverses((word) => `arc${word}`), ...pairs("atan2:arctan2 min2:min max2:max pow:power") };

export const PASCAL: Dialect = {
  operators: { ...ARITHMETIC, mod: " mod ", "==": " = ", "!=": " <> ", land: " and ", lor: " or ", lnot: "not " },
  names: { ...COMMON_NAMES, ...pairs("if:ifthen inf:infinity") },
  conversions: ["ord"],
  ignoresCase: true,
};

export const FORTRAN: Dialect = {
  operators: { ...ARITHMETIC, "=": " == ", pow: "**", "!=": " /= ", land: " .and. ", lor: " .or. ", lnot: ".not. " },
  names: pairs(`ln:log lngamma:log_gamma ceil:ceiling round:anint trunc:aint re:real im:aimag conj:conjg min2:min
    max2:max mod:modulo if:merge besselj:bessel_jn bessely:bessel_yn`),
  aliases: { trunc: "int", round: "nint" },
  orders: { if: [1, 2, 0] },
  likeFortran: true,
  conversions: ["dble"],
  ignoresCase: true,
};

const SAME_IN_MATHEMATICA = `sqrt exp abs sign floor round gamma erf erfc log10 log2 re im arg mod det dot cross pi if
  sec csc cot sech csch coth beta zeta`;

export const MATHEMATICA: Dialect = {
  operators: { ...ARITHMETIC, "=": " == ", pow: "^", fact: "!" },
  names: {
    ...Object.fromEntries([...INVERSES, ...SAME_IN_MATHEMATICA.split(/\s+/)].map((word) => [word, capitalized(word)])),
    ...inverses((word) => `Arc${capitalized(word)}`),
    ...pairs(`euler:E inf:Infinity ln:Log logb:Log atan2:ArcTan root:Surd cbrt:CubeRoot ceil:Ceiling trunc:IntegerPart
      conj:Conjugate lngamma:LogGamma digamma:PolyGamma binom:Binomial min2:Min max2:Max gcd:GCD lcm:LCM
      trans:Transpose trace:Tr tocomplex:Complex besselj:BesselJ bessely:BesselY besseli:BesselI besselk:BesselK
      lambertw:ProductLog erfinv:InverseErf ellipk:EllipticK ellipe:EllipticE ei:ExpIntegralEi si:SinIntegral
      ci:CosIntegral agm:ArithmeticGeometricMean gammaq:GammaRegularized betai:BetaRegularized fib:Fibonacci
      dfact:Factorial2 stirling2:StirlingS2 totient:EulerPhi powmod:PowerMod nextprime:NextPrime and:BitAnd or:BitOr
      xor:BitXor`),
  },
  orders: { logb: [1, 0], atan2: [1, 0], betai: [2, 0, 1] },
  conversions: ["boole"],
  wolfram: true,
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
export const entryFor = <T>(table: Readonly<Record<string, T>>, word: string): T | undefined =>
  Object.hasOwn(table, word) ? table[word] : undefined;

/** Common names for functions, understood in every language. */
const ALIASES: readonly (readonly [word: string, name: string])[] = [
  ...Object.entries(COMMON_NAMES),
  ["ln", "log"],
  ["logb", "log"],
  ["mult", "mul"],
  ["sq", "sqr"],
  ["fact", "factorial"],
  ["tocomplex", "cmplx"],
];

/** The words that a function's name may stand for, likeliest first. The number of arguments decides. */
export function wordsNamed(name: string, dialect: Dialect): string[] {
  const spellings = [...Object.entries(dialect.names), ...Object.entries(dialect.aliases ?? {}), ...ALIASES];
  const matching = spellings.filter(([, spelling]) => spelling.toLowerCase() === name.toLowerCase());
  const complexForm = dialect.likeC && /^c(sqrt|exp|log|pow|abs|a?(sin|cos|tan)h?)$/.test(name);
  return complexForm ? wordsNamed(name.slice(1), dialect) : [...matching.map(([word]) => word), name];
}
