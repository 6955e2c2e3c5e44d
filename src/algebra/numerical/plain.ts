/** Takes the units off a formula once, by the operations' own rules, and writes the conversions into it. */
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { NONE, type Powers, quotient, raise } from "../../units/powers.ts";
import {
  type Call,
  type Expr,
  ONE,
  ZERO,
  apply,
  argsOf,
  constant,
  fold,
  isRelation,
  substitute,
  wordOf,
} from "../../values/formula/expression.ts";
import { type Env, type Measured, type UnitRule, withContext, withModes } from "../../values/kind.ts";
import { FormulaValue, formula, toExpr } from "../../values/kinds/formula.ts";
import { measured, withUnits } from "../../values/kinds/quantity.ts";
import { asReal } from "../../values/kinds/real.ts";
import { angleUnit } from "../../values/modes.ts";
import { common, convert, dimensionless } from "../../values/unit-rules.ts";
import type { Value } from "../../values/value.ts";
import { DEFAULTS, withValues, without } from "../definitions.ts";
import { evaluate } from "../evaluate.ts";

export interface Input {
  readonly name: string;
  readonly units: Powers;
}

/** A formula of plain numbers, and the units that its values are in. */
export interface Plain {
  readonly expr: Expr;
  readonly units: Powers;
}

interface Part extends Plain {
  readonly isFixed: boolean;
}

/** Conversions are written out and not carried out, so that they are as precise as each evaluation. */
const writing = (env: Env): Env => withModes(env, { simplify: "none", autoUnits: false });
const written = ({ expr, units }: Plain): Measured => ({ magnitude: new FormulaValue(expr), units });

export const isBareZero = ({ expr, units }: Plain): boolean =>
  units.length === 0 && expr.type === "constant" && asReal(expr.value, R.nearest(1))?.isZero() === true;

/** The formula for the same amount in other units. A bare zero will do in any. */
export function inUnits(plain: Plain, units: Powers, env: Env): Expr {
  return isBareZero(plain) ? plain.expr : toExpr(convert(written(plain), units, writing(env)));
}

/** With more digits than any search asks for. */
function valueOf(expr: Expr, env: Env): Value {
  return formula(evaluate(expr, withContext(env, R.guarded(R.guarded(env)))));
}

/** A rule may need to know an argument, such as the power that units are raised to, or to see units on a zero. */
function byRule(rule: UnitRule, parts: readonly Part[], env: Env): ReturnType<UnitRule> {
  const shared = parts.find(({ units }) => units.length > 0)?.units ?? NONE;
  const withZeros = parts.map((part) => written(isBareZero(part) ? { ...part, units: shared } : part));
  const known = (part: Part): Measured =>
    part.isFixed ? { ...part, magnitude: valueOf(part.expr, env) } : written(part);
  return (
    attempt(() => rule(parts.map(written), writing(env))) ??
    attempt(() => rule(withZeros, writing(env))) ??
    rule(parts.map(known), writing(env))
  );
}

/** As an `if`, so that the second operand is left alone when the first decides. */
function lazily(word: "land" | "lor", first: Expr, second: Expr): Expr {
  const truth = apply("!=", [second, ZERO]);
  return apply("if", word === "land" ? [first, truth, ZERO] : [first, ONE, truth]);
}

/** A power of e needs no logarithm. */
const directly = (word: string, args: readonly Expr[]): Expr =>
  word === "pow" && wordOf(at(args, 0)) === "euler" ? apply("exp", args.slice(1)) : apply(word, args);

