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
import { ROUGH, midpoint, shortestBetween } from "../sampling.ts";
import { Breaks } from "./breaks.ts";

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
const MOST_CUSPS = 60;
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
  readonly breaks: Breaks;
  /** The powers of ten of a singular cell's width, and of the error in the place of a switch. */
  private readonly finest: number;
  private readonly sharpness: number;
  /** Bounds that still fail on a cell this narrow are worth a search for the cause. */
  private readonly narrow: number;
  private readonly singularities = new Map<string, boolean>();
  /** Bounds need few digits, unless the formula cancels everywhere. */
  private readonly boundDigits: number;
  private hasSwitches = false;
  private searchesLeft = MOST_CUSPS;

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
    this.breaks = new Breaks(curve, this.sharpness);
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
    if (verdict) this.breaks.add(x);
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
      const cut = this.breaks.switchWithin(from.x, to.x);
      if (cut || (line.pass.undecided && this.maySwitchWithin(from.x, to.x)))
        return { ...seen, cut: cut ?? this.cuspWithin(seen, line.pass) };
    }
    if (this.singularities.get(sideKey(from.x, 1)) || this.singularities.get(sideKey(to.x, -1))) return seen;
    const { most, pass } = this.bounds(from.x, to.x, this.reach);
    // The first switch has only now come to light.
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

  /** A pole or a cusp inside the cell, if that is why its bounds failed. */
  private cuspWithin({ from, to, width }: Cell, { trouble }: Pass): Mark | undefined {
    if (trouble === undefined || width > this.narrow) return undefined;
    if (this.isSingular(from.x, 1) || this.isSingular(to.x, -1)) return undefined;
    // The disc may only have reached a singularity that lies beyond the cell.
    if (this.bounds(from.x, to.x).pass.trouble === undefined || this.searchesLeft-- <= 0) return undefined;
    return this.breaks.zeroWithin(from.x, to.x, trouble);
  }

  /** A switch at an end leaves every bound that touches it undecided, and is no reason to split. */
  private maySwitchWithin(from: Real, to: Real): boolean {
    const marginAt = (x: Real): Real => (this.breaks.isAt(x) ? R.shift(R.sub(to, from, ROUGH), MARGIN) : R.ZERO);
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
