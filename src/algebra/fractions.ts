/** Sums of fractions: a common denominator, and cancelling it where it divides the numerator. */
import * as Q from "../numeric/arithmetic/rational.ts";
import { type Budget, multiply, power } from "./products.ts";
import {
  type Base,
  EULER,
  type Factor,
  Rank,
  type Sum,
  type Term,
  UNIT,
  add,
  isNegative,
  negate,
  numberSum,
  powerOfBase,
  termOf,
  wholeOf,
} from "./terms.ts";

const degreeIn = (base: Base, { factors }: Term): bigint =>
  wholeOf(factors.find((factor) => factor.base.key === base.key)?.exponent ?? []) ?? 0n;

/** The terms of the highest degree in the base. */
function leading(sum: Sum, base: Base): { degree: bigint; terms: Sum } {
  const degree = sum.map((term) => degreeIn(base, term)).reduce((a, b) => (a > b ? a : b), 0n);
  return { degree, terms: sum.filter((term) => degreeIn(base, term) === degree) };
}

/** Long division in one of the divisor's variables. Undefined if it leaves a remainder. */
export function divideExactly(dividend: Sum, divisor: Sum, budget: Budget): Sum | undefined {
  const bases = divisor.flatMap((term) => term.factors.map((factor) => factor.base));
  const base = bases.find((base) => base.key.startsWith(Rank.variable) && leading(divisor, base).terms.length === 1);
  if (!base) return undefined;
  const head = leading(divisor, base);
  const quotient: Sum[] = [];
  for (let rest = dividend; rest.length > 0;) {
    const { degree, terms } = leading(rest, base);
    if (degree < head.degree || terms.length === 0) return undefined;
    const step = multiply([terms, power(head.terms, negate(UNIT))], budget);
    quotient.push(step);
    budget.spend(rest.length);
    rest = add([rest, negate(multiply([step, divisor], budget))]);
  }
  return add(quotient);
}

/** Each base that some term is divided by, with the highest power to which it is. */
function commonDenominator(sum: Sum): { base: Base; times: bigint }[] {
  const common = new Map<string, { base: Base; times: bigint }>();
  for (const { base, exponent } of sum.flatMap((term): readonly Factor[] => term.factors)) {
    const times = -(wholeOf(exponent) ?? 0n);
    if (base !== EULER && times > (common.get(base.key)?.times ?? 0n)) common.set(base.key, { base, times });
  }
  return [...common.values()];
}

/** The sum as one fraction, or undefined if nothing in it is divided. */
export function together(sum: Sum, budget: Budget): Sum | undefined {
  const common = commonDenominator(sum);
  if (common.length === 0) return undefined;
  budget.spend(sum.length * common.length);
  const raised = (base: Base, times: bigint): Sum => powerOfBase(base, numberSum(Q.of(times)));
  const denominator = common.map(({ base, times }) => raised(base, times));
  let numerator = add(sum.map((term) => multiply([[term], ...denominator], budget)));
  const divisors = common.map(({ base, times: all }) => {
    let times = all;
    for (; base.content && times > 0n && numerator.length > 0; times--) {
      const quotient = divideExactly(numerator, multiply([powerOfBase(base)], budget), budget);
      if (!quotient) break;
      numerator = quotient;
    }
    return raised(base, -times);
  });
  return multiply([numerator, ...divisors]);
}

/** What stands above the line of a single term, and what below. Any other sum is all above. */
export function splitFraction(sum: Sum): { above: Sum; below: Sum } {
  const [term] = sum;
  if (!term || sum.length > 1) return { above: sum, below: UNIT };
  const divides = ({ base, exponent }: Factor): boolean => base !== EULER && isNegative(exponent);
  const others = term.factors.filter((factor) => !divides(factor));
  const divisors = term.factors.filter(divides).map(({ base, exponent }) => powerOfBase(base, negate(exponent)));
  return { above: multiply([[termOf(term.coefficient, term.decimal, others)]]), below: multiply(divisors) };
}
