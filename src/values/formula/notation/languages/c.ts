/** C11 with <math.h>, <complex.h> and <stdint.h>. */
import { fail } from "../../../../support/errors.ts";
import type { Style } from "../../../modes.ts";
import { Binding } from "../../expression.ts";
import { C as DIALECT } from "../dialects.ts";
import { printOperator } from "../print.ts";
import {
  type Forms,
  type Language,
  type Part,
  atom,
  called,
  enclosed,
  isWhole,
  literal,
  nested,
  size,
  withExponent,
  wordsIn,
} from "./language.ts";

const COMPLEX = wordsIn("sqrt exp pow abs arg sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh");
const COMPLEX_NAMES: Readonly<Record<string, string>> = { ln: "clog", re: "creal", im: "cimag", conj: "conj" };

const cast = (type: string, part: Part): Part => ({
  text: `(${type})${enclosed(part).text}`,
  binding: Binding.power,
  type: "real",
});

function bitForms({ wordSize, signed }: Style): Forms {
  const refuse = (reason: string): never => fail("unsupported", `C ${reason}`);
  const asBits = (part: Part): Part => {
    if (signed || (wordSize !== 32 && wordSize !== 64))
      refuse("has the same bit operations only for unsigned words of 32 or 64 bits");
    if (part.literal && part.type !== "integer") refuse(`cannot take the bits of ${part.text}`);
    return part.type === "bits" ? enclosed(part) : cast(`uint${wordSize}_t`, part);
  };
  const isSmall = (part: Part): boolean => isWhole(part) && !part.signed && Number(part.text) < 2 ** 31;
  const infix =
    (symbol: string) =>
    (x: Part, y: Part): Part => ({
      text: `${asBits(x).text} ${symbol} ${(isSmall(y) ? y : asBits(y)).text}`,
      binding: Binding.bitOr,
      type: "bits",
    });
  const shift =
    (symbol: string) =>
    (x: Part, n: Part): Part =>
      n.literal && !(isSmall(n) && Number(n.text) < wordSize)
        ? refuse(`does not define a shift by ${n.text}`)
        : infix(symbol)(x, n);
  const not = (x: Part): Part => ({ text: `~${asBits(x).text}`, binding: Binding.sign, type: "bits" });
  const [and, or, shl, shr] = [infix("&"), infix("|"), shift("<<"), shift(">>")];
  // The caret would read back as a power.
  const xor = (x: Part, y: Part): Part => and(or(x, y), not(and(x, y)));
  return { and, or, xor, not, shl, shr, "&": and, "|": or, "~": not, "<<": shl, ">>": shr };
}

function index(part: Part): string {
  if (isWhole(part)) return `[${BigInt(part.text) - 1n}]`;
  return `[${printOperator("sub", [cast("int", part), literal("1", "integer")], DIALECT)?.text}]`;
}

function floating(part: Part): Part {
  if (part.type !== "integer") return part;
  return isWhole(part)
    ? literal(`${part.text}.`, "real")
    : { text: `1.*${enclosed(part).text}`, binding: Binding.product, type: "real" };
}

const bessel = (name: string) => (n: Part, x: Part) => (isWhole(n) ? called(name, [n, x]) : undefined);

export const C: Language = {
  name: "C",
  dialect: DIALECT,
  functions: wordsIn(`pi euler pow sqrt cbrt exp expm1 ln lnp1 log10 log2 abs hypot floor ceil round trunc min2 max2
    sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh gamma lngamma erf erfc re im conj arg`),
  forms: (style) => ({
    ...bitForms(style),
    if: (test, yes, no) => ({
      text: `${test.text} ? ${enclosed(floating(yes)).text} : ${enclosed(no).text}`,
      binding: Binding.relation,
      type: yes.type === "complex" || no.type === "complex" ? "complex" : "real",
    }),
    mod: (x, y) => ["add", called("fmod", [x, y]), ["mult", ["<", called("fmod", [x, y]), 0], size(y)]],
    tocomplex: (re, im) => called("CMPLX", [re, im], "complex"),
    get: (a, i) => atom(enclosed(a).text + index(i)),
    at: (a, row, column) => atom(enclosed(a).text + index(row) + index(column)),
    besselj: bessel("jn"),
    bessely: bessel("yn"),
  }),
  ofComplex(word, args) {
    const name = COMPLEX.has(word) ? `c${word}` : COMPLEX_NAMES[word];
    return name === undefined ? undefined : called(name, args);
  },
  number(text) {
    if (!/^-?\d+$/.test(text)) return literal(text, "real");
    return Math.abs(Number(text)) < 2 ** 63 ? literal(text, "integer") : literal(withExponent(text), "real");
  },
  complex: (re, im) => called("CMPLX", [re, im], "complex"),
  floating,
  asNumber: (part) => (part.type === "bits" ? cast("double", part) : { ...part, type: "integer", bound: 1 }),
  matrix: (rows) => nested(rows, "{", "}"),
  reserved:
    /^(auto|break|case|char|complex|const|continue|default|do|double|else|enum|extern|float|for|goto|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef|union|unsigned|void|volatile|while|NAN|INFINITY|M_PI|M_E)$/,
};
