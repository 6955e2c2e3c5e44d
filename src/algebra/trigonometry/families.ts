/** The circular and the hyperbolic functions, whose identities differ only in a sign. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { definitionOf } from "../../values/formula/definition.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { factorsWithin } from "../forms/parts.ts";
import { applyFunction, callBase, fromTrait } from "../functions.ts";
import { multiply, power } from "../products.ts";
import { type Base, type Factor, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { distinct, transform, transformSums } from "../transform.ts";

export interface Family {
  /** What its names end in. */
  readonly suffix: "" | "h";
  /** The slope of its cosine is this times its sine, and cos² = 1 + sign sin². */
  readonly sign: Q.Rational;
}

export const CIRCULAR: Family = { suffix: "", sign: T.MINUS_ONE };
export const HYPERBOLIC: Family = { suffix: "h", sign: Q.ONE };

/** The sine and the cosine of one angle. */
export interface Angle {
  readonly family: Family;
  readonly argument: Sum;
}

/** The family of a word that is one of these circular functions, or the hyperbolic one to match. */
export function familyOf(word: string, names: readonly string[]): Family | undefined {
  return [CIRCULAR, HYPERBOLIC].find(({ suffix }) => names.some((name) => name + suffix === word));
}

export const QUOTIENTS = ["tan", "cot", "sec", "csc"];

export function angleOf(base: Base, names: readonly string[] = ["sin", "cos"]): Angle | undefined {
  const [family, argument] = [familyOf(wordOf(base.expr), names), base.args?.[0]];
  return family && argument && { family, argument };
}

export const isSine = (base: Base): boolean => angleOf(base, ["sin"]) !== undefined;

export const keyOfAngle = ({ family, argument }: Angle): string => family.suffix + T.keyOf(argument);

/** Such as its sine, for an angle that is known to have no simpler one. */
export const baseAt = (name: string, { family, argument }: Angle): Base => callBase(name + family.suffix, [argument]);

export const valueAt = (name: string, { family, argument }: Angle, env: Env): Sum =>
  applyFunction(name + family.suffix, [argument], env);

export const anglesAmong = (factors: readonly Factor[]): Angle[] =>
  distinct(
    factors.flatMap(({ base }) => angleOf(base) ?? []),
    keyOfAngle,
  );

export const anglesIn = (sum: Sum): Angle[] => anglesAmong(factorsWithin(sum));

export const exponentOf = ({ key }: Base, { factors }: Term): Sum =>
  factors.find(({ base }) => base.key === key)?.exponent ?? [];

/** Writes tangents and the like by their definitions. */
export function inSinesAndCosines(sum: Sum, env: Env): Sum {
  return transform(sum, env, ({ base, exponent }, within) => {
    const definition = angleOf(base, QUOTIENTS) && env.findFunction(wordOf(base.expr))?.definition;
    return definition ? power(fromTrait(definition, (base.args ?? []).map(within), env), within(exponent)) : undefined;
  });
}

function quotientsInTerm(term: Term): Sum {
  const changes = anglesAmong(term.factors).flatMap((angle) => {
    const [sine, cosine] = [baseAt("sin", angle), baseAt("cos", angle)];
    const [m, n] = [T.wholeOf(exponentOf(sine, term)), T.wholeOf(exponentOf(cosine, term))];
    if (m === undefined || n === undefined) return [];
    const shared = (above: bigint, below: bigint): bigint =>
      above <= 0n || below >= 0n ? 0n : above < -below ? above : -below;
    const [tangents, cotangents] = [shared(m, n), shared(n, m)];
    const [secants, cosecants] = [n < 0n ? -n - tangents : 0n, m < 0n ? -m - cotangents : 0n];
    const powers = {
      tan: tangents,
      cot: cotangents,
      sec: secants,
      csc: cosecants,
      sin: cotangents + cosecants - tangents,
      cos: tangents + secants - cotangents,
    };
    return Object.entries(powers).flatMap(([name, k]) =>
      k === 0n ? [] : [T.powerOfBase(baseAt(name, angle), T.ratio(k))],
    );
  });
  return changes.length === 0 ? [term] : multiply([[term], ...changes]);
}

/** With tangents, secants and the like in the place of divisions, unless the user has given those words other meanings. */
export function withQuotients(sum: Sum, env: Env): Sum {
  const isTaken = QUOTIENTS.some((name) => definitionOf(name, env) ?? definitionOf(`${name}h`, env));
  return isTaken ? sum : transformSums(sum, env, (part) => T.add(part.map(quotientsInTerm)));
}
