/** Brings polynomial equations to triangular form, in which each has one unknown more than those after it. */
import { at } from "../../support/arrays.ts";
import { factor } from "../polynomials/factor.ts";
import * as P from "../polynomials/polynomial.ts";
import type { Polynomial } from "../polynomials/polynomial.ts";

/** The polynomial gives its variable from those of the later steps, wherever its leading coefficient is not zero. */
export interface Step {
  readonly variable: number;
  readonly polynomial: Polynomial;
}

export interface Triangle {
  readonly steps: readonly Step[];
  /** The solutions at which one of these is zero are those of another triangle. */
  readonly nonzero: readonly Polynomial[];
}

/** The unknowns are the variables below `count`. Together, the triangles have the solutions of the equations. */
export function triangles(equations: readonly Polynomial[], count: number): Triangle[] {
  const varies = (p: Polynomial): boolean => P.lowestVariable(p) < count;
  const isLinear = (p: Polynomial): boolean =>
    P.isNumber(p) ||
    (p.variable < count &&
      p.coefficients.length === 2 &&
      P.isNumber(at(p.coefficients, 1)) &&
      isLinear(at(p.coefficients, 0)));
  const factorsOf = (p: Polynomial): Polynomial[] =>
    (isLinear(p) ? [P.normalized(p)] : factor(p).powers.map(({ base }) => base)).filter(varies);

  /** Best of all is a low degree whose coefficient cannot be zero. Among equals, the earlier unknown goes first. */
  function easiestStep(list: readonly Polynomial[]): Step {
    const first = list.reduce((p, q) => (P.lowestVariable(q) < P.lowestVariable(p) ? q : p));
    if (isLinear(first)) return { variable: P.lowestVariable(first), polynomial: first };
    const steps = list.flatMap((polynomial) =>
      P.variablesOf(polynomial)
        .filter((v) => v < count)
        .map((variable) => ({ variable, polynomial })),
    );
    const cost = ({ variable, polynomial }: Step): number =>
      (2 * P.degree(polynomial, variable) + Number(varies(P.leading(polynomial, variable)))) * count + variable;
    return steps.reduce((best, step) => (cost(step) < cost(best) ? step : best));
  }

  /** The settled equations are irreducible. While `v` is being eliminated, no other unknown is taken up. */
  function split(
    settled: readonly Polynomial[],
    fresh: readonly Polynomial[],
    found: Triangle,
    v?: number,
  ): Triangle[] {
    const isAllowed = (p: Polynomial): boolean => !found.nonzero.some((q) => P.equals(p, q));
    const lists = fresh.filter((p) => !P.isZero(p)).map((p) => factorsOf(p).filter(isAllowed));
    const all = [...settled, ...lists.filter(({ length }) => length === 1).flat()];
    const [choices, ...others] = lists.filter(({ length }) => length !== 1).sort((a, b) => a.length - b.length);
    if (!choices) return all.length === 0 ? [found] : eliminate(all, found, v);
    return choices.flatMap((p, k) =>
      split([...all, p], others.map(P.product), { ...found, nonzero: [...found.nonzero, ...choices.slice(0, k)] }, v),
    );
  }

  function eliminate(list: readonly Polynomial[], found: Triangle, current?: number): Triangle[] {
    const v =
      current !== undefined && list.some((p) => P.degree(p, current) > 0) ? current : easiestStep(list).variable;
    const weight = (p: Polynomial): number => 2 * P.degree(p, v) + Number(varies(P.leading(p, v)));
    const holding = list.filter((p) => P.degree(p, v) > 0).sort((p, q) => weight(p) - weight(q));
    const [pivot, others, free] = [at(holding, 0), holding.slice(1), list.filter((p) => !holding.includes(p))];
    const lead = P.leading(pivot, v);
    const nonzero = [...found.nonzero, ...factorsOf(lead)];
    const remainders = others.map((p) => P.pseudoDivide(p, pivot, v).remainder);
    const usual =
      others.length > 0
        ? split([...free, pivot], remainders, { ...found, nonzero }, v)
        : split(free, [], { steps: [...found.steps, { variable: v, polynomial: pivot }], nonzero });
    if (!varies(lead)) return usual;
    const lower = P.fromCoefficients(P.coefficients(pivot, v).slice(0, -1), v);
    return [...usual, ...split([...free, ...others], [lead, lower], found, v)];
  }

  return split([], equations, { steps: [], nonzero: [] });
}
