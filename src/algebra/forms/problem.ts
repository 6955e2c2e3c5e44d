/** Puts a user's formula in the few terms that the algorithms know, and their answers back in the user's. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { quoted, shortened } from "../../support/text.ts";
import { type Expr, apply, fold, number, substitute, variablesOf } from "../../values/formula/expression.ts";
import { type Env, type MathFunction, withModes } from "../../values/kind.ts";
import { FormulaValue } from "../../values/kinds/formula.ts";

import { PLAIN } from "../../values/value.ts";
import { collected } from "../bridge.ts";
import { calculate } from "../calculate.ts";
import { withDependents, withUnknown, without } from "../definitions.ts";
import { fromTemplate } from "../derivative.ts";
import { functionNamed, unknownsOf } from "../evaluate.ts";
import { withE } from "../exact/form.ts";
import { spellsE } from "../exact/logarithms.ts";
import { exactSum } from "../functions.ts";
import { EULER, type Factor, type Sum, isNegative, rationalOf } from "../terms.ts";
import { tryTo } from "../work.ts";
import { write } from "../write.ts";
import { factorsWithin } from "./parts.ts";
import { quantitiesIn, withTrueZeros } from "./units.ts";

const [PI, HALF_TURN] = [apply("pi", []), number(R.of(180))];
const DEGREE = apply("div", [PI, HALF_TURN]);

export const describe = (expr: Expr): string => shortened(new FormulaValue(expr).show(PLAIN), 60);

export const someLeaf = (root: Expr, test: (leaf: Expr) => boolean): boolean =>
  fold<boolean>(root, (expr, parts) => (expr.type === "call" ? parts.includes(true) : test(expr)));

export const holdsDecimals = (expr: Expr): boolean =>
  someLeaf(expr, (leaf) => leaf.type === "constant" && !!exactSum(leaf.value)?.some((term) => term.decimal));

/** Such an argument as `30_deg` is the same in any angle mode. */
function isMeasuredAngle(expr: Expr, env: Env): boolean {
  const sine = functionNamed("sin", env);
  return quantitiesIn(expr).some((part) => part.type === "constant" && tryTo(() => calculate(sine, [part.value], env)));
}

/** The same function for another angle mode: each argument is scaled one way, and each result the other. */
function rescaled(root: Expr, onArgument: "mult" | "div", env: Env): Expr {
  return substitute(
    root,
    () => undefined,
    (word, args) => {
      const angle = env.findFunction(word)?.angle;
      if (angle === "result") return apply(onArgument === "mult" ? "div" : "mult", [apply(word, args), DEGREE]);
      const isScaled = angle === "argument" && !isMeasuredAngle(at(args, 0), env);
      return apply(word, isScaled ? [apply(onArgument, [at(args, 0), DEGREE])] : args);
    },
  );
}

/** With each function that is declared in terms of others written so, unless it is to be kept. */
export function byDefinitions(root: Expr, env: Env, keeps: (fn: MathFunction) => boolean = () => false): Expr {
  const build = (word: string, args: readonly Expr[]): Expr => {
    const fn = env.findFunction(word);
    if (fn?.definition === undefined || fn.arity !== args.length || keeps(fn)) return apply(word, args);
    return byDefinitions(fromTemplate(fn.definition, args, env), env, keeps);
  };
  return substitute(root, () => undefined, build);
}

export class Problem {
  /** The caller's, in which the unknowns stand for themselves. */
  readonly scope: Env;
  /** That in radians, as all the algorithms work. */
  readonly env: Env;
  /** With the stored formulas and functions that hold an unknown put in. */
  readonly given: readonly Expr[];

  constructor(formulas: readonly Expr[], names: readonly string[], env: Env) {
    const others = (name: string): Env =>
      names.reduce((all, other) => (other === name ? all : without(other, all)), env);
    this.given = formulas.map((expr) =>
      names.reduce((all, name) => withDependents(all, name, others(name)), withTrueZeros(expr, env)),
    );
    // Beside other constants without a value, `i` is more likely a current or a rate.
    const hasConstants = this.given.some((expr) => unknownsOf(expr).some((name) => !names.includes(name)));
    const usesI = hasConstants && this.given.some((expr) => variablesOf(expr).has("i"));
    this.scope = [...names, ...(usesI ? ["i"] : [])].reduce((all, name) => withUnknown(name, all), env);
    this.env = withModes(this.scope, { angle: "rad" });
  }

  /** In radians, and with `e` as the base of `exp`. */
  plain(expr: Expr): Expr {
    const isEuler = (name: string): boolean => name === "e" && !this.env.variables.has(name);
    const named = substitute(expr, (name) => (isEuler(name) ? apply("euler", []) : undefined));
    return this.scope.modes.angle === "rad" ? named : rescaled(named, "mult", this.env);
  }

  /** In the angle mode, and with `e^x` for `exp(x)` if the problem has it so or the answer is a constant. */
  restored(sum: Sum): Sum {
    const { scope } = this;
    const result = scope.modes.angle === "rad" ? sum : collected(rescaled(write(sum), "div", scope), scope);
    const isSpelt = (expr: Expr): boolean => !!tryTo(() => spellsE(collected(expr, scope), scope));
    const sides = this.given.flatMap((expr) => (expr.type === "call" && expr.word === "=" ? expr.args : [expr]));
    // `1 / e^2` reads well, but `exp(-u)` is better for a longer exponent.
    const divides = ({ base, exponent }: Factor): boolean =>
      base === EULER && isNegative(exponent) && !rationalOf(exponent);
    const isSimple = unknownsOf(write(result)).length === 0 && !factorsWithin(result).some(divides);
    const usesE = !scope.variables.has("e") && (isSimple || sides.some(isSpelt));
    return usesE ? withE(result, scope) : result;
  }

  /** For a message. */
  show(sum: Sum): string {
    return describe(write(this.restored(sum)));
  }

  /** As part of a longer formula in a message. */
  showBare(sum: Sum): string {
    return this.show(sum).replaceAll("'", "");
  }
}

export function checkFree(expr: Expr, name: string, what: string): void {
  if (variablesOf(expr).has(name)) fail("domain", `${what} must not depend on ${quoted(name)}`);
}