function plainCall({ word }: Call, parts: readonly Part[], env: Env): Plain {
  const exprs = parts.map((part) => part.expr);
  if (word === "land" || word === "lor") return { expr: lazily(word, at(exprs, 0), at(exprs, 1)), units: NONE };
  if (parts.every(({ units }) => units.length === 0)) return { expr: directly(word, exprs), units: NONE };
  if (word === "if") {
    const { args, units } = byRule(common, parts.slice(1), env);
    return { expr: apply(word, [at(exprs, 0), ...args.map(toExpr)]), units };
  }
  const ruled = byRule(env.findFunction(word)?.units ?? dimensionless, parts, env);
  const unit = angleUnit((ruled.env ?? env).modes);
  const inAngleMode = (arg: Expr): Expr =>
    unit === angleUnit(env.modes) ? arg : apply(unit === "deg" ? "torad" : "todeg", [arg]);
  return { expr: apply(word, ruled.args.map(toExpr).map(inAngleMode)), units: ruled.units };
}

function withoutUnits(root: Expr, inputs: readonly Input[], env: Env, callOf = plainCall): Plain {
  const ofValue = (value: Value): Part => {
    const { magnitude, units } = measured(value);
    return { expr: constant(magnitude), units, isFixed: true };
  };
  const isUnusual = ({ expr }: Part): boolean => expr.type === "constant" && !expr.value.abilities.number;
  return fold<Part>(root, (expr, parts) => {
    if (expr.type === "constant") return ofValue(expr.value);
    if (expr.type === "variable")
      return { expr, units: inputs.find(({ name }) => name === expr.name)?.units ?? NONE, isFixed: false };
    const isFixed = parts.every((part) => part.isFixed);
    // The units of a cell or of a difference of dates follow from no rule.
    if (isFixed && parts.some(isUnusual)) {
      const args = parts.map((part) => constant(withUnits(valueOf(part.expr, env), part.units, env)));
      return ofValue(valueOf(apply(expr.word, args), env));
    }
    return { ...callOf(expr, parts, env), isFixed };
  });
}

/** An equation as its left side less its right, with the values of all variables but the named ones put in. */
function closedForm(expr: Expr, names: readonly string[], env: Env): Expr {
  const difference = wordOf(expr) === "=" ? apply("sub", argsOf(expr)) : expr;
  if (isRelation(difference)) fail("type", "needs a formula, not a rule");
  const others = names.reduce((rest, name) => without(name, rest), env);
  return substitute(withValues(difference, others), (name) => {
    if (names.includes(name)) return undefined;
    return DEFAULTS.get(name) ?? fail("unset-variable", `the variable ${quoted(name)} has no value`);
  });
}

/** A unit that no catalog has, so a rule fails just where it would have to convert it. */
const UNKNOWN: Powers = [["?", 1]];
const powerOfUnknown = (units: Powers): number => units.find(([name]) => name === "?")?.[1] ?? 0;

/** The units that make a formula consistent: those of the first place where it has to match something else. */
export function unitsOfUnknown(expr: Expr, name: string, env: Env, others: readonly Input[] = []): Powers {
  const closed = closedForm(expr, [name, ...others.map((other) => other.name)], env);
  if (attempt(() => withoutUnits(closed, others, env))) return NONE;
  let found: Powers | undefined;
  attempt(() =>
    withoutUnits(closed, [{ name, units: UNKNOWN }, ...others], env, (call, parts) => {
      const known = attempt(() => plainCall(call, parts, env));
      if (known) return known;
      const [last = NONE, other = NONE] = parts.map(({ units }) => units).reverse();
      const isMatch = call.word !== "pow" && (call.word === "if" || env.findFunction(call.word)?.units !== undefined);
      const ratio = isMatch
        ? quotient(last, other)
        : (parts.findLast(({ units }) => powerOfUnknown(units) !== 0)?.units ?? NONE);
      const power = powerOfUnknown(ratio);
      if (power !== 0) found ??= quotient(UNKNOWN, raise(ratio, 1 / power));
      return { expr: call, units: last };
    }),
  );
  return found ?? NONE;
}

/** The formula of the inputs' magnitudes. */
export function plainForm(expr: Expr, inputs: readonly Input[], env: Env): Plain {
  const names = inputs.map(({ name }) => name);
  return withoutUnits(closedForm(expr, names, env), inputs, env);
}
