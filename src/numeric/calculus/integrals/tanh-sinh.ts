/** The tanh-sinh rule: the trapezoid rule after a substitution that crowds the nodes towards both ends. */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { exp } from "../../functions/exponential.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import { ROUGH, orderOf } from "../sampling.ts";
import type { Mark } from "../curve.ts";
import { pi } from "../../functions/trigonometry.ts";

/** An error below 10^floor does not matter. */
export type Sampler = (x: Real, floor: number) => Real | undefined;

interface Node {
  /** The distance from the nearer end, as a fraction of the width. */
  readonly offset: Real;
  readonly weight: Real;
}

/** The nodes for one precision, which all panels share. */
class Rule {
  private readonly nodes = new Map<number, Node>();
  private readonly halfPi: Real;

  constructor(readonly context: Context) {
    this.halfPi = R.mul(pi(context), R.HALF, context);
  }

  node(t: number): Node {
    const known = this.nodes.get(t);
    if (known) return known;
    const { context } = this;
    const rising = R.mul(this.halfPi, exp(R.of(t), context), context);
    const falling = R.div(R.mul(this.halfPi, this.halfPi, context), rising, context);
    const ratio = exp(R.sub(falling, rising, context), context);
    const rest = R.div(R.ONE, R.add(R.ONE, ratio, context), context);
    const offset = R.mul(ratio, rest, context);
    const node = { offset, weight: R.mul(R.mul(R.add(rising, falling, context), offset, context), rest, context) };
    this.nodes.set(t, node);
    return node;
  }
}

let lastRule: Rule | undefined;

export const ruleFor = (digits: number): Rule =>
  (lastRule = lastRule?.context.digits === digits ? lastRule : new Rule(R.nearest(digits)));

/** The sizes of the differences of an order, which are tiny where a function is smooth. */
export function roughness(values: readonly Real[], context: Context, order: number): Real[] {
  let row = values;
  for (let step = 0; step < order; step++) {
    const above = row;
    row = above.slice(1).map((value, index) => R.sub(value, at(above, index), context));
  }
  return row.map((difference) => difference.abs());
}

export const indexOfLargest = (values: readonly Real[]): number => values.indexOf(values.reduce(R.max));

export const diverges = (): never => fail("no-convergence", "the integral diverges, or converges too slowly to find");

const FIRST_LEVEL = 3;

/** One stretch of an integral. At each level its step in t is 2^−level. */
export class Panel {
  level = FIRST_LEVEL - 1;
  value = R.ZERO;
  /** The integral of |f|. */
  size = R.ZERO;
  /** How far the last level moved the result, and how far the one before did. */
  error = R.ZERO;
  previousError = R.ZERO;
  /** A node where the function has no value. The panel's sums mean nothing then. */
  hole: Real | undefined;
  readonly width: Real;
  /** The integral of f times an odd function. Without it, poles that mirror each other would cancel unseen. */
  private moment = R.ZERO;
  private readonly terms = new Map<number, Real>();

  constructor(
    readonly f: Sampler,
    private readonly rule: Rule,
    /** Terms this many powers of ten below the whole are left out. */
    private readonly digits: number,
    readonly from: Mark,
    readonly to: Mark,
  ) {
    this.width = R.sub(to.x, from.x, rule.context);
  }

  refine(): void {
    const { context } = this.rule;
    const step = 2 ** -++this.level;
    const isFirst = this.level === FIRST_LEVEL;
    const scale = R.mul(this.width, R.of(step), context);
    let [value, moment, size] = [R.ZERO, R.ZERO, R.ZERO];
    const carriedOrder = orderOf(this.size) - R.exponent(this.width);
    for (const side of [1, -1]) {
      let [previous, wasNegligible, hasFaded] = [R.ZERO, false, false];
      for (let t = isFirst && side === 1 ? 0 : step; ; t += isFirst ? step : 2 * step) {
        const { offset, weight } = this.rule.node(t);
        const x = this.place(side * t);
        // A function may lose its value long after it has ceased to matter.
        const found = this.f(x, Math.max(orderOf(size) - 3, carriedOrder) - this.digits - 6 - R.exponent(weight));
        const y = found ?? (hasFaded ? R.ZERO : undefined);
        if (!y) {
          this.hole = x;
          return;
        }
        const term = R.mul(y, weight, context);
        this.terms.set(side * t, term);
        value = R.add(value, term, context);
        size = R.add(size, term.abs(), ROUGH);
        const lever = R.sub(R.HALF, offset, context);
        moment = R.add(moment, R.mul(term, side === 1 ? lever : lever.neg(), context), context);
        const floor = Math.max(orderOf(size) - 3, carriedOrder) - this.digits - 1;
        const negligible = term.isZero() || (R.exponent(term) < floor && term.abs().lt(previous));
        if (negligible && wasNegligible && R.exponent(offset) < -this.digits) break;
        if (!negligible && R.exponent(offset) < -this.deepest(side)) diverges();
        if (found) hasFaded = negligible && !found.isZero();
        [previous, wasNegligible] = [term.abs(), negligible];
      }
    }
    const merged = (old: Real, added: Real): Real =>
      R.add(R.mul(old, R.HALF, context), R.mul(added, scale, context), context);
    [value, moment, size] = [merged(this.value, value), merged(this.moment, moment), merged(this.size, size)];
    this.previousError = this.error;
    this.error = R.max(R.sub(value, this.value, ROUGH).abs(), R.sub(moment, this.moment, ROUGH).abs());
    [this.value, this.moment, this.size] = [value, moment, size];
  }

  /** The stretch of `order` steps over which the terms are least smooth. */
  roughestStretch(order: number): [from: Real, to: Real] {
    const step = 2 ** -this.level;
    let first = 0;
    while (this.terms.has(first - step)) first -= step;
    const terms: Real[] = [];
    for (let term; (term = this.terms.get(first + terms.length * step));) terms.push(term);
    if (terms.length <= order) return [this.from.x, this.to.x];
    const start = first + step * indexOfLargest(roughness(terms, this.rule.context, order));
    return [this.place(start), this.place(start + order * step)];
  }

  /** The sum is exact, so that a node keeps its distance from the end however small that is. */
  private place(t: number): Real {
    const distance = R.mul(this.width, this.rule.node(Math.abs(t)).offset, this.rule.context);
    const { x, toDigits } = t > 0 ? this.to : this.from;
    const end = toDigits?.(this.rule.context.digits + Math.max(0, R.exponent(x) - R.exponent(distance))) ?? x;
    return t > 0 ? R.sub(end, distance, R.EXACT) : R.add(end, distance, R.EXACT);
  }

  /** How many powers of ten to follow a singularity. Anywhere but at zero, each one costs a digit. */
  private deepest(side: number): number {
    return (side === 1 ? this.to : this.from).x.isZero() ? 2000 * this.digits : 12 * this.digits + 1000;
  }
}
