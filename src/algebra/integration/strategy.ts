/** The order in which the techniques are tried. The first that leads to an answer wins, so the neatest come first. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { factored } from "../common-factors.ts";
import { multiply } from "../products.ts";
import type { Sum, Term } from "../terms.ts";
import * as T from "../terms.ts";
import { productOf } from "../transform.ts";
import { tryTo } from "../work.ts";
import { absoluteValue } from "./rules/absolute.ts";
import { cyclicParts, inverseByParts, productRule, reciprocalByParts, tabularParts } from "./rules/parts.ts";
import { squareRootOfPolynomial } from "./rules/quadratic-root.ts";
import * as Radicals from "./rules/radicals.ts";
import { partialFractionsOfFactor, rationalFunction } from "./rules/rational.ts";
import {
  cancelling,
  lawsOfLogarithms,
  multiplyingOut,
  multiplyingOutFully,
  takingOutFactors,
} from "./rules/rewriting.ts";
import { gaussian, overLine } from "./rules/special.ts";
import { standardForm } from "./rules/standard.ts";
import { exponentialSubstitution, inverseSubstitution, powerOfVariable, substitution } from "./rules/substitution.ts";
import { commonAngle, halfAngleUnderRoot, hyperbolicAsExponentials, productToSum } from "./rules/wave-identities.ts";
import { powersOfWaves } from "./rules/wave-powers.ts";
import { halfAngleSubstitution, waveSubstitution, waveUnderRoot } from "./rules/wave-substitutions.ts";
import { type Rule, type Scope, firstOf } from "./scope.ts";

const RULES: readonly Rule[] = [
  standardForm,
  powersOfWaves,
  cyclicParts,
  overLine,
  substitution,
  absoluteValue,
  Radicals.powerOfLine,
  Radicals.variableOutOfRoots,
  Radicals.factorsOutOfRoots,
  Radicals.rootOfQuotient,
  waveUnderRoot,
  Radicals.sizesOutOfRoots,
  squareRootOfPolynomial,
  powerOfVariable,
  rationalFunction,
  gaussian,
  Radicals.rootOfLine,
  Radicals.binomialDifferential,
  exponentialSubstitution,

  cancelling,
  productToSum,
  tabularParts,
  multiplyingOutFully,
  commonAngle,
  waveSubstitution,
  halfAngleUnderRoot,
  inverseByParts,
  multiplyingOut,
  halfAngleSubstitution,
  reciprocalByParts,
  partialFractionsOfFactor,
  takingOutFactors,
  hyperbolicAsExponentials,
  lawsOfLogarithms,
  inverseSubstitution,
  Radicals.conjugateRoots,
];

function ofTerm(term: Term, scope: Scope): Sum | undefined {
  const { constant, varying } = scope.split(term);
  if (varying.length === 0) return multiply([constant, scope.x]);
  const product = productOf(varying);
  if (T.keyOf(product) === T.keyOf([term])) {
    return firstOf(RULES, (rule) => tryTo(() => rule({ ...term, coefficient: Q.ONE }, scope)));
  }
  const answer = scope.integrate(product);
  return answer && multiply([constant, answer]);
}

/** Term by term. The terms that resist are then tried together. */
export function solve(f: Sum, scope: Scope): Sum | undefined {
  const term = T.soleTerm(f);
  if (term) return ofTerm(term, scope);
  const answers = f.map((part) => scope.integrate([part]));
  const resisting = f.filter((_, index) => !answers[index]);
  const together = (part: Sum): Sum | undefined =>
    part.length < 2 ? undefined : tryTo(() => productRule(part, scope) ?? scope.integrate(factored(part)));
  if (resisting.length === 0) return T.add(answers.filter((answer) => answer !== undefined));
  const rest = together(resisting);
  if (rest) return T.add([rest, ...answers.filter((answer) => answer !== undefined)]);
  return resisting.length < f.length ? together(f) : undefined;
}
