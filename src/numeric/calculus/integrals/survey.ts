/**
 * Divides a stretch into cells by bounds on the function, before any integration. A peak cannot hide between samples,
 * since the bound on any disc that comes near it is huge.
 */
import { clamp } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { LIMITS, refuse } from "../../../support/limits.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Bounds, type Curve, type Mark, boundsOver, overflows, sample } from "../curve.ts";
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
  /** Set if it passes through complex numbers or matrices, so that no split would bring bounds. */
  readonly isOpaque?: boolean;
  /** Where to split it, if that is known. */
  readonly cut?: Mark;
}

/** A singular cell is a tiny one at a singularity. An unbounded one is where the survey gave up. */
export type Verdict = "negligible" | "smooth" | "singular" | "unbounded";

/** A smooth cell's bound may exceed the whole integral by so many powers of ten, which cost a node each. */
const EXCESS = 14;

/** Next to a switch, this power of ten of a cell is left out when asking whether there is another. */
const MARGIN = -3;

const MOST_CELLS = 1500;
const FEW_DIGITS = 14;

/** In powers of ten, from the width down to a limit that is tiny. */
const WIDEST_RANGE = 1200;

export class Survey {
  cells: Cell[];
  /** The logarithm of an estimate of the integral of |f|. */
  size = -Infinity;
  isExhausted = false;
  /** The word of a function that could not be bounded. */
  guessed: string | undefined;
  /** How many times as wide as its cell a disc is. Many digits are cheaper with more cells and fewer nodes. */
  readonly reach: number;
  /** The powers of ten of a singular cell's width, and of the error in the place of a switch. */
  private readonly finest: number;
  private readonly sharpness: number;
  /** Bounds that still fail on a cell this narrow are worth a search for the cause. */
  private readonly narrow: number;
  private readonly singularities = new Map<string, boolean>();
  /** Bounds need few digits, unless the formula cancels everywhere. */
  private readonly boundDigits: number;
  private hasSwitches = false;
  private searchesLeft = 60;
  private readonly breaks = new Set<string>();

  constructor(
    private readonly curve: Curve,
    from: Mark,
    to: Mark,
    private readonly digits: number,
    depth: number,
    /** Whether x is a limit but for its rounding, which may have put it outside the domain. */
    private readonly isAtLimit: (x: Real) => boolean = () => false,
  ) {
    this.reach = digits > 300 ? 6 : 2;
    const scale = Math.min(0, R.exponent(R.sub(to.x, from.x, ROUGH)));
    const smallestLimit = Math.max(Math.min(R.exponent(from.x), R.exponent(to.x)), scale - WIDEST_RANGE);
    this.finest = Math.min(scale, smallestLimit) - depth;
    this.sharpness = this.finest - digits;
    this.narrow = scale - 1.5;
    const probe = curve.enclose(enclosure(divide(from.x, to.x)), new Pass(R.nearest(FEW_DIGITS), "line"));
    this.boundDigits = probe && probe.radius <= probe.size - FEW_DIGITS / 2 ? FEW_DIGITS : digits;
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
    // A function that is zero wherever it was tried may be an identity, which no bounds would ever show.
    const most = this.size > -Infinity ? MOST_CELLS : MOST_CELLS / 10;
    this.isExhausted = count > 4 * most || (count > most && this.cells.filter(isFine).length > most);
    if (this.isExhausted) return false;
    this.cells = this.cells.flatMap((cell) => {
      if (this.verdict(cell) !== "unbounded" || cell.width < (cell.isOpaque ? this.narrow : this.sharpness + 2))
        return cell;
      const cut = cell.cut ?? { x: divide(cell.from.x, cell.to.x) };
      return [this.examine(cell.from, cut), this.examine(cut, cell.to)];
    });
    return this.cells.length > count;
  }

  /** Whether the bounds fail on the tiniest stretch that reaches x from one side. */
  private isSingular(x: Real, side: number): boolean {
    const key = sideKey(x, side);
    const known = this.singularities.get(key);
    if (known !== undefined) return known;
    const inside = R.add(x, R.of(`${side}e${this.sharpness}`), R.EXACT);
    const [from, to] = [R.min(x, inside), R.max(x, inside)];
    const { most, pass } = this.bounds(from, to, 4);
    const verdict = pass.isReal && (most === Infinity || (this.hasSwitches && this.maySwitchWithin(from, to)));
    this.singularities.set(key, verdict);
    if (verdict) this.breaks.add(x.toString());
    return verdict;
  }

  bounds(from: Real, to: Real, reach?: number): Bounds {
    // Near a zero of its own, a formula may cancel to the second order.
    const narrowness = clamp(this.narrow - R.log10(R.sub(to, from, ROUGH)), 0, 2 * this.digits);
    const bounds = boundsOver(this.curve, from, to, this.boundDigits + 2 * Math.ceil(narrowness), reach);
    this.guessed ??= bounds.pass.guessed;
    this.hasSwitches ||= bounds.pass.switches.length > 0;
    return bounds;
  }

  private valueAt(x: Real): Real | undefined {
    const y = sample(this.curve, x, { digits: 3, zeroDigits: this.digits });
    if (y && overflows(y)) refuse("exponent");
    return y;
  }

