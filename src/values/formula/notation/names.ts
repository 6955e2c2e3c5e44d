/** What a name means where it stands in a formula. A user's own names win over the words of later releases. */
import * as C from "../../../numeric/arithmetic/complex.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { isLate } from "../../../support/released-words.ts";
import { counted, shortened } from "../../../support/text.ts";
import type { Env, MathFunction, ReadLiteral } from "../../kind.ts";
import { complex } from "../../kinds/complex.ts";
import { applyBasic } from "../basics.ts";
import { definitionOf } from "../definition.ts";
import { type Expr, ONE, apply, constant, variable } from "../expression.ts";
import { type Dialect, NORMAL, entryFor, wordsNamed } from "./dialects.ts";

export interface Reading {
  readonly env: Env;
  readonly dialect: Dialect;
  readonly literal: ReadLiteral;
  /** What `$`, `$$` and so on stand for. */
  readonly level?: (level: number) => Expr;
}

export function constantNamed(name: string, { dialect, literal }: Reading): Expr | undefined {
  const { names, wolfram, ignoresCase } = dialect;
  if (wolfram && name === "I") return constant(complex(C.of(R.ZERO, R.ONE)));
  const spelt = name === "π" ? "pi" : ignoresCase ? name.toLowerCase() : name;
  const infinity = spelt === names.inf && literal("inf");
  if (infinity) return constant(infinity);
  const word = ["pi", "euler"].find((word) => spelt === word || spelt === names[word]);
  return word === undefined ? undefined : apply(word, []);
}

const functionsNamed = (name: string, { dialect, env }: Reading): MathFunction[] =>
  wordsNamed(name, dialect).flatMap((word) => env.findFunction(word) ?? []);

/** `sin (x)` is a call. `a (b + c)` is a product, and so is `rate (1 + x)`, as it was before there was such a word. */
export function isCalledAcrossSpace(name: string, reading: Reading): boolean {
  return definitionOf(name, reading.env) !== undefined || functionsNamed(name, reading).some((fn) => !isLate(fn.word));
}

export function subscript(base: Expr, written: readonly Expr[], dialect: Dialect): Expr {
  const indexes = dialect.likeC ? written.map((index) => applyBasic("add", [index, ONE])) : written;
  return apply(indexes.length === 1 ? "get" : "at", [base, ...indexes]);
}

function inOurOrder(word: string, name: string, args: readonly Expr[], dialect: Dialect): readonly Expr[] {
  const spelling = dialect.ignoresCase ? name.toLowerCase() : name;
  const order = spelling === dialect.names[word] ? entryFor(dialect.orders ?? {}, word) : undefined;
  return order?.map((_, index) => at(args, order.indexOf(index))) ?? args;
}

/** `defined` is the name of the function that this formula defines, if it may be defining one. */
export function callOf(name: string, args: readonly Expr[], reading: Reading, offset: number, defined?: string): Expr {
  const { dialect, env } = reading;
  const known = functionsNamed(name, reading);
  const released = known.find(({ word }) => !isLate(word));
  if (!released && (name === defined || definitionOf(name, env))) return apply(name, args);
  if (args.length === 1 && dialect.conversions?.includes(name.toLowerCase())) return at(args, 0);
  if (wordsNamed(name.toLowerCase(), dialect).includes("if")) {
    if (args.length !== 3) fail("syntax", `${name} takes 3 arguments: a condition and two values`, offset);
    return apply("if", inOurOrder("if", name, args, dialect));
  }
  if (dialect.likeFortran && /^cmplx$/i.test(name) && args.length === 3) return apply("tocomplex", args.slice(0, 2));
  const extreme = args.length > 2 && known.find(({ word }) => word === "min2" || word === "max2");
  if (extreme) return args.reduce((so, arg) => apply(extreme.word, [so, arg]));
  const fn = known.find(({ arity }) => arity === args.length);
  // `Si(x)` was an unknown function once, and stays as it was written.
  if (fn && isLate(fn.word) && dialect === NORMAL && name.toLowerCase() === fn.word) return apply(name, args);
  if (fn)
    return apply(
      /^\p{L}/u.test(fn.word) ? fn.word : asOperator(fn, name, offset),
      inOurOrder(fn.word, name, args, dialect),
    );
  if (released) fail("syntax", `${name} takes ${counted(released.arity, "argument")}`, offset);
  if (args.length === 0) fail("syntax", `there is no function ${shortened(name)}() without arguments`, offset);
  // Fortran writes a subscript as it writes a call.
  const isSubscript = dialect.likeFortran && args.length <= 2 && env.variables.has(name);
  return isSubscript ? subscript(variable(name), args, dialect) : apply(name, args);
}

const asOperator = ({ word }: MathFunction, name: string, offset: number): string =>
  /^[<>=!]/.test(word) ? word : fail("syntax", `${name} cannot be part of a formula`, offset);
