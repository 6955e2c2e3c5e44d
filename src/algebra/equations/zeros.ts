/** Tries the techniques on an equation until one applies. Each hands a simpler equation back. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import type { Env } from "../../values/kind.ts";
import { asRatio } from "../forms/answers.ts";
import { baseHolds, factorsWithin, holds, lineOf, symbol } from "../forms/parts.ts";
import { isImaginary, isZero } from "../forms/signs.ts";
import { divide } from "../products.ts";
import type { Factor, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { spend } from "../work.ts";
import { byCases, byFactors, byOtherFunctions, byRaising, bySubstituting } from "./algebraic.ts";
import * as Exponential from "./exponential.ts";
import { byIsolating } from "./inverses.ts";
import { byLambert } from "./lambert.ts";
import { ofPolynomial } from "./polynomial.ts";
import { type Findings, type Root, type Search, type Technique, following } from "./search.ts";
import { byAddingAngles, byEqualAngles, byOneAngle } from "./trigonometric.ts";

/** These are tried on the equation as it is written, where they give the neatest answers. */
const AS_WRITTEN: readonly Technique[] = [byIsolating, Exponential.byTakingLogarithms, Exponential.byCommonExponential];

/** These are tried once it is multiplied out, with its denominators cleared. */
const CLEARED: readonly Technique[] = [
  ...AS_WRITTEN,
  byEqualAngles,
  byFactors,
  ofPolynomial,
  bySubstituting,
  byCases,
  byOtherFunctions,
  Exponential.byPrimeBases,
  byRaising,
  byOneAngle,
  byAddingAngles,
  Exponential.byExponentiating,
  byLambert,
  Exponential.byTheLogarithm,
  Exponential.bySplittingLogarithms,
];

const DEEPEST = 20;
const STEPS_OF_AN_EQUATION = 200;

/** A higher one could not be multiplied out and solved within the bound on work. */
const HIGHEST_POWER = 120;

/** No technique applies to `part = 0`. */
export class Resisted extends Error {
  constructor(
    readonly part: Sum,
    readonly isPeriodic = false,
  ) {
    super("no technique applies");
  }
}

export interface Wishes {
  readonly complex: boolean;
  readonly brief: boolean;
}

export class Zeros implements Search {
  readonly complex: boolean;
  readonly brief: boolean;

  constructor(
    readonly name: string,
    readonly env: Env,
    wishes: Wishes,
    readonly findings: Findings = {},
    private depth = 0,
  ) {
    ({ complex: this.complex, brief: this.brief } = wishes);
  }

  zeros(f: Sum): Root[] {
    if (!holds(f, this.name)) {
      this.findings.identity ||= isZero(f, this.env);
      return [];
    }
    if (this.depth >= DEEPEST) throw new Resisted(f);
    spend(STEPS_OF_AN_EQUATION);
    this.depth++;
    const plain = Exponential.withPlainPowers(f, this.name);
    const roots = this.firstOf(AS_WRITTEN, plain) ?? this.onceCleared(plain);
    this.depth--;
    if (!roots) throw new Resisted(f);
    return this.real(roots);
  }

  private real(roots: readonly Root[]): Root[] {
    return roots.filter(({ value }) => this.complex || !isImaginary(value, this.env));
  }

  private onceCleared(f: Sum): Root[] | undefined {
    const isTooHigh = ({ base, exponent }: Factor): boolean =>
      baseHolds(base, this.name) && Int.abs(T.wholeOf(exponent) ?? 0n) > HIGHEST_POWER;
    if (factorsWithin(f).some(isTooHigh)) return undefined;
    const { bridge, ratio } = asRatio(f, this.env);
    const cleared = bridge.sum(ratio.num);
    return holds(cleared, this.name) ? this.firstOf(CLEARED, cleared) : this.zeros(cleared);
  }

  private firstOf(techniques: readonly Technique[], f: Sum): Root[] | undefined {
    for (const technique of techniques) {
      const roots = technique(f, this);
      if (roots) return roots;
    }
    return undefined;
  }

  where(u: Sum, values: readonly Root[]): Root[] {
    return this.real(values).flatMap((root) => {
      if (!root.period) return following([root], (value) => this.zeros(T.subtract(u, value)));
      const line = lineOf(u, this.name);
      if (!line) throw new Resisted(u, true);
      const value = divide(T.subtract(root.value, line.offset), line.slope);
      return [{ ...root, value, period: divide(root.period, line.slope) }];
    });
  }

  zerosOfNew(f: (unknown: Sum) => Sum): Root[] {
    const name = `(${this.name})`;
    const inner = new Zeros(name, this.env, { complex: false, brief: true }, this.findings, this.depth);
    return inner.zeros(f(symbol(name)));
  }
}
