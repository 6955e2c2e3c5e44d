/** Writes a formula in a programming language, so that it means the same there, or refuses with the reason. */
import { at } from "../../../../support/arrays.ts";
import { CalcError, fail } from "../../../../support/errors.ts";
import { isLate } from "../../../../support/released-words.ts";
import { shortened } from "../../../../support/text.ts";
import { ComplexValue } from "../../../kinds/complex.ts";
import { FractionValue } from "../../../kinds/fraction.ts";
import { MatrixValue } from "../../../kinds/matrix.ts";
import { RealValue } from "../../../kinds/real.ts";
import type { Style } from "../../../modes.ts";
import type { Value } from "../../../value.ts";
import { constantText, numberStyle } from "../../constants.ts";
import { definitionOf } from "../../definition.ts";
import { Binding, type Call, type Expr, OPERATORS, columnsIn, fold, inRows, variablesOf } from "../../expression.ts";
import { entryFor } from "../dialects.ts";
import { printFunction, printOperator } from "../print.ts";
import { ANGLE_ARGUMENTS, ANGLE_RESULTS, DEFINITIONS } from "./definitions.ts";
import {
  type Form,
  type Forms,
  LARGEST_INTEGER,
  type Language,
  type Part,
  type Type,
  atom,
  enclosed,
  isWhole,
} from "./language.ts";

/** A definition may repeat its argument, so nested ones grow quickly. */
const LONGEST = 5_000_000;

const LOGICAL = new Set(["land", "lor", "lnot"]);
const BITWISE = new Set(["&", "|", "~", "<<", ">>", "and", "or", "xor", "not", "shl", "shr"]);
const REAL_OF_COMPLEX = new Set(["abs", "re", "im", "arg"]);

/** Of a negative number these are complex here, and there they would be no number. */
const leavesTheReals = (word: string, [x, y]: readonly Part[]): boolean =>
  x?.literal === true &&
  x.signed === true &&
  (word === "sqrt" || word === "ln" || (word === "pow" && y?.literal === true && !isWhole(y)));

/** How far from zero the result of integer arithmetic can be. */
function boundOf(word: string, [x, y]: readonly Part[]): number {
  const [a = Infinity, b = Infinity] = [x?.bound, y?.bound];
  if (word === "pow") return y && isWhole(y) && !y.signed ? a ** b : Infinity;
  return word === "neg" ? a : word === "mult" ? a * b : word === "add" || word === "sub" ? a + b : Infinity;
}

class Translator {
  private readonly forms: Forms;
  private readonly numbers: Style;
  /** The names that count cells, among which `i` is no imaginary unit. */
  private readonly indexes = new Set<string>();

  constructor(
    private readonly language: Language,
    private readonly style: Style,
  ) {
    this.forms = language.forms(style);
    this.numbers = numberStyle(style);
  }

  translate(root: Expr): string {
    fold(root, (expr) => {
      if (expr.type !== "call" || (expr.word !== "get" && expr.word !== "at")) return;
      for (const index of expr.args.slice(1)) for (const name of variablesOf(index)) this.indexes.add(name);
    });
    this.checkCase([...variablesOf(root)]);
    return fold<Part>(root, (expr, args) => {
      if (expr.type === "call") return this.call(expr, args);
      return expr.type === "variable" ? this.variable(expr.name) : this.constant(expr.value);
    }).text;
  }

  private refuse(reason: string): never {
    return fail("unsupported", `${this.language.name} ${reason}`);
  }

  private checkCase(names: readonly string[]): void {
    const seen = new Map<string, string>();
    for (const name of this.language.dialect.ignoresCase ? names : []) {
      const twin = seen.get(name.toLowerCase());
      if (twin) this.refuse(`cannot tell ${shortened(twin)} from ${shortened(name)}`);
      seen.set(name.toLowerCase(), name);
    }
  }

  private checkName(name: string): void {
    if (this.language.reserved.test(name)) this.refuse(`cannot have the name ${shortened(name)}`);
  }

