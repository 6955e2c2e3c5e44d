/**
 * Divides a stretch into cells by bounds on the function, before any integration. A peak cannot hide between samples,
 * since the bound on any disc that comes near it is huge.
 */
import { fail } from "../../../support/errors.ts";
import { LIMITS, refuse } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Bounds, type Curve, type Mark, boundsOver, overflows, sample, underflows } from "../curve.ts";
import { Pass, enclosure, logSum } from "../enclosures/enclosure.ts";
import { ROUGH, midpoint, orderOf, shortestBetween } from "../sampling.ts";
import { type Reading, closeIn, differ } from "../switches.ts";

export interface Cell {
  readonly from: Mark;
  readonly to: Mark;
  /** Logarithms: of the width, and of the width times the value at the centre and times the bounds. */
  readonly width: number;
  readonly weight: number;
  readonly onLine: number;
  readonly onDisc: number;
  /** Whether the bound on the disc is a proof. */
  readonly isProven: boolean;
  /** Where to split it, if that is known. */
  readonly cut?: Mark;
}

/** A singular cell is a tiny one at a singularity. An unbounded one is where the survey gave up. */
export type Verdict = "negligible" | "smooth" | "singular" | "unbounded";

/** A smooth cell's bound may exceed the whole integral by so many powers of ten, which cost a node each. */
const EXCESS = 14;

/** Next to a switch, this power of ten of a cell is left out when asking whether there is another. */
const MARGIN = -3;

const MOST_CELLS = 3000;

export class Survey {
  cells: Cell[];
  /** The logarithm of an estimate of the integral of |f|. */
  size = -Infinity;
  hasUnderflow = false;
  /** The word of a function that could not be bounded. */
  guessed: string | undefined;
  /** How many times as wide as its cell a disc is. Many digits are cheaper with more cells and fewer nodes. */
  readonly reach: number;
  /** The powers of ten of a singular cell's width, and of the error in the place of a switch. */
  private readonly finest: number;
  private readonly sharpness: number;
  private readonly singularities = new Map<string, boolean>();
  private readonly breaks = new Set<string>();

  constructor(
    private readonly curve: Curve,
    from: Mark,
    to: Mark,
    private readonly digits: number,
    depth: number,
  ) {
    this.reach = digits > 300 ? 6 : 2;
    this.finest = Math.min(0, R.exponent(R.sub(to.x, from.x, ROUGH))) - depth;
    this.sharpness = this.finest - digits;
    this.cells = [this.examine(from, to)];
    while (this.refine());
  }

  verdict(cell: Cell): Verdict {
    if (cell.onLine <= Math.max(this.size - this.digits, -LIMITS.exponent.most)) return "negligible";
    if (cell.onDisc <= this.size + EXCESS) return "smooth";
    const isSingular = cell.width < this.finest && (this.isSingular(cell.from.x, 1) || this.isSingular(cell.to.x, -1));
    return isSingular ? "singular" : "unbounded";
  }

  /** Whether x was found to be a switch or a singularity. */
  isBreak(x: Real): boolean {
    return this.breaks.has(x.toString());
  }

  /** Splits each cell that has no verdict yet. The estimate of the size improves meanwhile, so all are judged anew. */
  private refine(): boolean {
    this.size = this.cells.reduce((total, cell) => logSum(total, cell.weight), -Infinity);
    const count = this.cells.length;
    if (count > MOST_CELLS / 2) return false;
    this.cells = this.cells.flatMap((cell) => {
      if (this.verdict(cell) !== "unbounded" || cell.width < this.finest - 14) return cell;
      const cut = cell.cut ?? { x: divide(cell.from.x, cell.to.x) };
      return [this.examine(cell.from, cut), this.examine(cut, cell.to)];
    });
    return this.cells.length > count;
  }

  /** Whether the bounds fail on the tiniest stretch that reaches x from one side. */
  private isSingular(x: Real, side: number): boolean {
    const key = `${side} ${x.toString()}`;
    const inside = R.add(x, R.of(`${side}e${this.finest - 12}`), R.EXACT);
    const [from, to] = [R.min(x, inside), R.max(x, inside)];
    const verdict =
      this.singularities.get(key) ?? (this.bounds(from, to, 4).most === Infinity || this.maySwitchWithin(from, to));
    this.singularities.set(key, verdict);
    if (verdict) this.breaks.add(x.toString());
    return verdict;
  }

  private bounds(from: Real, to: Real, reach?: number): Bounds {
    const bounds = boundsOver(this.curve, from, to, this.digits, reach);
    this.guessed ??= bounds.pass.guessed;
    return bounds;
  }

