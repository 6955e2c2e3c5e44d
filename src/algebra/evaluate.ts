/** From formulas to numbers. */
import { at } from "../support/arrays.ts";
import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { isLate } from "../support/released-words.ts";
import { builderFor } from "../values/formula/basics.ts";
import { type Definition, definitionOf } from "../values/formula/definition.ts";
import {
  type Build,
  type Call,
  type Expr,
  apply,
  columnsOf,
  constant,
  fold,
  isConditional,
  isRelation,
  variablesOf,
} from "../values/formula/expression.ts";
import type { Env, MathFunction } from "../values/kind.ts";
import { failureWithin } from "../values/kinds/error.ts";
import { asExpr, formula } from "../values/kinds/formula.ts";
import { asReal, truth } from "../values/kinds/real.ts";
import type { Value } from "../values/value.ts";
import { builtIn, calculate, checkArity } from "./calculate.ts";
import { DEFAULTS, type Lookup, definitions, nameOf } from "./definitions.ts";
import { Rounding } from "./exact-first.ts";

/** Whether a result may stand in for its call. */
export type Acceptance = (result: Value, fn: MathFunction, args: readonly Value[], env: Env) => boolean;

/** Where in the user's functions a part of a formula stands. */
interface Scope {
  readonly arguments?: ReadonlyMap<string, Expr>;
  readonly name?: string;
  readonly caller?: Scope;
  readonly depth: number;
  /** Set in a branch that may never be taken: values are put in, and nothing that could fail or recurse is done. */
  readonly held?: true;
}

/** Yields each part that it wants worked out, so that calls nest without recursion. */
type Work = Generator<readonly [Expr, Scope], Expr, Expr>;

function isTrue(value: Value, env: Env): boolean {
  if (value.infinite) return true;
  return !(asReal(value, env) ?? fail("type", `needs a number as the condition, not ${value.noun}`)).isZero();
}

function* namesIn(scope: Scope): Generator<string> {
  for (let rest: Scope | undefined = scope; rest?.name !== undefined; rest = rest.caller) yield rest.name;
}

/** A matrix of formulas can be indexed and multiplied before its variables have values. */
const isReady = (expr: Expr): boolean => expr.type === "constant" || columnsOf(expr) !== undefined;

class Evaluation {
  private readonly build: Build;
  private readonly lookup: Lookup;
  private readonly rounding: Rounding;

  constructor(
    private readonly env: Env,
    private readonly accepts: Acceptance,
    private readonly defaults?: typeof DEFAULTS,
  ) {
    this.build = builderFor(env.modes);
    this.lookup = definitions(env, (definition) => this.run(definition));
    this.rounding = new Rounding(env);
  }

  run(root: Expr): Expr {
    const open: (readonly [Work, Scope])[] = [];
    let [result, scope]: readonly [Expr, Scope] = [root, { depth: 0 }];
    try {
      for (let isNew = true; ;) {
        if (isNew && result.type === "call") open.push([this.work(result, scope), scope]);
        else if (isNew) result = this.leaf(result, scope);
        const task = open.at(-1);
        if (!task) return result;
        scope = task[1];
        const turn: ReturnType<Work["next"]> = task[0].next(result);
        isNew = !turn.done;
        if (turn.done) open.pop();
        [result, scope] = turn.done ? [turn.value, scope] : turn.value;
      }
    } catch (thrown) {
      throw failureWithin(thrown, [...namesIn(scope)]);
    }
  }

  private leaf(expr: Expr, scope: Scope): Expr {
    const name = nameOf(expr);
    if (name === undefined) return expr;
    const known = scope.arguments?.get(name) ?? this.lookup(name);
    const fallback = known ? undefined : this.defaults?.get(name);
    return known ?? (fallback ? this.run(fallback) : expr);
  }

