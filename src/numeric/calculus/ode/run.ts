/** Follows a solution from start to end by its Taylor series, at one precision. */
import { at } from "../../../support/arrays.ts";
import { CalcError, fail } from "../../../support/errors.ts";
import * as R from "../../arithmetic/real.ts";
import type { Real } from "../../arithmetic/real.ts";
import { type Mark, placeOf } from "../curve.ts";
import { ROUGH } from "../sampling.ts";
import { type Float, Floats, negate, whole } from "./floats.ts";
import { Expansion, Series, constant } from "./series.ts";
import { convergentStep, gentleStep, scaleOver, untilSwitch } from "./step-size.ts";

export interface Problem {
  /** The derivative of each unknown, from the time and the unknowns. */
  readonly formulas: readonly ((inputs: readonly Series[], expansion: Expansion) => Series)[];
  /** The name of the time, for messages. */
  readonly time: string;
  readonly from: Mark;
  readonly to: Mark;
  readonly initial: readonly Mark[];
}

/** A stiff problem magnifies the rounding of the coefficients by about a fifth of the digits. */
const guardFor = (digits: number): number => 12 + (digits >> 2);

/** A step gets nowhere if it is so many powers of ten shorter than the way so far. */
const IDLE_DIGITS = 24;

/** So many steps that get nowhere, and no longer, show a singularity or a switch that cannot settle. */
const MOST_IDLE_STEPS = 12;

export class Run {
  values: Float[];
  /** For each unknown, the logarithm of its size around the last step, and of the largest that it has had. */
  scales: number[];
  peaks: number[];
  private readonly floats: Floats;
  private readonly order: number;
  private readonly start: Real;
  private readonly span: Real;
  private readonly direction: number;
  private elapsed = R.ZERO;
  /** The steps so far, and those of them over which no unknown changed much. */
  private steps = 0;
  private calmSteps = 0;
  private lastLength = -Infinity;
  /** Whether the last step took an unknown to a new height. */
  private isSoaring = false;

  constructor(
    private readonly problem: Problem,
    /** The error of each step is so many powers of ten below the solution. */
    readonly digits: number,
    private readonly mostWork: number,
  ) {
    const [from, to] = [problem.from.x, problem.to.x];
    const offset = Math.max(0, R.exponent(from) - R.exponent(R.sub(to, from, ROUGH)));
    this.floats = new Floats(digits + guardFor(digits) + Math.min(offset, 100));
    this.order = Math.ceil(1.15 * digits) + 4;
    this.start = placeOf(problem.from, this.floats.digits);
    this.span = R.sub(placeOf(problem.to, this.floats.digits), this.start, this.floats.context).abs();
    this.direction = to.cmp(from);
    this.values = problem.initial.map((mark) => this.floats.of(placeOf(mark, this.floats.digits)));
    this.scales = this.peaks = this.values.map(({ size }) => size);
    this.follow();
  }

  get work(): number {
    return this.floats.work;
  }

  private timeAfter(step: Real): Real {
    const passed = R.add(this.elapsed, step, R.EXACT);
    return R.add(this.start, this.direction > 0 ? passed : passed.neg(), this.floats.context);
  }

  private stop(what: (place: string) => string): never {
    const place = R.round(this.timeAfter(R.ZERO), R.nearest(6)).toString();
    return fail("no-convergence", what(`${this.problem.time} = ${place}`));
  }

  private follow(): void {
    let idle = 0;
    while (this.elapsed.lt(this.span)) {
      if (this.work > this.mostWork) this.giveUp();
      const before = this.lastLength;
      const outcome = this.step();
      if (outcome === "singular" && this.elapsed.isZero()) this.leaveSingularStart();
      else if (outcome === "singular")
        this.stop((place) => `the derivative has no real value, or is singular, near ${place}`);
      idle = outcome === "idle" ? idle + Number(this.lastLength < before + 0.01) : 0;
      if (idle > MOST_IDLE_STEPS) this.stall();
    }
  }

  private giveUp(): never {
    if (this.calmSteps < 0.7 * this.steps)
      this.stop(
        (place) => `the solution needs too many steps: it was followed only to ${place}, so try a shorter time`,
      );
    return this.stop(
      (place) =>
        `the problem is too stiff: tiny steps reached only ${place}, so try a shorter time, or put the fast part at its equilibrium`,
    );
  }

  private stall(): never {
    this.stop(
      this.isSoaring
        ? (place) => `the solution blows up near ${place}`
        : (place) =>
            `the solution cannot be continued past ${place}, where its derivative is singular or keeps switching`,
    );
  }

