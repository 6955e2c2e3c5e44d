/** The tanh-sinh rule: the trapezoid rule after a substitution that crowds the nodes towards both ends. */
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "../../functions/balls/ball.ts";
import { type Mark, decimalOf, placeOf, sizeOf, spaceFor } from "../curve.ts";
import { logSum } from "../enclosures/enclosure.ts";
import { type Area, type Sampler, areaOf } from "./area.ts";

interface Node {
  /** The distance from the nearer end, as a fraction of the width. */
  readonly offset: Ball;
  readonly weight: Ball;
  /** The distance from the middle. */
  readonly lever: Ball;
}

/** The nodes for one precision, which all panels share. */
class Rule {
  private readonly nodes = new Map<number, Node>();

  constructor(readonly space: Workspace) {}

  node(t: number): Node {
    const known = this.nodes.get(t);
    if (known) return known;
    const [halfPi, growth] = [this.space.pi().doubled(-1), this.space.of(t).exp()];
    const [rising, falling] = [halfPi.mul(growth), halfPi.div(growth)];
    const ratio = falling.sub(rising).exp();
    const rest = ratio.add(1).inverse();
    const offset = ratio.mul(rest);
    const node = { offset, weight: rising.add(falling).mul(offset).mul(rest), lever: rest.sub(0.5) };
    this.nodes.set(t, node);
    return node;
  }
}

let lastRule: Rule | undefined;
const ruleFor = (space: Workspace): Rule =>
  (lastRule = lastRule?.space.bits === space.bits ? lastRule : new Rule(space));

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

/** One stretch of an integral. At each level its step in t is 2^−level. Sizes and errors are logarithms. */
export class Panel {
  level = FIRST_LEVEL - 1;
  /** Of the integral of |f|. */
  size = -Infinity;
  /** How far the last level moved the result, and how far the one before did. */
  error = -Infinity;
  previousError = -Infinity;
  /** A node where the function has no value. The panel's sums mean nothing then. */
  hole: Real | undefined;
  private readonly rule: Rule;
  private readonly width: Ball;
  private value: Ball;
  /** The integral of f times an odd function. Without it, poles that mirror each other would cancel unseen. */
  private moment: Ball;
  private readonly terms = new Map<number, Ball>();
  private readonly ends = new Map<number, Ball>();

  constructor(
    readonly f: Sampler,
    /** Terms this many powers of ten below the whole are left out. */
    private readonly digits: number,
    readonly from: Mark,
    readonly to: Mark,
  ) {
    this.rule = ruleFor(spaceFor(digits + 8));
    this.width = this.rule.space.of(R.sub(to.x, from.x, R.nearest(digits + 8)));
    this.value = this.moment = this.rule.space.of(0);
  }

  get area(): Area {
    return areaOf(this.value, this.size);
  }

  refine(): void {
    const step = 2 ** -++this.level;
    const isFirst = this.level === FIRST_LEVEL;
    const zero = this.rule.space.of(0);
    let [value, moment, size] = [zero, zero, -Infinity];
    const carried = this.size - sizeOf(this.width);
    for (const side of [1, -1]) {
      let [previous, wasNegligible, hasFaded] = [-Infinity, false, false];
      for (let t = isFirst && side === 1 ? 0 : step; ; t += isFirst ? step : 2 * step) {
        const { offset, weight, lever } = this.rule.node(t);
        const floor = Math.max(size - 3, carried) - this.digits - 1;
        const found = this.f(this.place(side * t), floor - 4 - sizeOf(weight));
        // A function may lose its value long after it has ceased to matter.
        if (!found && !hasFaded) {
          this.hole = decimalOf(this.place(side * t));
          return;
        }
        const term = found ? weight.mul(found) : zero;
        this.terms.set(side * t, term);
        value = value.add(term);
        moment = side === 1 ? moment.add(term.mul(lever)) : moment.sub(term.mul(lever));
        const order = sizeOf(term);
        size = logSum(size, order);
        const negligible = order === -Infinity || (order < floor && (order < previous || !term.isClearOfZero));
        if (negligible && wasNegligible && sizeOf(offset) < -this.digits) break;
        if (!negligible && sizeOf(offset) < -this.deepest(side, order > previous)) diverges();
        if (found) hasFaded = negligible && order > -Infinity;
        [previous, wasNegligible] = [order, negligible];
      }
    }
    const scale = this.width.doubled(-this.level);
    const merged = (old: Ball, added: Ball): Ball => old.doubled(-1).add(added.mul(scale));
    [value, moment] = [merged(this.value, value), merged(this.moment, moment)];
    this.previousError = this.error;
    this.error = Math.max(sizeOf(value.sub(this.value)), sizeOf(moment.sub(this.moment)));
    [this.value, this.moment, this.size] = [value, moment, logSum(this.size - Math.log10(2), size + sizeOf(scale))];
  }

  /** The stretch of `order` steps over which the terms are least smooth. */
  roughestStretch(order: number): [from: Real, to: Real] {
    const step = 2 ** -this.level;
    let first = 0;
    while (this.terms.has(first - step)) first -= step;
    const terms: Real[] = [];
    for (let term; (term = this.terms.get(first + terms.length * step));) terms.push(decimalOf(term));
    if (terms.length <= order) return [this.from.x, this.to.x];
    const start = first + step * indexOfLargest(roughness(terms, R.nearest(this.digits + 8), order));
    return [decimalOf(this.place(start)), decimalOf(this.place(start + order * step))];
  }

  /** With bits enough for a node to keep its distance from the end, however small that is. */
  private place(t: number): Ball {
    const distance = this.width.mul(this.rule.node(Math.abs(t)).offset);
    const [mark, side] = t > 0 ? [this.to, 1] : [this.from, -1];
    const digits = this.digits + 8 + Math.max(0, R.log10(mark.x) - sizeOf(distance));
    const space = spaceFor(digits);
    const end = this.ends.get(side * space.bits) ?? space.of(placeOf(mark, Math.ceil(digits) + 12));
    this.ends.set(side * space.bits, end);
    return side > 0 ? end.sub(distance) : end.add(distance);
  }

  /** How many powers of ten to follow a singularity. Anywhere but at zero, each one costs a digit. */
  private deepest(side: number, isGrowing: boolean): number {
    const { x, toDigits } = side === 1 ? this.to : this.from;
    if (x.isZero()) return 2000 * this.digits;
    return isGrowing && toDigits ? 3 * this.digits : 12 * this.digits + 1000;
  }
}
