/** The Wolfram Language. */
import { fail } from "../../../../support/errors.ts";
import type { Style } from "../../../modes.ts";
import { MATHEMATICA as DIALECT } from "../dialects.ts";
import { listed } from "../print.ts";
import { DEFINITIONS } from "./definitions.ts";
import {
  type Form,
  type Forms,
  type Language,
  type Part,
  type Type,
  atom,
  enclosed,
  literal,
  nested,
  size,
} from "./language.ts";

const called = (name: string, args: readonly Part[], type?: Type): Part => atom(`${name}[${listed(args)}]`, type);
const isMatrix = (part: Part): boolean => part.type === "matrix";
const part = (a: Part, ...indexes: Part[]): Part => atom(`${enclosed(a).text}[[${listed(indexes)}]]`);
const flat = (a: Part): Part => (isMatrix(a) ? called("Flatten", [a]) : a);
const inverse = (a: Part): Part => called("Inverse", [a], "matrix");

/** Its integers have no word size, so each result is cut to ours. */
function bitForms({ wordSize, signed }: Style): Forms {
  const cut = (form: Form): Form =>
    signed
      ? fail("unsupported", "Mathematica has no signed words")
      : ["mod", form, literal(String(1n << BigInt(wordSize)), "integer")];
  const infix = (name: string) => (x: Part, y: Part) => cut(called(name, [x, y]));
  const [and, or] = [infix("BitAnd"), infix("BitOr")];
  const not = (x: Part): Form => cut(["sub", -1, x]);
  const shl = (x: Part, n: Part): Form => cut(["floor", ["mult", cut(x), ["pow", 2, n]]]);
  const shr = (x: Part, n: Part): Form => cut(["idiv", cut(x), ["pow", 2, n]]);
  return { and, or, xor: infix("BitXor"), not, shl, shr, "&": and, "|": or, "~": not, "<<": shl, ">>": shr };
}

/** There, `*`, `/` and `^` go cell by cell. */
const MATRIX_FORMS: Forms = {
  mult: (a, b) => (isMatrix(a) && isMatrix(b) ? called("Dot", [a, b], "matrix") : undefined),
  div: (a, b) => (!isMatrix(b) ? undefined : isMatrix(a) ? ["mult", inverse(b), a] : ["mult", a, inverse(b)]),
  pow: (a, n) => (isMatrix(a) ? called("MatrixPower", [a, n], "matrix") : undefined),
  inv: (a) => (isMatrix(a) ? inverse(a) : undefined),
  abs: (a) => (isMatrix(a) ? called("Norm", [flat(a)]) : undefined),
  trans: (a) => called("Transpose", [a], "matrix"),
  dot: (a, b) => called("Dot", [flat(a), flat(b)]),
  cross: (a, b) => called("Cross", [flat(a), flat(b)]),
  get: (a, index) => part(flat(a), index),
  at: part,
};

export const MATHEMATICA: Language = {
  name: "Mathematica",
  dialect: DIALECT,
  functions: new Set(Object.keys(DIALECT.names)),
  forms: (style) => ({
    ...bitForms(style),
    ...MATRIX_FORMS,
    round: (x) => DEFINITIONS.round?.(x),
    mod: (x, y) => called("Mod", [x, size(y) === y ? y : called("Abs", [y])]),
    tocomplex: (re, im) => (re.literal && im.literal ? undefined : ["add", re, ["mult", atom("I", "complex"), im]]),
    expm1: (x) => ["sub", ["exp", x], 1],
    lnp1: (x) => ["ln", ["add", 1, x]],
  }),
  number: (text) => literal(text.replace(/e\+?/, "*^"), "real"),
  complex: (re, im) => called("Complex", [re, im], "complex"),
  asNumber: (test) => called("Boole", [test]),
  matrix: (rows) => nested(rows, "{", "}"),
  reserved: /_|^([CDEIKNO]|Pi|Degree|Infinity|Gamma|Beta|Zeta|Re|Im)$/,
};
