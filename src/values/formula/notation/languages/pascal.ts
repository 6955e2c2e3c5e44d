/** Free Pascal and Delphi, with the unit Math. */
import { PASCAL as DIALECT } from "../dialects.ts";
import { listed } from "../print.ts";
import { DEFINITIONS } from "./definitions.ts";
import {
  LARGEST_INTEGER,
  type Language,
  type Part,
  atom,
  called,
  isWhole,
  literal,
  nested,
  withExponent,
  wordsIn,
} from "./language.ts";

const index = (part: Part): Part => (part.type === "integer" ? part : called("round", [part]));
const subscripted = (a: Part, ...indexes: Part[]): Part => atom(`${a.text}[${listed(indexes.map(index))}]`);

/** `mod` is for integers, and compilers differ over negative ones. */
const takesMod = (part: Part): boolean => (part.literal ? isWhole(part) && !part.signed : /^\w+$/.test(part.text));

/** `/` never truncates, but a product of integers can overflow. */
const mult = (x: Part, y: Part) =>
  (x.bound ?? 0) * (y.bound ?? 0) > LARGEST_INTEGER ? (["mult", ["div", x, 1], y] as const) : undefined;

export const PASCAL: Language = {
  name: "Pascal",
  dialect: DIALECT,
  functions:
    wordsIn(`pi if pow sqrt exp ln lnp1 log10 log2 abs hypot sign floor ceil trunc min2 max2 sin cos tan asin acos atan
    atan2 sinh cosh tanh asinh acosh atanh sec csc cot`),
  forms: () => ({
    mult,
    mod: (x, y) => (takesMod(x) && takesMod(y) ? undefined : DEFINITIONS.mod?.(x, y)),
    sq: (x) => (x.type === "integer" ? undefined : called("sqr", [x])),
    get: subscripted,
    at: subscripted,
  }),
  number(text) {
    if (!/^-?\d+$/.test(text)) return literal(text, "real");
    return Math.abs(Number(text)) < 2 ** 63 ? literal(text, "integer") : literal(withExponent(text), "real");
  },
  asNumber: (part) => ({ ...called("ord", [part], "integer"), bound: 1 }),
  matrix: (rows) => nested(rows, "(", ")"),
  reserved:
    /\W|^(and|array|begin|case|const|div|do|downto|else|end|file|for|function|goto|in|label|mod|nil|not|of|or|packed|pi|procedure|program|record|repeat|set|shl|shr|string|then|to|type|unit|until|uses|var|while|with|xor)$/i,
};
