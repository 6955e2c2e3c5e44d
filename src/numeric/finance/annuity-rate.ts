/**
 * The rates at which an annuity balances. Times the rate, its equation is a sum of four powers of the growth, whose
 * zeros are parted by those of its derivative. One of them is the growth 1, so at most two are rates.
 */
import { at } from "../../support/arrays.ts";
import { fail } from "../../support/errors.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import type { Annuity } from "./annuity.ts";
import { type Curve, asRates, workingContext, zeroBetween, zeroBeyond } from "./crossings.ts";
import { compounded } from "./growth.ts";

/** In rising order of the powers. */
type Terms = readonly { readonly weight: Real; readonly power: Real }[];

const exactSum = (...parts: Real[]): Real => R.sum(parts, R.EXACT);
const endSigns = (terms: Terms): [number, number] => [
  R.sign(at(terms, 0).weight),
  R.sign(at(terms, terms.length - 1).weight),
];

function termsOf({ n, pv, pmt, fv, begin }: Omit<Annuity, "rate">): Terms {
  const [early, late] = begin ? [pmt, R.ZERO] : [R.ZERO, pmt];
  const [ofFirst, ofNth] = [exactSum(fv, early.neg()), exactSum(late, pv.neg())];
  return [
    { weight: exactSum(late, fv).neg(), power: R.ZERO },
    { weight: n.eq(1) ? exactSum(ofFirst, ofNth) : ofFirst, power: R.ONE },
    { weight: n.eq(1) ? R.ZERO : ofNth, power: n },
    { weight: exactSum(pv, early), power: exactSum(n, R.ONE) },
  ]
    .filter(({ weight }) => !weight.isZero())
    .sort((a, b) => a.power.cmp(b.power));
}

/** Zero if the parts cancel in all the digits that can be trusted, as they do where a curve only touches the axis. */
function total(parts: readonly Real[], lost: number, context: Context): Real {
  const sum = parts.reduce((sofar, part) => R.add(sofar, part, context));
  const size = parts.reduce((most, part) => R.max(most, part.abs()), R.ZERO);
  return R.exponent(sum) < R.exponent(size) - context.digits + lost ? R.ZERO : sum;
}

/** Each stretch between the points holds at most one zero. `signs` are those near 0 and far out. */
function zerosAround(
  f: Curve,
  points: readonly Real[],
  signs: readonly number[],
  stride: Real,
  context: Context,
): Real[] {
  const marks = points.toSorted((a, b) => a.cmp(b)).map((x) => ({ x, sign: R.sign(f(x)) }));
  const beyond = ({ x, sign }: (typeof marks)[number], side: 1 | -1): Real[] =>
    sign === -at(signs, side > 0 ? 1 : 0) ? [zeroBeyond(f, x, side, stride, context)] : [];
  const inside = marks.flatMap(({ x, sign }, index) => {
    const next = marks[index + 1];
    return sign === 0 ? [x] : next?.sign === -sign ? [zeroBetween(f, x, next.x, context)] : [];
  });
  return [...beyond(at(marks, 0), -1), ...inside, ...beyond(at(marks, marks.length - 1), 1)];
}

/** Where the sum turns, once it is divided by its lowest power. */
function turningPoints(terms: Terms, stride: Real, context: Context): Real[] {
  if (terms.length < 3) return [];
  const slopes = terms.slice(1).map(({ weight, power }) => {
    const lowered = R.sub(power, at(terms, 0).power, R.EXACT);
    return { weight: R.mul(weight, lowered, R.EXACT), power: lowered };
  });
  const slope: Curve = (growth) =>
    total(
      slopes.map(({ weight, power }) => R.mul(weight, compounded(growth, power, context), context)),
      0,
      context,
    );
  return zerosAround(slope, [R.ONE, ...turningPoints(slopes, stride, context)], endSigns(slopes), stride, context);
}

/** The nearest to zero comes first. */
export function annuityRates(annuity: Omit<Annuity, "rate">, context: Context): Real[] {
  const { n, pv, pmt, fv, begin } = annuity;
  if (!R.isPositive(n)) fail("domain", "the number of periods must be positive");
  const terms = termsOf(annuity);
  if (terms.length === 0) fail("domain", "the amounts balance at any rate");
  const flows = [pv, R.mul(pmt, n, R.EXACT), fv];
  const working = R.nearest(workingContext(flows, context).digits + Math.min(2 * Math.abs(R.exponent(n)), 100));
  const balance: Curve = (growth) => {
    if (growth.eq(1)) return R.sum(flows, working);
    const g = compounded(growth, n, working);
    const paid = R.div(R.sub(g, R.ONE, working), R.sub(growth, R.ONE, working), working);
    return total(
      [R.mul(pv, g, working), R.mul(begin ? R.mul(pmt, growth, working) : pmt, paid, working), fv],
      6,
      working,
    );
  };
  const [lowest, highest] = endSigns(terms);
  const stride = R.div(R.ONE, R.max(n, R.ONE), R.nearest(1));
  const isParted = lowest === highest || R.sign(balance(R.ONE)) === lowest;
  const around = (points: Real[]): Real[] =>
    zerosAround(balance, [R.ONE, ...points], [-lowest, highest], stride, working);
  if (isParted) return asRates(around([]), context);
  // Rough turning points will do, unless the two rates all but meet.
  const rough = around(turningPoints(terms, stride, R.nearest(working.digits - context.digits - 10)));
  return asRates(rough.length === 2 ? rough : around(turningPoints(terms, stride, working)), context);
}
