/**
 * Writes a formula in TeX. mathjs is not used for it: it recurses, so a long sum overflows the stack, and it takes
 * names for its own units and constants, so that `a/b` becomes `\frac{ a}{\mathrm{b}}`.
 */
import { at } from "../../../support/arrays.ts";
import type { Style } from "../../modes.ts";
import { typeset } from "../../typeset.ts";
import type { Value } from "../../value.ts";
import { numberStyle } from "../constants.ts";
import { entryFor } from "./dialects.ts";
import { Binding, type Call, type Expr, OPERATORS, columnsIn, fold, inRows, wordOf } from "../expression.ts";
import { ANGLE_ARGUMENTS } from "./languages/definitions.ts";
import { isSubscript } from "./print.ts";

interface Typeset {
  readonly text: string;
  readonly binding: number;
}

/** By name and by letter, since plain LaTeX takes no Greek letter in a formula. */
const GREEK = new Map(
  `αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi ρrho σsigma τtau υupsilon
   φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega`
    .split(/\s+/)
    .flatMap((entry) => [entry.charAt(0), entry.slice(1)].map((key) => [key, `\\${entry.slice(1)}`] as const)),
);

const FUNCTIONS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    "sin cos tan sec csc cot sinh cosh tanh coth exp ln arg det gcd min max"
      .split(" ")
      .map((word) => [word, `\\${word}`]),
  ),
  asin: "\\arcsin",
  acos: "\\arccos",
  atan: "\\arctan",
  log10: "\\log_{10}",
  log2: "\\log_2",
  gamma: "\\Gamma",
  min2: "\\min",
  max2: "\\max",
  lngamma: "\\ln\\Gamma",
  digamma: "\\psi",
};

/** Forms that enclose their arguments, `#1`, `#2` and `#3`. */
const TEMPLATES: Readonly<Record<string, string>> = {
  pi: "\\pi",
  euler: "e",
  div: "\\frac{#1}{#2}",
  sqrt: "\\sqrt{#1}",
  root: "\\sqrt[#2]{#1}",
  cbrt: "\\sqrt[3]{#1}",
  abs: "\\left|#1\\right|",
  floor: "\\left\\lfloor #1 \\right\\rfloor",
  ceil: "\\left\\lceil #1 \\right\\rceil",
  conj: "\\overline{#1}",
  binom: "\\binom{#1}{#2}",
  logb: "\\log_{#2}\\left(#1\\right)",
  zeta: "\\zeta\\left(#1\\right)",
  beta: "\\mathrm{B}\\left(#1, #2\\right)",
  lambertw: "W\\left(#1\\right)",
  besselj: "J_{#1}\\left(#2\\right)",
  bessely: "Y_{#1}\\left(#2\\right)",
  besseli: "I_{#1}\\left(#2\\right)",
  besselk: "K_{#1}\\left(#2\\right)",
  if: "\\begin{cases} #2 & \\text{if } #1 \\\\ #3 & \\text{otherwise} \\end{cases}",
};

const INFIXES: Readonly<Record<string, string>> = {
  add: " + ",
  sub: " - ",
  mod: " \\bmod ",
  "=": " = ",
  "->": " \\to ",
  "<": " < ",
  ">": " > ",
  "<=": " \\le ",
  ">=": " \\ge ",
  "==": " = ",
  "!=": " \\ne ",
  land: " \\land ",
  lor: " \\lor ",
  "&": " \\mathbin{\\&} ",
  "|": " \\mathbin{|} ",
  "<<": " \\mathbin{\\mathtt{<<}} ",
  ">>": " \\mathbin{\\mathtt{>>}} ",
};

const PREFIXES: Readonly<Record<string, string>> = { neg: "-", lnot: "\\lnot ", "~": "\\mathord{\\sim}" };

const escaped = (name: string): string =>
  name
    .replaceAll("_", "\\_")
    .replace(/[^\0-\x7f]/gu, (letter) => (GREEK.has(letter) ? `{${GREEK.get(letter)}}` : letter));
const bracketed = (text: string): string => `\\left(${text}\\right)`;
const script = (text: string): string => (text.length === 1 ? text : `{${text}}`);

function typesetName(name: string): string {
  const [, stem = name, subscript] = /^([^_]+)_([^_]+)$/.exec(name) ?? [];
  const letter = GREEK.get(stem) ?? (/^\p{L}$/u.test(stem) ? stem : `\\mathit{${escaped(stem)}}`);
  return subscript === undefined ? letter : `${letter}_${script(escaped(subscript))}`;
}

function typesetConstant(value: Value, style: Style): Typeset {
  const { text, binds } = typeset(value, style);
  return { text, binding: Binding[binds] };
}

const inDegrees = ({ text, binding }: Typeset): Typeset => ({
  text: `${binding === Binding.atom ? text : bracketed(text)}^\\circ`,
  binding: Binding.power,
});

function typesetCall(call: Call, args: readonly Typeset[]): Typeset {
  const { word } = call;
  const texts = args.map((arg) => arg.text);
  const columns = columnsIn(word);
  if (columns) {
    const lines = inRows(texts, columns).map((row) => row.join(" & "));
    return { text: `\\begin{pmatrix} ${lines.join(" \\\\ ")} \\end{pmatrix}`, binding: Binding.atom };
  }
  if (isSubscript(call)) {
    const [base = "", ...indexes] = texts;
    return { text: `${base.includes("_") ? `{${base}}` : base}_${script(indexes.join(","))}`, binding: Binding.atom };
  }
  const template = entryFor(TEMPLATES, word);
  if (template !== undefined && template.split("#").length - 1 === args.length) {
    const text = template.replace(/#(\d)/g, (_, place: string) => at(args, Number(place) - 1).text);
    return { text, binding: word === "div" ? Binding.power : word === "if" ? Binding.either : Binding.atom };
  }
  const operator = OPERATORS.get(word);
  if (!operator) {
    const name = entryFor(FUNCTIONS, word) ?? (word.length === 1 ? escaped(word) : `\\operatorname{${escaped(word)}}`);
    return { text: name + bracketed(texts.join(", ")), binding: Binding.atom };
  }
  const { binding, operands } = operator;
  const [left = "", right = ""] = args.map((arg, index) => {
    const doublesSign = index === 1 && binding >= Binding.sum && arg.text.startsWith("-");
    // A factor after a remainder would read as part of the modulus.
    const joinsModulus = word === "mult" && wordOf(at(call.args, index)) === "mod";
    return arg.binding < at(operands, index) || doublesSign || joinsModulus ? bracketed(arg.text) : arg.text;
  });
  if (word in PREFIXES) return { text: PREFIXES[word] + left, binding };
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
    if (expr.type === "constant") return typesetConstant(expr.value, numbers);
    return typesetCall(expr, style.angle !== "rad" && ANGLE_ARGUMENTS.has(expr.word) ? args.map(inDegrees) : args);
  }).text;
}