  private *work(call: Call, scope: Scope): Work {
    const { word } = call;
    if (!scope.held && (isConditional(call) || word === "land" || word === "lor"))
      return yield* this.lazily(call, scope);
    const args: Expr[] = [];
    for (const arg of call.args) args.push(yield [arg, scope]);
    if (scope.held || isRelation(call)) return this.build(word, args);
    if (columnsOf(call)) return exprOf(formula(apply(word, args)));
    const definition = definitionOf(word, this.env);
    return definition ? yield [definition.body, calling(definition, args, scope)] : this.carryOut(word, args);
  }

  /** Works out only the operands that the first one leaves to be decided. */
  private *lazily({ word, args }: Call, scope: Scope): Work {
    const first: Expr = yield [at(args, 0), scope];
    if (first.type !== "constant") {
      const operands: Expr[] = [first];
      for (const arg of args.slice(1)) operands.push(yield [arg, { ...scope, held: true }]);
      return apply(word, operands);
    }
    if (word === "if") return yield [at(args, isTrue(first.value, this.env) ? 1 : 2), scope];
    const decides = first.value.abilities.number && isTrue(first.value, this.env) === (word === "lor");
    return decides ? constant(truth(word === "lor")) : this.carryOut(word, [first, yield [at(args, 1), scope]]);
  }

  private carryOut(word: string, args: readonly Expr[]): Expr {
    const { env, rounding } = this;
    const fn = builtIn(word, env);
    checkArity(fn, args.length);
    if (!args.every(isReady)) return this.build(word, args);
    const values = args.map(formula);
    // Of one matrix these are statistics; of one number, that number.
    if ((word === "min" || word === "max") && at(values, 0).abilities.number) return at(args, 0);
    const result = calculate(fn, values, env);
    if (!this.accepts(result, fn, values, env)) return apply(word, args);
    return rounding.settled(fn, args, exprOf(result));
  }
}

/** A cell may be a text, which could not be written in a formula. */
const exprOf = (value: Value): Expr => asExpr(value) ?? constant(value);

function calling({ name, parameters }: Definition, args: readonly Expr[], caller: Scope): Scope {
  checkArity({ word: name, arity: parameters.length }, args.length);
  checkLimit("callNesting", caller.depth + 1);
  const values = new Map(parameters.map((parameter, index) => [parameter, at(args, index)]));
  return { arguments: values, name, caller, depth: caller.depth + 1 };
}

const WITH_CLOCK = new Map([...DEFAULTS, ["today", apply("today", [])], ["now", apply("now", [])]]);

/** In plain algebra `now` is an unknown. Beside a date, a quantity or one of the newer functions, it is the clock's. */
const isAboutTime = (root: Expr): boolean =>
  fold<boolean>(root, (expr, parts) => {
    if (expr.type !== "call") return expr.type === "constant" && !expr.value.abilities.number;
    return isLate(expr.word) || parts.includes(true);
  });

/** Puts in the variables that have values, and carries out the calls whose arguments are then all numbers. */
export function evaluate(root: Expr, env: Env, accepts: Acceptance = () => true): Expr {
  const partial = new Evaluation(env, accepts).run(root);
  if (partial.type === "constant") return partial;
  // Beside other unknowns, `e` and `i` are as likely to be unknowns too.
  const names = variablesOf(partial);
  const defaults = (names.has("today") || names.has("now")) && isAboutTime(partial) ? WITH_CLOCK : DEFAULTS;
  const wantsDefaults = names.size > 0 && [...names].every((name) => defaults.has(name));
  return wantsDefaults ? new Evaluation(env, accepts, defaults).run(root) : partial;
}

export const unknownsOf = (expr: Expr): string[] => [...variablesOf(expr)].filter((name) => !DEFAULTS.has(name));

/** For those who carry out calls themselves: a built-in function, one of the user's, or `if` with both branches in hand. */
export function functionNamed(word: string, env: Env): MathFunction {
  const arity = word === "if" ? 3 : definitionOf(word, env)?.parameters.length;
  if (arity === undefined) return builtIn(word, env);
  return { word, arity, call: (args, inner) => formula(evaluate(apply(word, args.map(exprOf)), inner)) };
}