  private examine(from: Mark, to: Mark): Cell {
    const [centre, span] = [midpoint(from.x, to.x), R.sub(to.x, from.x, ROUGH)];
    const [width, y] = [R.log10(span), this.valueAt(centre)];
    const unknown = { from, to, width, weight: -Infinity, onLine: Infinity, onDisc: Infinity, isProven: false };
    if (!y && [from.x, centre, to.x].every(this.isAtLimit)) return { ...unknown, onLine: -Infinity };
    if (!y) {
      checkIsolated((x) => this.valueAt(x), centre, span);
      return { ...unknown, cut: { x: centre } };
    }
    const weight = R.log10(y) + width;
    const isLight = weight < this.size - this.digits;
    const hadSwitches = this.hasSwitches;
    const line = isLight || hadSwitches ? this.bounds(from.x, to.x) : undefined;
    const seen = { ...unknown, weight, onLine: (line?.most ?? Infinity) + width };
    if (seen.onLine < this.size - this.digits - 10) return seen;
    if (line && this.hasSwitches) {
      const cut = this.switchWithin(from.x, to.x);
      if (cut || (line.pass.undecided && this.maySwitchWithin(from.x, to.x)))
        return { ...seen, cut: cut ?? this.cuspWithin(seen, line.pass) };
    }
    if (this.singularities.get(sideKey(from.x, 1)) || this.singularities.get(sideKey(to.x, -1))) return seen;
    const { most, pass } = this.bounds(from.x, to.x, this.reach);
    if (this.hasSwitches && !hadSwitches) return this.examine(from, to);
    const cut = this.cuspWithin(seen, pass);
    return {
      ...seen,
      onLine: Math.min(seen.onLine, this.hasSwitches ? Infinity : most + width),
      onDisc: most + width,
      isProven: pass.analytic,
      isOpaque: !pass.isReal,
      cut,
    };
  }

  private passAt(x: Real, order: number, radius = -Infinity): Pass {
    const pass = new Pass(R.nearest(Math.max(R.exponent(x), 0) - order + 12), radius > -Infinity ? "line" : "centre");
    this.curve.enclose(enclosure(x, radius), pass);
    return pass;
  }

  private read(x: Real, order = this.sharpness): Reading {
    return { x, switches: this.passAt(x, order).switches };
  }

  private switchWithin(from: Real, to: Real): Mark | undefined {
    return this.changeWithin(from, to, (x, order) => this.read(x, order));
  }

  /**
   * A zero of the divisor, or of the argument of the root or logarithm, that spoiled the bounds. It may only touch
   * zero, so the search is on its ratio to its own slope, which changes sign there whatever the multiplicity.
   */
  private cuspWithin({ from, to, width }: Cell, { trouble }: Pass): Mark | undefined {
    if (trouble === undefined || width > this.narrow || this.isSingular(from.x, 1) || this.isSingular(to.x, -1))
      return undefined;
    // The disc may only have reached a singularity that lies beyond the cell.
    if (this.bounds(from.x, to.x).pass.trouble === undefined || this.searchesLeft-- <= 0) return undefined;
    const read = (x: Real, order: number): Reading => {
      const context = R.nearest(-order);
      const [here, beside] = [x, R.add(x, R.powerOfTen(order - 8), R.EXACT)].map(
        (place) => this.passAt(place, 3 * order, 3 * order).guarded[trouble] ?? R.ZERO,
      ) as [Real, Real];
      const rise = R.sub(beside, here, context);
      const argument = rise.isZero() ? R.ZERO : R.div(here, rise, context);
      return { x, switches: [{ type: "sign", argument, state: R.isNegative(argument) ? R.ZERO : R.ONE }] };
    };
    return this.changeWithin(from.x, to.x, read);
  }

  /** A place that shows as a difference between the readings at the centre and just inside an end. */
  private changeWithin(from: Real, to: Real, read: (x: Real, order: number) => Reading): Mark | undefined {
    const hair = R.powerOfTen(this.sharpness);
    const middle = read(midpoint(from, to), this.sharpness);
    const ends = [R.add(from, hair, R.EXACT), R.sub(to, hair, R.EXACT)];
    const end = ends.find((x) => differ(middle, read(x, this.sharpness)));
    if (!end) return undefined;
    let [near, far] = [middle.x, end];
    const locate = (order: number): Real => {
      if (orderOf(R.sub(near, far, ROUGH)) >= order) {
        const finer = (x: Real): Reading => read(x, order - 10);
        [{ x: near }, { x: far }] = closeIn(finer, finer(near), finer(far), order);
      }
      return shortestBetween(near, far);
    };
    const x = locate(this.sharpness - 4);
    this.breaks.add(x.toString());
    const isShort = x.isZero() || R.lowestPlace(x) > this.sharpness + 8;
    // In steps of a doubling, since each search starts by reading both sides again.
    return isShort ? { x } : { x, toDigits: (digits) => locate(R.exponent(x) - 2 ** Math.ceil(Math.log2(digits))) };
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

/** Cells that are wide for their place cost little, even a few for each of a thousand powers of ten. */
const isFine = ({ from, width }: Cell): boolean => width < R.log10(from.x) - 1;

const sideKey = (x: Real, side: number): string => `${side} ${x.toString()}`;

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
