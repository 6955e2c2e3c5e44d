/** Trigonometry at the multiples of 15°. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import * as Q from "../../numeric/arithmetic/rational.ts";
import type { Rational } from "../../numeric/arithmetic/rational.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { attempt } from "../../support/errors.ts";
import type { Expr } from "../../values/formula/expression.ts";
import { type Env, withContext } from "../../values/kind.ts";
import { power } from "../products.ts";
import { NOWHERE, numberAt } from "../samples.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { surdForm } from "./surds.ts";

const STEP = 15;

/** Four times the sine of each step up to a right angle, as square roots to add. A negative one is taken away. */
const FOUR_SINES = [[], [6, -2], [4], [8], [12], [6, 2], [16]];

export function sineOfDegrees(degrees: Rational): Sum | undefined {
  const steps = Q.div(degrees, Q.of(BigInt(STEP)));
  if (steps.den !== 1n) return undefined;
  const inTurn = Number(Int.remainder(steps.num, 24n));
  const roots = at(FOUR_SINES, 6 - Math.abs((inTurn % 12) - 6)).map((n) =>
    T.scale(power(T.ratio(Math.abs(n)), T.HALF), Q.of(BigInt(Math.sign(n)), 4n)),
  );
  return inTurn < 12 ? T.add(roots) : T.negate(T.add(roots));
}

/** The value in degrees of an inverse function's call. It is guessed from digits, and proved by leaving no residue. */
export function angleWith(call: Expr, residue: (angle: Sum) => Sum | undefined, env: Env): Sum | undefined {
  const z = numberAt(call, NOWHERE, withContext(env, R.nearest(20)));
  const steps = z?.im.isZero() ? z.re.toNumber() / STEP : NaN;
  if (!(Math.abs(steps - Math.round(steps)) < 1e-6)) return undefined;
  const angle = T.ratio(STEP * Math.round(steps));
  const left = attempt(() => residue(angle));
  return left && surdForm(left)?.length === 0 ? angle : undefined;
}