  private valueAt(x: Real): Real | undefined {
    const y = sample(this.curve, x, { digits: 3, zeroDigits: this.digits });
    if (y && overflows(y)) refuse("exponent");
    this.hasUnderflow ||= y !== undefined && underflows(y);
    return y;
  }

  private examine(from: Mark, to: Mark): Cell {
    const [centre, span] = [midpoint(from.x, to.x), R.sub(to.x, from.x, ROUGH)];
    const [width, y] = [R.log10(span), this.valueAt(centre)];
    const unknown = { from, to, width, weight: -Infinity, onLine: Infinity, onDisc: Infinity, isProven: false };
    if (!y) {
      checkIsolated((x) => this.valueAt(x), centre, span);
      return { ...unknown, cut: { x: centre } };
    }
    const line = this.bounds(from.x, to.x);
    const seen = { ...unknown, weight: R.log10(y) + width, onLine: line.most + width };
    if (seen.onLine < this.size - this.digits - 10) return seen;
    if (line.pass.switches.length > 0) {
      const cut = this.switchWithin(from.x, to.x);
      if (cut) return { ...seen, cut };
    }
    if (line.pass.undecided && this.maySwitchWithin(from.x, to.x)) return seen;
    const disc = this.bounds(from.x, to.x, this.reach);
    return { ...seen, onDisc: disc.most + width, isProven: disc.pass.analytic };
  }

  private read(x: Real, order = this.sharpness): Reading {
    const pass = new Pass(R.nearest(Math.max(R.exponent(x), 0) - order + 12), "centre");
    this.curve.enclose(enclosure(x), pass);
    return { x, switches: pass.switches };
  }

  private justInside(from: Real, to: Real): [Reading, Reading] {
    const hair = R.powerOfTen(this.sharpness);
    return [this.read(R.add(from, hair, R.EXACT)), this.read(R.sub(to, hair, R.EXACT))];
  }

  /** A switch that shows as a difference between the ends and the centre. */
  private switchWithin(from: Real, to: Real): Mark | undefined {
    const middle = this.read(midpoint(from, to));
    const end = this.justInside(from, to).find((reading) => differ(middle, reading));
    if (!end) return undefined;
    let bracket = [middle, end] as const;
    const locate = (order: number): Real => {
      if (orderOf(R.sub(bracket[0].x, bracket[1].x, ROUGH)) >= order) {
        const read = (x: Real): Reading => this.read(x, 2 * order);
        bracket = closeIn(read, read(bracket[0].x), read(bracket[1].x), order);
      }
      return shortestBetween(bracket[0].x, bracket[1].x);
    };
    const x = locate(this.sharpness - 4);
    this.breaks.add(x.toString());
    const isShort = x.isZero() || R.lowestPlace(x) > this.sharpness + 8;
    return isShort ? { x } : { x, toDigits: (digits) => locate(R.exponent(x) - digits) };
  }

  /** A switch at an end leaves every bound that touches it undecided, and is no reason to split. */
  private maySwitchWithin(from: Real, to: Real): boolean {
    const [margin, hair] = [R.shift(R.sub(to, from, ROUGH), MARGIN), R.powerOfTen(this.sharpness)];
    const marginAt = (x: Real): Real => {
      if (this.isBreak(x) || differ(this.read(R.sub(x, hair, R.EXACT)), this.read(R.add(x, hair, R.EXACT)))) {
        this.breaks.add(x.toString());
      }
      return this.isBreak(x) ? margin : R.ZERO;
    };
    return this.bounds(R.add(from, marginAt(from), R.EXACT), R.sub(to, marginAt(to), R.EXACT)).pass.undecided;
  }
}

/** A short number near the middle, or of a very wide stretch near the middle of the exponents. */
function divide(from: Real, to: Real): Real {
  if (R.sign(from) * R.sign(to) < 0) return R.ZERO;
  if (R.isNegative(from)) return divide(to.neg(), from.neg()).neg();
  if (R.exponent(to) - R.exponent(from) > 1) return R.powerOfTen((R.exponent(to) + R.exponent(from)) >> 1);
  const [centre, leeway] = [midpoint(from, to), R.shift(R.sub(to, from, ROUGH), -1)];
  return shortestBetween(R.sub(centre, leeway, R.EXACT), R.add(centre, leeway, R.EXACT));
}

/** One missing point, as in sin(x)/x, changes no integral. A missing stretch does. */
export function checkIsolated(f: (x: Real) => Real | undefined, hole: Real, room: Real): void {
  const step = R.mul(room, R.of("0.000731"), ROUGH);
  if (!f(R.add(hole, step, R.EXACT)) || !f(R.sub(hole, step, R.EXACT))) noValueNear(hole);
}

export const noValueNear = (x: Real): never =>
  fail("domain", `the function has no real value in range near ${R.round(x, ROUGH).toString()}`);
