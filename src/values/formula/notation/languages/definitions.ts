/** Functions in terms of more common ones, for the languages that lack them. Angles here are in radians. */
import { type Forms, size, wordsIn } from "./language.ts";

export const ANGLE_ARGUMENTS = wordsIn("sin cos tan sec csc cot");
export const ANGLE_RESULTS = wordsIn("asin acos atan atan2 asec acsc acot arg");

const reciprocals = Object.entries({ sec: "cos", csc: "sin", cot: "tan", sech: "cosh", csch: "sinh", coth: "tanh" });

export const DEFINITIONS: Forms = {
  ...Object.fromEntries(
    reciprocals.flatMap(([word, other]): [string, Forms[string]][] => [
      [word, (x) => ["div", 1, [other, x]]],
      [`a${word}`, (x) => [`a${other}`, ["div", 1, x]]],
    ]),
  ),
  sq: (x) => ["pow", x, 2],
  inv: (x) => ["div", 1, x],
  fdiv: (x, y) => ["div", x, y],
  toreal: (x) => x,
  abssq: (x) => ["pow", ["abs", x], 2],
  hypot: (x, y) => ["sqrt", ["add", ["abssq", x], ["abssq", y]]],
  cbrt: (x) => ["root", x, 3],
  root(x, n) {
    if (!n.literal) return undefined;
    const isOdd = /^-?\d*[13579]$/.test(n.text);
    return isOdd ? ["mult", ["sign", x], ["pow", ["abs", x], ["div", 1, n]]] : ["pow", x, ["div", 1, n]];
  },
  sign: (x) => ["sub", [">", x, 0], ["<", x, 0]],
  // Pascal and Mathematica send a half to the even neighbour.
  round: (x) => ["mult", ["sign", x], ["floor", ["add", ["abs", x], ["div", 1, 2]]]],
  floor: (x) => ["sub", ["trunc", x], ["<", x, ["trunc", x]]],
  ceil: (x) => ["add", ["trunc", x], [">", x, ["trunc", x]]],
  toint: (x) => ["trunc", x],
  fracpart: (x) => ["sub", x, ["trunc", x]],
  idiv: (x, y) => ["floor", ["div", x, y]],
  mod: (x, y) => ["sub", x, ["mult", size(y), ["floor", ["div", x, size(y)]]]],
  percent: (x, y) => ["div", ["mult", x, y], 100],
  pctchange: (x, y) => ["div", ["mult", 100, ["sub", y, x]], x],
  logb: (x, base) => ["div", ["ln", x], ["ln", base]],
  log2: (x) => ["logb", x, 2],
  log10: (x) => ["logb", x, 10],
  // Written so, they keep their digits near zero.
  expm1: (x) => ["mult", ["mult", 2, ["sinh", ["div", x, 2]]], ["exp", ["div", x, 2]]],
  lnp1: (x) => ["mult", 2, ["atanh", ["div", x, ["add", 2, x]]]],
  euler: () => ["exp", 1],
  pi: () => ["acos", -1],
  todeg: (x) => ["div", ["mult", x, 180], ["pi"]],
  torad: (x) => ["div", ["mult", x, ["pi"]], 180],
  fact: (n) => ["gamma", ["add", n, 1]],
  perm: (n, k) => ["div", ["fact", n], ["fact", ["sub", n, k]]],
  binom: (n, k) => ["div", ["perm", n, k], ["fact", k]],
  beta: (a, b) => ["div", ["mult", ["gamma", a], ["gamma", b]], ["gamma", ["add", a, b]]],
  gammap: (a, x) => ["sub", 1, ["gammaq", a, x]],
  normsf: (x, mean, sd) => ["div", ["erfc", ["div", ["sub", x, mean], ["mult", sd, ["sqrt", 2]]]], 2],
  normcdf: (x, mean, sd) => ["normsf", mean, x, sd],
  re: (x) => x,
  conj: (x) => x,
  im: () => 0,
  arg: (x) => ["atan2", 0, x],
};
