/** Fortran 2008 in double precision. A plain `0.1` there has only seven digits, and `sqrt(2)` does not compile. */
import { FORTRAN as DIALECT } from "../dialects.ts";
import { listed } from "../print.ts";
import {
  type Form,
  LARGEST_INTEGER,
  type Language,
  type Part,
  atom,
  called,
  isWhole,
  literal,
  size,
  withExponent,
  wordsIn,
} from "./language.ts";

const COMPLEX = wordsIn("sqrt exp ln abs re im conj sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh");

const double = (text: string): Part => literal(text.includes("e") ? text.replace(/e\+?/, "d") : `${text}d0`, "real");

function floating(part: Part): Part {
  if (part.type !== "integer" && part.type !== "single") return part;
  return part.literal ? double(part.text) : called("dble", [part]);
}

const complex = (re: Part, im: Part): Part =>
  re.literal && im.literal
    ? called("", [re, im].map(floating), "complex")
    : called("cmplx", [re, im, atom("kind(1d0)")], "complex");
const asComplex = (part: Part): Part => (part.type === "complex" ? part : complex(part, literal("0", "integer")));
const index = (part: Part): Part => (part.type === "integer" ? part : called("int", [part]));
const bessel = (name: string) => (n: Part, x: Part) =>
  isWhole(n) && !n.signed ? called(name, [n, floating(x)]) : undefined;

function ofComplex(word: string, args: readonly Part[]): Form | undefined {
  const [z, w] = args.map(asComplex) as [Part, Part?];
  if (word === "pow" && w) return ["pow", z, w];
  if (word === "arg") return called("atan2", [called("aimag", [z]), called("real", [z])]);
  return COMPLEX.has(word) ? called(DIALECT.names[word] ?? word, [z]) : undefined;
}

export const FORTRAN: Language = {
  name: "Fortran",
  dialect: DIALECT,
  functions: wordsIn(`sqrt exp ln log10 abs hypot round trunc min2 max2 sin cos tan asin acos atan atan2 sinh cosh tanh
    asinh acosh atanh gamma lngamma erf erfc`),
  forms: () => ({
    if(test, yes, no) {
      const isComplex = yes.type === "complex" || no.type === "complex";
      return called(
        "merge",
        [...[yes, no].map(isComplex ? asComplex : floating), test],
        isComplex ? "complex" : "real",
      );
    },
    mod(x, y) {
      const divisor = floating(y);
      return called("modulo", [floating(x), size(y) === y ? divisor : called("abs", [divisor])]);
    },
    tocomplex: complex,
    get: (a, i) => called(a.text, [index(i)]),
    at: (a, row, column) => called(a.text, [index(row), index(column)]),
    besselj: bessel("bessel_jn"),
    bessely: bessel("bessel_yn"),
  }),
  ofComplex,
  number(text) {
    if (/^-?\d+$/.test(text)) {
      return Math.abs(Number(text)) <= LARGEST_INTEGER ? literal(text, "integer") : double(withExponent(text));
    }
    const isExactAsSingle = /^-?\d{1,4}\.(5|25|75|125|375|625|875)$/.test(text);
    return isExactAsSingle ? literal(text, "single") : double(text);
  },
  complex,
  floating,
  asNumber: (part) => ({ ...atom(`merge(1, 0, ${part.text})`, "integer"), bound: 1 }),
  matrix(rows) {
    const cells = rows.flat();
    const alike = cells.some((cell) => cell.type === "complex") ? cells.map(asComplex) : cells;
    return `reshape([${listed(alike)}], [${rows.length}, ${cells.length / rows.length}], order=[2, 1])`;
  },
  reserved: /^_|\W/,
};
