import { NONE, type Powers, powerOf, product, quotient, raise } from "./powers.ts";

/** A unit as a multiple of base units without prefixes. */
export interface Measure {
  readonly factor: Powers;
  readonly dimension: Powers;
  /** Which of `MARKS` it is made from. They have no dimension of their own, but say what is being counted. */
  readonly marks: Powers;
}

const MARKS = ["rad", "sr", "turn", "Hz"];

// prettier-ignore
const TWO_PI: Powers = [["2", 1], ["pi", 1]];

export const baseMeasure = (name: string): Measure => ({ factor: NONE, dimension: [[name, 1]], marks: NONE });
export const scaled = (measure: Measure, by: Powers): Measure => ({ ...measure, factor: product(measure.factor, by) });

export function marked(measure: Measure, name: string): Measure {
  const isNew = MARKS.includes(name) && powerOf(measure.marks, name) === 0;
  return isNew ? { ...measure, marks: product(measure.marks, [[name, 1]]) } : measure;
}

export function measureOfProduct(terms: readonly (readonly [Measure, power: number])[]): Measure {
  const [only] = terms;
  if (terms.length === 1 && only?.[1] === 1) return only[0];
  const total = (part: keyof Measure): Powers =>
    product(terms.flatMap(([measure, power]) => raise(measure[part], power)));
  return { factor: total("factor"), dimension: total("dimension"), marks: total("marks") };
}

/** How many turns become cycles of hertz on the way from one measure to the other. Any others are 2π radians. */
export function turnsAsCycles(source: Measure, target: Measure): number {
  const lost = quotient(source.marks, target.marks);
  const [turns, cycles] = [powerOf(lost, "turn"), -powerOf(lost, "Hz")];
  return turns * cycles > 0 ? Math.sign(turns) * Math.min(Math.abs(turns), Math.abs(cycles)) : 0;
}

export const factorBetween = (source: Measure, target: Measure): Powers =>
  product(source.factor, raise(target.factor, -1), raise(TWO_PI, -turnsAsCycles(source, target)));
