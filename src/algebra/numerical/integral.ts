/** The definite integral of a formula. */
import * as R from "../../numeric/arithmetic/real.ts";
import { type Curve, type Mark, mirrored, placeOf } from "../../numeric/calculus/curve.ts";
import { type Integrand, integrate } from "../../numeric/calculus/integrals/integrate.ts";
import { type Waves, riseOf } from "../../numeric/calculus/integrals/oscillating.ts";
import type { Doubts } from "../../numeric/calculus/integrals/stretch.ts";
import { quoted } from "../../support/text.ts";
import { NONE, product } from "../../units/powers.ts";
import {
  type Call,
  type Expr,
  ONE,
  apply,
  fold,
  number,
  substitute,
  variable,
  variablesOf,
} from "../../values/formula/expression.ts";
import { type Env, call, numerically } from "../../values/kind.ts";
import { withUnits } from "../../values/kinds/quantity.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { compilePlain } from "../real-function.ts";
import { amountOf, curveOf, depthOf, markOf, unitsAmong } from "./amounts.ts";
import { plainForm, unitsOfUnknown } from "./plain.ts";

/** Far out, each of these is a sine wave in its last argument times a power. */
const WAVELIKE = ["besselj", "bessely", "si", "ci"];

/** The argument in radians, if the call is periodic in it or nearly so. */
function phaseOf({ word, args }: Call, env: Env): Expr | undefined {
  const last = args.at(-1);
  if (!last || variablesOf(last).size === 0) return undefined;
  if (WAVELIKE.includes(word)) return last;
  if (env.findFunction(word)?.angle !== "argument") return undefined;
  return env.modes.angle === "rad" ? last : apply("torad", [last]);
}

function wavesOf(root: Expr, facing: (expr: Expr) => Curve, depth: number, env: Env): Waves | undefined {
  const phases: Curve["f"][] = [];
  const envelope = fold<Expr>(root, (expr, args) => {
    if (expr.type !== "call") return expr;
    const call = apply(expr.word, args);
    const argument = phaseOf(call, env);
    const phase = argument && facing(argument).f;
    if (!phase || !riseOf(phase, depth)) return call;
    // Each gets a number of its own, so that a difference of two does not vanish.
    return number(R.of((0.3 + 0.41 / phases.push(phase)).toFixed(4)));
  });
  return phases.length > 0 ? { phases, envelope: facing(envelope) } : undefined;
}

function remark({ near, word }: Doubts, env: Env): void {
  const what = near ? `the function near ${R.round(near, R.nearest(6)).toString()}` : word && quoted(word);
  if (what)
    env.note(
      "unbounded",
      `found no bounds for ${what}, so a narrow peak could be missed: if there is one, integrate up to it and on from it`,
    );
}

function integrandOf(expr: Expr, name: string, env: Env): Integrand {
  const curveFor = (part: Expr): Curve => curveOf(compilePlain({ expr: part, units: NONE }, [name], env));
  const depth = depthOf(expr, env);
  const waves = (direction: 1 | -1): Waves | undefined =>
    wavesOf(expr, direction > 0 ? curveFor : (part) => mirrored(curveFor(part)), depth, env);
  return { ...curveFor(expr), depth, waves };
}

const isPeriodic = (root: Expr, env: Env): boolean =>
  fold<boolean>(
    root,
    (expr, parts) => parts.includes(true) || (expr.type === "call" && phaseOf(expr, env) !== undefined),
  );

/** Endless oscillation at a limit of zero, as of sin(1/x), becomes oscillation at infinity when x is replaced by 1/x. */
function problemOf(expr: Expr, name: string, from: Mark, to: Mark, env: Env): [Integrand, Mark, Mark] {
  const other = from.x.isZero() ? to : to.x.isZero() ? from : undefined;
  if (other?.x.isFinite() && !other.x.isZero() && isPeriodic(expr, env)) {
    const [x, side] = [variable(name), R.isPositive(other.x) ? 1 : -1] as const;
    const inverted = integrandOf(
      apply("div", [substitute(expr, () => apply("div", [ONE, x])), apply("mult", [x, x])]),
      name,
      env,
    );
    if (inverted.waves(side)) {
      const toDigits = (digits: number): R.Real => R.div(R.ONE, placeOf(other, digits), R.nearest(digits));
      const [near, far] = [{ x: toDigits(env.digits), toDigits }, { x: side > 0 ? R.INFINITY : R.INFINITY.neg() }];
      return other === to ? [inverted, near, far] : [inverted, far, near];
    }
  }
  return [integrandOf(expr, name, env), from, to];
}

export function integralOf(expr: Expr, name: string, from: Value, to: Value, callerEnv: Env): Value {
  const env = numerically(callerEnv);
  const limits = [amountOf(from, "real limits", env), amountOf(to, "real limits", env)] as const;
  const units = unitsAmong(limits) ?? unitsOfUnknown(expr, name, env);
  const plain = plainForm(expr, [{ name, units }], env);
  const problem = problemOf(plain.expr, name, markOf(limits[0], units, env), markOf(limits[1], units, env), env);
  const { value, doubts } = integrate(...problem, env);
  remark(doubts, env);
  const integral = withUnits(real(value), product(plain.units, units), env);
  return callerEnv.modes.autoUnits ? call("usimplify", [integral], callerEnv) : integral;
}
