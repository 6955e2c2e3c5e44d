/** The definite integral of a formula. */
import * as R from "../../numeric/arithmetic/real.ts";
import { type Curve, mirrored } from "../../numeric/calculus/curve.ts";
import { integrate } from "../../numeric/calculus/integrals/integrate.ts";
import { type Waves, riseOf } from "../../numeric/calculus/integrals/oscillating.ts";
import type { Doubts } from "../../numeric/calculus/integrals/stretch.ts";
import { quoted } from "../../support/text.ts";
import { NONE, product } from "../../units/powers.ts";
import { type Call, type Expr, apply, fold, number, variablesOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { withUnits } from "../../values/kinds/quantity.ts";
import { real } from "../../values/kinds/real.ts";
import type { Value } from "../../values/value.ts";
import { compile, compilePlain } from "../real-function.ts";
import { amountOf, curveOf, depthOf, markOf, unitsAmong } from "./amounts.ts";
import { unitsOfUnknown } from "./plain.ts";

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

export function integralOf(expr: Expr, name: string, from: Value, to: Value, env: Env): Value {
  const limits = [amountOf(from, "real limits", env), amountOf(to, "real limits", env)] as const;
  const units = unitsAmong(limits) ?? unitsOfUnknown(expr, name, env);
  const compiled = compile(expr, [{ name, units }], env);
  const depth = depthOf(compiled.expr, env);
  const waves = (direction: 1 | -1): Waves | undefined => {
    const facing = (part: Expr): Curve => {
      const curve = curveOf(compilePlain({ expr: part, units: NONE }, [name], env));
      return direction > 0 ? curve : mirrored(curve);
    };
    return wavesOf(compiled.expr, facing, depth, env);
  };
  const integrand = { ...curveOf(compiled), depth, waves };
  const { value, doubts } = integrate(integrand, markOf(limits[0], units, env), markOf(limits[1], units, env), env);
  remark(doubts, env);
  return withUnits(real(value), product(compiled.units, units), env);
}
