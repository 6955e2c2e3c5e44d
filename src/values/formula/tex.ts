/**
 * Writes a formula in TeX. mathjs is not used for it: it recurses, so a long sum overflows the stack, and it takes
 * names for its own units and constants, so that `a/b` becomes `\frac{ a}{\mathrm{b}}`.
 */
import { at } from "../../support/arrays.ts";
import type { Style } from "../modes.ts";
import { typeset } from "../typeset.ts";
import type { Value } from "../value.ts";
import { numberStyle } from "./constants.ts";
import { entryFor } from "./dialects.ts";
import { Binding, type Expr, OPERATORS, fold } from "./expression.ts";

interface Typeset {
  readonly text: string;
  readonly binding: number;
}

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega
   Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega`.split(/\s+/),
);

const FUNCTIONS: Readonly<Record<string, string>> = {
  ...Object.fromEntries("sin cos tan sinh cosh tanh exp ln arg det gcd".split(" ").map((word) => [word, `\\${word}`])),
  asin: "\\arcsin",
  acos: "\\arccos",
  atan: "\\arctan",
  log10: "\\log_{10}",
  log2: "\\log_2",
  gamma: "\\Gamma",
  min2: "\\min",
  max2: "\\max",
};

/** Forms that enclose their arguments, `#1` and `#2`. */
const TEMPLATES: Readonly<Record<string, string>> = {
  pi: "\\pi",
  euler: "e",
  div: "\\frac{#1}{#2}",
  sqrt: "\\sqrt{#1}",
  root: "\\sqrt[#2]{#1}",
  abs: "\\left|#1\\right|",
  floor: "\\left\\lfloor #1 \\right\\rfloor",
  ceil: "\\left\\lceil #1 \\right\\rceil",
  conj: "\\overline{#1}",
  binom: "\\binom{#1}{#2}",
  logb: "\\log_{#2}\\left(#1\\right)",
};

const INFIXES: Readonly<Record<string, string>> = {
  add: " + ",
  sub: " - ",
  mod: " \\bmod ",
  "=": " = ",
  "->": " \\to ",
};

const escaped = (name: string): string => name.replaceAll("_", "\\_");
const bracketed = (text: string): string => `\\left(${text}\\right)`;
const script = (text: string): string => (text.length === 1 ? text : `{${text}}`);

function typesetName(name: string): string {
  const [, stem = name, subscript] = /^([^_]+)_([^_]+)$/.exec(name) ?? [];
  const letter = GREEK.has(stem) ? `\\${stem}` : /^\p{L}$/u.test(stem) ? stem : `\\mathit{${escaped(stem)}}`;
  return subscript === undefined ? letter : `${letter}_${script(subscript)}`;
}

function typesetConstant(value: Value, style: Style): Typeset {
  const { text, binds } = typeset(value, style);
  return { text, binding: Binding[binds] };
}

function typesetCall(word: string, args: readonly Typeset[]): Typeset {
  const template = entryFor(TEMPLATES, word);
  if (template !== undefined) {
    const text = template.replace(/#(\d)/g, (_, place: string) => at(args, Number(place) - 1).text);
    return { text, binding: word === "div" ? Binding.power : Binding.atom };
  }
  const operator = OPERATORS.get(word);
  if (!operator) {
    const name = entryFor(FUNCTIONS, word) ?? (word.length === 1 ? word : `\\operatorname{${escaped(word)}}`);
    return { text: name + bracketed(args.map((arg) => arg.text).join(", ")), binding: Binding.atom };
  }
  const { binding, operands } = operator;
  const [left = "", right = ""] = args.map((arg, index) => {
    const doublesSign = index === 1 && binding !== Binding.relation && arg.text.startsWith("-");
    return arg.binding < at(operands, index) || doublesSign ? bracketed(arg.text) : arg.text;
  });
  if (word === "neg") return { text: `-${left}`, binding };
  if (word === "fact") return { text: `${left}!`, binding };
  if (word === "pow") return { text: `${left}^${script(at(args, 1).text)}`, binding };
  // Side by side, two numbers would read as one.
  const times = /^(\d|\\frac)/.test(right) ? " \\cdot " : " ";
  return { text: left + (INFIXES[word] ?? times) + right, binding };
}

export function typesetFormula(root: Expr, style: Style): string {
  const numbers = numberStyle(style);
  return fold<Typeset>(root, (expr, args) => {
    if (expr.type === "variable") return { text: typesetName(expr.name), binding: Binding.atom };
    return expr.type === "call" ? typesetCall(expr.word, args) : typesetConstant(expr.value, numbers);
  }).text;
}
