/** The fast path for samples: a formula of the common functions as closures on binary balls, which bound their own error. */
import * as R from "../../numeric/arithmetic/real.ts";
import type { Surface } from "../../numeric/calculus/curve.ts";
import type { Ball, Workspace } from "../../numeric/functions/balls/ball.ts";
import { TOO_WIDE, insist } from "../../numeric/functions/balls/bounds.ts";
import { coshBall, sinhBall, tanhBall } from "../../numeric/functions/hyperbolic.ts";
import { at } from "../../support/arrays.ts";
import { CalcError } from "../../support/errors.ts";
import { type Expr, fold, isConditional } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { asReal } from "../../values/kinds/real.ts";
import { type Arithmetic, closureOf } from "./closures.ts";
import { TESTS } from "./reductions.ts";

type Rule = (x: Ball, y: Ball, space: Workspace) => Ball;

/** Whatever is unusual is left to the enclosures, in the same way as a ball that has grown too wide. */
function positive(x: Ball): Ball {
  insist(x.sign > 0);
  return x;
}

function moderate(x: Ball): Ball {
  insist(x.size < 28);
  return x;
}

function wholePower(x: Ball, n: number): Ball {
  if (n <= 1) return n === 1 ? x : wholePower(x, -n).inverse();
  const square = wholePower(x, n >> 1).square();
  return n % 2 === 0 ? square : square.mul(x);
}

function power(x: Ball, y: Ball): Ball {
  if (!y.isExact || y.exponent < -1 || !(Math.abs(y.size) < 20)) return moderate(positive(x).ln().mul(y)).exp();
  const halves = Math.round(2 * y.toNumber());
  return halves % 2 === 0 ? wholePower(x, halves / 2) : wholePower(positive(x).sqrt(), halves);
}

function rulesFor(env: Env): Map<string, Rule> {
  const isRadians = env.modes.angle === "rad";
  const radians = (x: Ball): Ball => (isRadians ? x : x.mul(x.space.pi()).div(180));
  const angle = (x: Ball): Ball => (isRadians ? x : x.mul(180).div(x.space.pi()));
  const reduced = (x: Ball): Ball => moderate(radians(x));
  const otherLeg = (x: Ball): Ball => positive(x.neg().add(1).mul(x.add(1))).sqrt();
  const rules: Record<string, Rule> = {
    add: (x, y) => x.add(y),
    sub: (x, y) => x.sub(y),
    mult: (x, y) => x.mul(y),
    div: (x, y) => x.div(y),
    neg: (x) => x.neg(),
    abs: (x) => (x.sign < 0 ? x.neg() : x),
    pow: power,
    sqrt: (x) => positive(x).sqrt(),
    exp: (x) => moderate(x).exp(),
    ln: (x) => positive(x).ln(),
    sin: (x) => reduced(x).sin(),
    cos: (x) => reduced(x).cos(),
    tan: (x) => reduced(x).sin().div(reduced(x).cos()),
    asin: (x) => angle(x.atan2(otherLeg(x))),
    acos: (x) => angle(otherLeg(x).atan2(x)),
    atan: (x, _, space) => angle(x.atan2(space.of(1))),
    log10: (x, _, space) => positive(x).ln().div(space.of(10).ln()),
    sec: (x) => reduced(x).cos().inverse(),
    sech: (x) => coshBall(moderate(x)).inverse(),
    sinh: (x) => sinhBall(moderate(x)),
    cosh: (x) => coshBall(moderate(x)),
    tanh: (x) => tanhBall(moderate(x)),
    min2: (x, y) => (x.sub(y).sign < 0 ? x : y),
    max2: (x, y) => (x.sub(y).sign > 0 ? x : y),
    pi: (_, __, space) => space.pi(),
    euler: (_, __, space) => space.of(1).exp(),
  };
  const tests = [...TESTS].map(([word, test]): [string, Rule] => [
    word,
    (x, y, space) => space.of(Number(test(x.sub(y).sign))),
  ]);
  return new Map([...Object.entries(rules), ...tests]);
}

/** Undefined for a formula with any other function or kind of number. */
export function quickOf(root: Expr, names: readonly string[], env: Env): Surface["quick"] {
  const rules = rulesFor(env);
  const isCommon = fold<boolean>(root, (expr, parts) => {
    if (expr.type !== "call") return expr.type === "variable" || asReal(expr.value, env) !== undefined;
    return !parts.includes(false) && (rules.has(expr.word) || isConditional(expr));
  });
  if (!isCommon) return undefined;

  const arithmetic: Arithmetic<Ball, Workspace> = {
    // A fraction is converted with far more digits than the ball keeps.
    constant: (value) => (_, space) => space.of(asReal(value, R.nearest(space.bits >> 1)) ?? R.ZERO),
    call(word) {
      const rule = at([rules.get(word)], 0);
      return (args, space) => rule(args[0] as Ball, args[1] as Ball, space);
    },
    choose: (condition, branch) => branch(condition.sign !== 0),
    keyOf: (space) => space.bits,
  };
  const run = closureOf(root, names, arithmetic);
  return (inputs, space) => {
    try {
      return run(inputs, space);
    } catch (thrown) {
      if (thrown === TOO_WIDE || thrown instanceof CalcError) return undefined;
      throw thrown;
    }
  };
}