  private variable(name: string): Part {
    const isFree = !this.style.names?.variables.has(name) && !this.indexes.has(name);
    if (isFree && name === "e") return this.emit(["euler"]);
    if (isFree && name === "i") return this.complex(this.language.number("0"), this.language.number("1"));
    this.checkName(name);
    return atom(name);
  }

  private complex(re: Part, im: Part): Part {
    return this.language.complex?.(re, im) ?? this.refuse("has no complex numbers");
  }

  private constant(value: Value): Part {
    const { language } = this;
    if (value instanceof FractionValue) {
      const quotient = this.emit(["div", language.number(`${value.value.num}`), language.number(`${value.value.den}`)]);
      return { ...quotient, text: quotient.text.replace(" / ", "/") };
    }
    if (value instanceof ComplexValue) {
      return this.complex(this.constant(new RealValue(value.value.re)), this.constant(new RealValue(value.value.im)));
    }
    if (value instanceof MatrixValue)
      return this.matrix(
        value.cells.map((cell) => this.constant(cell)),
        value.value.columns,
      );
    if (value.infinite) {
      const infinity = atom(language.dialect.names.inf ?? this.refuse("has no way to write inf"));
      return value.infinite > 0 ? infinity : this.emit(["neg", infinity]);
    }
    const text = constantText(value, this.numbers);
    if (!value.abilities.number || Number.isNaN(Number(text))) this.refuse(`has no way to write ${shortened(text)}`);
    const fits = Number.isFinite(Number(text)) && (Number(text) !== 0 || !/[1-9]/.test(text));
    return fits || language.dialect.wolfram
      ? language.number(text)
      : this.refuse(`has no room in a double for ${shortened(text)}`);
  }

  private matrix(cells: readonly Part[], columns: number): Part {
    if (cells.length === 0) this.refuse("has no way to write an empty matrix");
    const numbers = cells.map((cell) => this.asNumber(cell));
    const alike = numbers.map((cell) => this.language.floating?.(cell) ?? cell);
    return atom(this.language.matrix(inRows(alike, columns)), "matrix");
  }

  private call({ word: written }: Call, args: readonly Part[]): Part {
    const columns = columnsIn(written);
    if (columns) return this.matrix(args, columns);
    if (this.isUsers(written, args.length)) {
      this.checkName(written);
      const numbers = args.map((arg) => this.asArgument(this.asNumber(arg)));
      return { ...printFunction(written, numbers, { ...this.language.dialect, names: {}, orders: {} }), type: "real" };
    }
    const word = written.toLowerCase();
    // The angle of a complex argument is in radians in every mode.
    const { angle } = this.style;
    if (angle !== "rad" && ANGLE_ARGUMENTS.has(word) && at(args, 0).type !== "complex")
      return this.emit([word, ["torad", args[0]]]);
    if (angle === "rad" || !ANGLE_RESULTS.has(word)) return this.applied(word, args);
    if (angle === "hms") this.refuse("has no h-m-s forms: choose deg or rad");
    const result = this.applied(word, args);
    return result.type === "complex" ? result : this.emit(["todeg", result]);
  }

  /** A function that tsrpn does not have keeps its name, for the user to supply. */
  private isUsers(word: string, arity: number): boolean {
    if (OPERATORS.has(word) || word === "if") return false;
    const { names } = this.style;
    if (names) return definitionOf(word, names) !== undefined || names.findFunction(word)?.arity !== arity;
    const isKnown = word in this.forms || word in DEFINITIONS || this.language.functions.has(word);
    return isLate(word) && !isKnown;
  }

  private asNumber(part: Part): Part {
    return part.type === "truth" || part.type === "bits" ? this.emit(this.language.asNumber(part)) : part;
  }

  private asTruth(part: Part): Part {
    return part.type === "truth" ? part : this.emit(["!=", part, 0]);
  }

  /** Fortran's functions take no integers, and give no more digits than they are given. */
  private asArgument(part: Part): Part {
    return this.language.dialect.likeC ? part : (this.language.floating?.(part) ?? part);
  }

  private emit(form: Form): Part {
    if (typeof form === "number") return this.language.number(String(form));
    if ("text" in form) return form;
    const [word, ...forms] = form as readonly [string, ...Form[]];
    return this.applied(word, forms);
  }