  /** The series of the unknowns, in the distance from the present time. */
  private expand(expansion: Expansion): Series[] {
    const line = [this.floats.of(this.timeAfter(R.ZERO)), whole(this.direction)];
    const clock = new Series((k) => at(line, k), 1);
    const way = constant(whole(this.direction));
    const unknowns = this.values.map((value, index) => expansion.integral(value, () => at(rates, index)));
    const rates: Series[] = this.problem.formulas.map((formula) =>
      expansion.multiply(formula([clock, ...unknowns], expansion), way),
    );
    return unknowns;
  }

  private ratesAt(step: Real, values: readonly Float[]): Float[] | undefined {
    const inputs = [this.floats.of(this.timeAfter(step)), ...values].map(constant);
    const rates = (): Float[] =>
      this.problem.formulas.map((formula) => formula(inputs, new Expansion(this.floats)).at(0));
    return withoutSingularity(rates)?.map((rate) => (this.direction > 0 ? rate : negate(rate)));
  }

  private step(): "moved" | "idle" | "singular" {
    const { floats, order, digits } = this;
    const expansion = new Expansion(floats);
    const expanded = withoutSingularity(() => {
      const unknowns = this.expand(expansion);
      for (let k = 1; k <= order; k++) for (const unknown of unknowns) unknown.at(k);
      const limits = [...unknowns, ...expansion.margins].map((series) => convergentStep(series, order, digits));
      const reach = Math.min(
        ...limits,
        ...expansion.exponents.map((series) => gentleStep(series, order)),
        R.log10(this.span) + 0.1,
      );
      return { terms: unknowns.map((series) => series.upTo(order)), reach };
    });
    if (!expanded) return "singular";
    const { terms, reach } = expanded;
    let step = R.min(
      R.sub(this.span, this.elapsed, R.EXACT),
      R.of(`${(10 ** (reach - Math.floor(reach))).toFixed(2)}e${Math.floor(reach)}`),
    );
    for (const margin of expansion.margins) step = untilSwitch(margin.upTo(order), step, floats);
    for (let tries = 0; tries < 40 && !this.fits(terms, step, reach); tries++) step = R.mul(step, R.of(0.3), ROUGH);

    const [length, distance] = [R.log10(step), floats.of(step)];
    this.values = terms.map((series) => floats.polynomial(series, distance));
    this.scales = terms.map((series) => scaleOver(series, reach));
    this.isSoaring = this.values.some(({ size }, index) => size > at(this.peaks, index) + 1e-5 && length > reach - 2);
    this.peaks = this.peaks.map((peak, index) => Math.max(peak, at(this.values, index).size));
    this.elapsed = R.add(this.elapsed, step, R.EXACT);
    this.lastLength = length;
    this.steps++;
    if (terms.every((series) => !(at(series, 1).size + length > at(series, 0).size - 1.5))) this.calmSteps++;
    return length < Math.max(reach, R.log10(this.elapsed)) - Math.min(digits, IDLE_DIGITS) ? "idle" : "moved";
  }

  /** Whether the series still obey the equations near the end of the step. Their last terms alone can deceive. */
  private fits(terms: readonly Float[][], step: Real, reach: number): boolean {
    const { floats } = this;
    const near = R.mul(step, R.of(0.99), ROUGH);
    const [distance, length] = [floats.of(near), R.log10(near)];
    if (length < reach - this.digits) return true;
    const rates = this.ratesAt(
      near,
      terms.map((series) => floats.polynomial(series, distance)),
    );
    return terms.every((series, index) => {
      const slope = floats.polynomial(
        series.slice(1).map((term, k) => floats.mul(term, whole(k + 1))),
        distance,
      );
      const scale = Math.max(scaleOver(series, length), slope.size + length);
      return rates && floats.add(slope, negate(at(rates, index))).size + length <= scale + 5 - this.digits;
    });
  }

  /** As for √t or sin(t)/t at 0: one step of Euler's, so short that all of it is within the error. */
  private leaveSingularStart(): void {
    const { floats, digits } = this;
    const changesOver = (step: Real): Float[] | undefined =>
      this.ratesAt(step, this.values)?.map((rate) => floats.mul(rate, floats.of(step)));
    const usual = changesOver(R.shift(this.span, -3));
    for (let order = digits >> 1; usual && order < 3 * digits; order += digits >> 2) {
      const step = R.powerOfTen(R.exponent(this.span) - order);
      const changes = changesOver(step);
      if (!changes?.every(({ size }, index) => size <= at(usual, index).size - digits)) continue;
      this.values = this.values.map((value, index) => floats.add(value, at(changes, index)));
      this.elapsed = step;
      return;
    }
    this.stop((place) => `the derivative has no real value, or is too singular, at ${place}`);
  }
}

function withoutSingularity<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof CalcError && thrown.code === "singular") return undefined;
    throw thrown;
  }
}
