/** How formulas depend on one variable. */
import { at, generate } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { type Line, contentOf, factorsWithin } from "../forms/parts.ts";
import { applyFunction, builtInCalled, fromTrait } from "../functions.ts";
import { multiply, power } from "../products.ts";
import { type Base, EULER, type Factor, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { multipliedOut, replaced, withoutBrackets } from "../transform.ts";

export class Variable {
  readonly base: Base;
  readonly x: Sum;
  private readonly dependence = new Map<string, boolean>();
  private readonly slopes = new Map<string, Sum>();

  constructor(
    readonly name: string,
    readonly env: Env,
  ) {
    this.base = T.variableBase(name);
    this.x = T.powerOfBase(this.base);
    this.dependence.set(this.base.key, true);
    this.slopes.set(this.base.key, T.UNIT);
  }

  readonly varies = (sum: Sum): boolean => sum.some((term) => term.factors.some(this.factorVaries));
  readonly factorVaries = ({ base, exponent }: Factor): boolean => this.baseVaries(base) || this.varies(exponent);

  baseVaries(base: Base): boolean {
    const varies =
      this.dependence.get(base.key) ?? (base.content ? [base.content] : (base.args ?? [])).some(this.varies);
    this.dependence.set(base.key, varies);
    return varies;
  }

  is(base: Base): boolean {
    return base.key === this.base.key;
  }

  /** The factors at any depth that hold the variable. */
  factorsIn(sum: Sum): Factor[] {
    return factorsWithin(sum).filter(this.factorVaries);
  }

  /** A term as its constant part and its other factors. */
  split({ coefficient, decimal, factors }: Term): { constant: Sum; varying: Factor[] } {
    const fixed = factors.filter((factor) => !this.factorVaries(factor));
    return {
      constant: multiply([[T.termOf(coefficient, decimal, fixed)]]),
      varying: factors.filter(this.factorVaries),
    };
  }

  varyingTerms(sum: Sum): Sum {
    return sum.filter((term) => this.varies([term]));
  }

  /** With each sum that varies and is a plain factor multiplied in. Powers of sums stay. */
  flattened(sum: Sum): Sum {
    const ofTerm = (term: Term): Sum => {
      const bracket = term.factors.find(
        ({ base, exponent }) => base.content && T.wholeOf(exponent) === 1n && this.baseVaries(base),
      );
      if (!bracket) return [term];
      const rest = [
        T.termOf(
          term.coefficient,
          term.decimal,
          term.factors.filter((factor) => factor !== bracket),
        ),
      ];
      return this.flattened(T.add(contentOf(bracket.base).map((inner) => multiply([rest, [inner]]))));
    };
    return T.add(sum.map(ofTerm));
  }

  at(sum: Sum, value: Sum): Sum {
    return replaced(sum, new Map([[this.base.key, value]]), this.env);
  }

  /** What its degree is at most, if it is a polynomial. */
  degree(sum: Sum): number | undefined {
    const ofFactor = ({ base, exponent }: Factor): number => {
      const n = Number(T.wholeOf(exponent) ?? NaN);
      return n > 0 ? n * (this.is(base) ? 1 : ((base.content && this.degree(base.content)) ?? NaN)) : NaN;
    };
    const ofTerm = ({ factors }: Term): number =>
      factors.filter(this.factorVaries).reduce((total, factor) => total + ofFactor(factor), 0);
    const degree = sum.reduce((most, term) => Math.max(most, ofTerm(term)), 0);
    return Number.isNaN(degree) ? undefined : degree;
  }

  isRational(sum: Sum): boolean {
    return this.factorsIn(sum).every(({ base, exponent }) => !base.args && T.wholeOf(exponent) !== undefined);
  }

  /** Of a polynomial of at most that degree, lowest power first. The last is not zero. */
  coefficients(sum: Sum, most: number): Sum[] | undefined {
    const degree = this.degree(sum);
    if (degree === undefined || degree > most) return undefined;
    const terms = multipliedOut(sum).map((term) => this.split(term));
    const ofPower = (k: number): Sum[] =>
      terms
        .filter(({ varying }) => T.wholeOf(varying[0]?.exponent ?? []) === BigInt(k))
        .map(({ constant }) => constant);
    const list = generate(degree + 1, (k) => T.add(ofPower(k)));
    return list.slice(0, list.findLastIndex((c) => c.length > 0) + 1);
  }

  polynomial(coefficients: readonly Sum[]): Sum {
    return multipliedOut(T.add(coefficients.map((c, k) => multiply([c, power(this.x, T.ratio(k))]))));
  }

  line(sum: Sum): Line | undefined {
    const [offset, slope] = this.coefficients(sum, 1) ?? [];
    return offset && slope && { slope, offset };
  }

  derivative(sum: Sum): Sum {
    const parts = sum.flatMap((term) =>
      term.factors.filter(this.factorVaries).map((factor) => multiply([[term], this.relativeSlope(factor)])),
    );
    return withoutBrackets(T.add(parts));
  }

  /** The factor's derivative divided by the factor. */
  private relativeSlope({ base, exponent }: Factor): Sum {
    const ofBase = multiply([exponent, this.slopeOf(base), T.powerOfBase(base, T.ratio(-1))]);
    if (!this.varies(exponent)) return ofBase;
    const logarithm = base === EULER ? T.UNIT : applyFunction("ln", [contentOf(base)], this.env);
    return T.add([ofBase, multiply([this.derivative(exponent), logarithm])]);
  }

  private slopeOf(base: Base): Sum {
    if (!this.baseVaries(base)) return [];
    const slope = this.slopes.get(base.key) ?? (base.content ? this.derivative(base.content) : this.byChainRule(base));
    this.slopes.set(base.key, slope);
    return slope;
  }

  private byChainRule({ expr, args = [] }: Base): Sum {
    if (wordOf(expr) === "sign") return [];
    const byArgument = (index: number): Sum => {
      const template = builtInCalled(wordOf(expr), args, this.env)?.slopes?.[index];
      const slope = template === undefined ? undefined : fromTrait(template, args, this.env);
      // A function whose slope is a plain number, as that of `mod` is, has jumps that the slope does not show.
      if (!slope || T.rationalOf(slope)) fail("unsupported", "no slope is known");
      return multiply([slope, this.derivative(at(args, index))]);
    };
    return T.add(args.map((arg, index) => (this.varies(arg) ? byArgument(index) : [])));
  }
}
