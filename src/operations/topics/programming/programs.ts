import { evaluated } from "../../../algebra/entry.ts";
import { type State, pushed, withStack, withVariable } from "../../../state/state.ts";
import { fail } from "../../../support/errors.ts";
import { asDefinition, canBeDefined } from "../../../values/formula/definition.ts";
import { type Expr, apply, argsOf, isRelation, wordOf } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { FormulaValue, asExpr } from "../../../values/kinds/formula.ts";
import { ProgramValue } from "../../../values/kinds/program.ts";
import type { Value } from "../../../values/value.ts";
import { command, control, taking } from "../../behaviours.ts";
import { FORMULA } from "../../on-formulas.ts";
import { type Routine, type Topic, operation } from "../../operation.ts";
import { CONDITION, EXTENDED, PROGRAM, VALUE, convertArguments, count } from "../../parameters.ts";
import { counting } from "./lists.ts";

/** Runs a program; any other value is pushed. */
function* evaluate(state: State, value: Value): Routine {
  return value instanceof ProgramValue ? yield [value, state] : pushed(state, [value]);
}

function workedOut(value: Value, env: Env): Value {
  const expr = asExpr(value);
  return expr && (expr.type !== "constant" || value instanceof FormulaValue) ? evaluated(expr, env) : value;
}

function* repeatWhile(start: State, [test, body]: [Value, Value], env: Env): Routine {
  for (let state = start; ;) {
    const tested = yield [test, state];
    const { top, below } = tested.stack ?? fail("too-few-arguments", "the test left nothing on the stack");
    const [holds] = convertArguments([CONDITION], [top], { ...env, variables: tested.variables });
    if (!holds) return withStack(tested, below);
    state = yield [body, withStack(tested, below)];
  }
}

function define(state: State, [written]: [Expr]): State {
  const equation = isRelation(written) ? apply("=", argsOf(written)) : written;
  const definition = asDefinition(equation);
  if (definition) return withVariable(state, definition.name, new FormulaValue(equation));
  const [head] = isRelation(equation) ? argsOf(equation) : [];
  const name =
    head && /^\p{L}/u.test(wordOf(head)) && !/^(add|sub|mult|div|neg)$/.test(wordOf(head)) ? wordOf(head) : "";
  if (name !== "" && !canBeDefined(name)) fail("domain", `${name} is built in; choose another name`);
  return fail("type", "needs an equation whose left side is a call of different names, such as 'f(x, y) = x^2 + y'");
}

export const PROGRAMS: Topic = {
  title: "Programs",
  operations: [
    operation({
      word: "eval",
      summary: "Evaluate: run a program, work out a formula or a matrix of them, or read a variable",
      effect: "x → …",
      examples: [
        ["3 { dup * } eval", "9"],
        ["5 @x store @x eval", "5"],
        ["3 @x store 'x^2 + y' eval", "'9 + y'"],
        ["3 @x store '[x, x^2]' eval", "[[ 3, 9 ]]"],
      ],
      run: control([VALUE], (state, [value], env) => evaluate(state, workedOut(value, env))),
    }),
    operation({
      word: "if",
      summary: "Run a program if a condition is not zero",
      effect: "condition { then } → …",
      examples: [["5 1 { 2 * } if", "10"]],
      run: control([CONDITION, VALUE], function* (state, [holds, then]) {
        return holds ? yield* evaluate(state, then) : state;
      }),
    }),
    operation({
      word: "ifelse",
      summary: "Run one of two programs, by a condition",
      effect: "condition { then } { else } → …",
      examples: [["5 0 > { 1 } { -1 } ifelse", "1"]],
      run: control([CONDITION, VALUE, VALUE], (state, [holds, then, otherwise]) =>
        evaluate(state, holds ? then : otherwise),
      ),
    }),
    operation({
      word: "times",
      summary: "Repeat a program N times, in a loop",
      effect: "{ body } N → …",
      examples: [["1 { 2 * } 10 times", "1024"]],
      run: control([PROGRAM, count(0)], function* (start, [body, times]) {
        let state = start;
        for (let done = 0; done < times; done++) state = yield [body, state];
        return state;
      }),
    }),
    operation({
      word: "while",
      summary: "Repeat a program in a loop while a test holds",
      effect: "{ test } { body } → …",
      examples: [["1 { dup 100 < } { 3 * } while", "243"]],
      run: control([PROGRAM, PROGRAM], repeatWhile),
    }),
    operation({
      word: "for",
      summary: "Run a program for each number from one up to another, which it pushes first",
      keywords: "loop counter iterate",
      effect: "first last { body } → …",
      examples: [["0 1 4 { sq + } for", "30"]],
      run: control([VALUE, VALUE, PROGRAM], function* (start, [first, last, body], env) {
        const { length, valueAt } = counting(first, last, env);
        let state = start;
        for (let step = 0; step < length; step++) state = yield [body, pushed(state, [valueAt(step)])];
        return state;
      }),
    }),
    operation({
      name: "function_locals",
      word: "->",
      summary: "Name values from the stack as locals, for the program or formula that follows the names",
      keywords: "local variables arguments parameters let bind lambda closure",
      effect: "x y -> a b { body } → …",
      examples: [
        ["7 2 -> a b { a b - a * }", "35"],
        ["3 4 -> x y 'sqrt(x^2 + y^2)'", "5"],
      ],
      // Among words it is syntax, which the interpreter reads before this could run.
      run: command([], () => fail("syntax", "needs names and then a program, as in -> a b { a b * }")),
    }),
    operation({
      word: "define",
      summary: "Define a function, as a word and for formulas",
      keywords: "own user custom function recursion",
      effect: "'f(x) = formula' →",
      examples: [
        ["'f(x, y) = x^2 + y' define 3 1 f", "10"],
        ["'g(n) = if(n < 2, 1, n g(n - 1))' define 'g(5)' eval", "120"],
      ],
      run: command([FORMULA], define),
    }),
    operation({
      word: "land",
      symbols: ["&&"],
      summary: "Logical and: 1 if neither is zero",
      keywords: "both boolean condition",
      effect: "x y → x && y",
      examples: [["2 0 land 2 3 land", "0 1"]],
      run: taking([EXTENDED, EXTENDED], ([x, y]) => !x.isZero() && !y.isZero()),
    }),
    operation({
      word: "lor",
      symbols: ["||"],
      summary: "Logical or: 1 unless both are zero",
      keywords: "either boolean condition",
      effect: "x y → x || y",
      examples: [["2 0 lor 0 0 lor", "1 0"]],
      run: taking([EXTENDED, EXTENDED], ([x, y]) => !x.isZero() || !y.isZero()),
    }),
    operation({
      word: "lnot",
      summary: "Logical not: 1 if it is zero",
      keywords: "negate boolean condition",
      effect: "x → !x",
      examples: [["0 lnot 5 lnot", "1 0"]],
      run: taking([EXTENDED], ([x]) => x.isZero()),
    }),
  ],
};
