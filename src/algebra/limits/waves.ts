/** What has no limit but stays between -1 and 1, such as `sin(1/x)`, is given a name of its own: a wave. */
import { at } from "../../support/arrays.ts";
import type { Env } from "../../values/kind.ts";
import { baseHolds, contentOf, expanded, factorHolds, holds, sumOfFactors, symbol } from "../forms/parts.ts";
import { signIfPositive } from "../forms/signs.ts";
import { applyFunction } from "../functions.ts";
import type { Base, Factor, Sum, Term } from "../terms.ts";
import * as T from "../terms.ts";

export interface Wave {
  readonly name: string;
  /** The part of the formula that it comes from. */
  readonly source: Sum;
  /** It swings for ever, is the remainder of an asymptotic series, or tends to zero at a rate that is not known. */
  readonly nature: "swinging" | "remainder" | "fading";
}

/** The answer depends on what these waves do. */
export class Unsettled extends Error {
  readonly source: Sum;
  /** Several waves might cancel. One that swings alone cannot. */
  readonly swings: boolean;

  constructor(waves: readonly Wave[]) {
    super("unsettled");
    this.source = at(waves, 0).source;
    this.swings = waves.length === 1 && at(waves, 0).nature === "swinging";
  }
}

export class Waves {
  private readonly bySource = new Map<string, Wave>();

  constructor(private readonly env: Env) {}

  of(source: Sum, nature: Wave["nature"]): Sum {
    const key = T.keyOf(source);
    const wave = this.bySource.get(key) ?? { name: `(wave ${this.bySource.size})`, source, nature };
    this.bySource.set(key, wave);
    return symbol(wave.name);
  }

  within(sum: Sum): Wave[] {
    return [...this.bySource.values()].filter(({ name }) => holds(sum, name));
  }

  /** Of a constant with waves in it, if it keeps away from zero whatever they do. */
  signOf(constant: Sum): number {
    const sign = this.steadySign(constant);
    if (!sign) throw new Unsettled(this.within(constant));
    return sign;
  }

  private steadySign(sum: Sum): number | undefined {
    const { env } = this;
    const waves = this.within(sum);
    const [only] = sum;
    if (!only || waves.length === 0) return signIfPositive(sum, env);
    if (sum.length > 1) return this.signByBounds(expanded(sum), waves);
    const signs = only.factors.map(({ base, exponent }) => {
      const sign =
        base.content || !waves.some(({ name }) => baseHolds(base, name)) ? this.steadySign(contentOf(base)) : undefined;
      return sign === -1 ? (-1) ** Number(T.wholeOf(exponent)) : (sign ?? NaN);
    });
    return signs.reduce((a, b) => a * b, only.coefficient.num < 0n ? -1 : 1);
  }

  /** The steady terms must outweigh the others. */
  private signByBounds(sum: Sum, waves: readonly Wave[]): number | undefined {
    const { env } = this;
    const moves = (factor: Factor): boolean => waves.some(({ name }) => factorHolds(factor, name));
    const isWave = (base: Base): boolean => base.expr.type === "variable";
    const moving = sum.filter((term) => term.factors.some(moves));
    if (
      !moving.every((term) =>
        term.factors.filter(moves).every(({ base, exponent }) => isWave(base) && (T.wholeOf(exponent) ?? 0n) > 0n),
      )
    )
      return undefined;
    const size = ({ coefficient, factors }: Term): Sum =>
      applyFunction("abs", [T.scale(sumOfFactors(factors.filter((factor) => !moves(factor))), coefficient)], env);
    const [steady, reach] = [T.subtract(sum, moving), T.add(moving.map(size))];
    const [low, high] = [T.subtract(steady, reach), T.add([steady, reach])].map((end) => signIfPositive(end, env));
    return low === high ? low : undefined;
  }
}