  private applied(word: string, forms: readonly Form[]): Part {
    const args = forms.map((arg, index) => {
      const part = this.emit(arg);
      if (LOGICAL.has(word) || (word === "if" && index === 0)) return this.asTruth(part);
      return BITWISE.has(word) && part.type === "bits" ? part : this.asNumber(part);
    });
    const part = this.write(word, args);
    return part.text.length <= LONGEST ? part : this.refuse("would need too long a text");
  }

  private write(word: string, args: Part[]): Part {
    const { language } = this;
    const has = (type: Type): boolean => args.some((arg) => arg.type === type);
    if (has("matrix") && !language.dialect.wolfram) this.refuse("has no arithmetic of matrices");
    const isOperator = word in language.dialect.operators;
    const isComplex =
      leavesTheReals(word, args) || (has("complex") && word !== "if" && (!isOperator || word === "mod"));
    if (isComplex && !language.dialect.wolfram) return this.ofComplex(word, args);
    const own = entryFor(this.forms, word)?.(...args);
    if (own !== undefined) return this.emit(own);
    if (word === "->" && !language.dialect.wolfram) this.refuse("has no rules");
    if (isOperator) return this.operator(word, args);
    if (!language.functions.has(word)) return this.defined(word, args);
    const ready = args.map((arg) => (arg.type === "truth" ? arg : this.asArgument(arg)));
    return {
      ...printFunction(word, ready, language.dialect),
      type: has("complex") && !REAL_OF_COMPLEX.has(word) ? "complex" : "real",
    };
  }

  private ofComplex(word: string, args: readonly Part[]): Part {
    const form = this.language.ofComplex?.(word, args);
    if (form !== undefined) return { ...this.emit(form), type: REAL_OF_COMPLEX.has(word) ? "real" : "complex" };
    const isAnalytic = /^(a?(sec|csc|cot)h?|sq|inv|abssq|log(b|2|10)|expm1|torad|todeg)$/.test(word);
    return isAnalytic ? this.defined(word, args) : this.refuse(`has no complex ${word}`);
  }

  private defined(word: string, args: readonly Part[]): Part {
    const definition = entryFor(DEFINITIONS, word)?.(...args);
    try {
      if (definition !== undefined) return this.emit(definition);
    } catch (thrown) {
      // What is missing is named as the user wrote it.
      if (!(thrown instanceof CalcError) || !/ has no \w+$/.test(thrown.message)) throw thrown;
    }
    return this.refuse(`has no ${shortened(word)}`);
  }

  private operator(word: string, given: readonly Part[]): Part {
    const { language } = this;
    const binding = OPERATORS.get(word)?.binding ?? Binding.atom;
    const isTest = binding <= Binding.comparison || word === "lnot";
    if (/^[<>]=?$/.test(word) && given.some((arg) => arg.type === "complex"))
      this.refuse("cannot order complex numbers");
    const isNarrow = !isTest && given.every((arg) => arg.type === "integer" || arg.type === "single");
    const bound = isNarrow ? boundOf(word, given) : Infinity;
    const widened = isNarrow && !(bound <= LARGEST_INTEGER) ? language.floating?.(at(given, 0)) : undefined;
    const operands = widened ? [widened, ...given.slice(1)] : given;
    // Pascal's `and` binds more tightly than its comparisons, and Mathematica's `!` less.
    const printed = printOperator(
      word,
      LOGICAL.has(word) && !language.dialect.likeC ? operands.map(enclosed) : operands,
      language.dialect,
    );
    const widest = (["matrix", "complex"] as const).find((type) => given.some((arg) => arg.type === type));
    const type = isTest ? "truth" : (widest ?? (bound <= LARGEST_INTEGER ? "integer" : "real"));
    return { ...(printed ?? this.refuse(`has no ${word}`)), type, bound: type === "integer" ? bound : undefined };
  }
}

export const translate = (root: Expr, language: Language, style: Style): string =>
  new Translator(language, style).translate(root);
