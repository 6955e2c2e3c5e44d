/** Antidifferences of terms that are not hypergeometric: those that cancel with later ones, and a few others. */
import { at } from "../../support/arrays.ts";
import { factorsOf } from "../bridge.ts";
import { asRatio } from "../forms/answers.ts";
import {
  type Part,
  baseHolds,
  expanded,
  gathered,
  holds,
  lineOf,
  mapBases,
  sumOfFactors,
  symbol,
} from "../forms/parts.ts";
import { isZero } from "../forms/signs.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { distribute, divide, mapFactors, multiply } from "../products.ts";
import type { Base, Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { type Index, opened, runOf, shifted, termAt } from "./range.ts";

/** A term is compared with those up to this many steps away. */
const STEPS = [1n, -1n, 2n, -2n, 3n, -3n, 4n, -4n];

/** `1 / (sqrt(k) + sqrt(k + 1))` is `sqrt(k + 1) - sqrt(k)`. */
function withoutRootsBelow(f: Sum, { name }: Index): Sum {
  const hasRoot = (sum: Sum): boolean =>
    sum.some(({ factors }) => factors.some(({ exponent }) => T.rationalOf(exponent)?.den === 2n));
  return mapFactors(f, (factor) => {
    const { base, exponent } = factor;
    const pair = base.content?.length === 2 && baseHolds(base, name) && T.wholeOf(exponent) === -1n ? base.content : [];
    if (!hasRoot(pair)) return sumOfFactors([factor]);
    const conjugate = T.subtract(pair.slice(0, 1), pair.slice(1));
    return divide(conjugate, expanded(distribute(pair, conjugate)));
  });
}

/** `ln(1 + 1/k)` is `ln(k + 1) - ln(k)`. */
function withLogarithmsApart(f: Sum, { name, env }: Index): Sum {
  const apart = (base: Base): Sum | undefined => {
    const u = baseHolds(base, name) ? T.argumentOf("ln", base) : undefined;
    if (!u) return undefined;
    const { bridge, ratio } = asRatio(u, env);
    const { unit, powers } = factorsOf(ratio);
    const logs = powers.map((each) =>
      multiply([T.ratio(each.times), applyFunction("ln", [bridge.sum(each.base)], env)]),
    );
    return unit.num > 0n ? T.add([applyFunction("ln", [T.numberSum(unit)], env), ...logs]) : undefined;
  };
  return mapBases(f, apart, env);
}

/** Of a sine, a cosine or a logarithm of `x`, which grows by `y` at each step. */
const OF_LINES: ReadonlyMap<string, string> = new Map([
  ["sin", "x y 2 / - cos neg 2 y 2 / sin * /"],
  ["cos", "x y 2 / - sin 2 y 2 / sin * /"],
  ["ln", "x y / gamma ln x y / y ln * +"],
]);

function ofCall(t: Sum, { name, env }: Index): Sum | undefined {
  for (const [word, template] of OF_LINES) {
    const u = T.argumentOf(word, T.soleBase(t));
    const line = u && lineOf(u, name);
    if (line) return fromTrait(template, [u, line.slope], env);
  }
  return undefined;
}

export function byTelescoping(f: Sum, index: Index): Sum | undefined {
  const { name, env } = index;
  const { constant, parts } = gathered(
    expanded(opened(withLogarithmsApart(withoutRootsBelow(f, index), index), env)),
    name,
  );
  const found = [distribute(constant, symbol(name))];
  for (let left: readonly Part[] = parts; left.length > 0;) {
    const model = sumOfFactors(at(left, 0).factors);
    const copies = [0n, ...STEPS].map((steps) => ({ steps, copy: shifted(model, steps, index) }));
    let total: Sum = [];
    left = left.filter(({ factors, coefficient }) => {
      const term = sumOfFactors(factors);
      const match = copies.find(({ copy }) => !holds(divide(term, copy), name));
      if (!match) return true;
      const size = distribute(coefficient, divide(term, match.copy));
      total = T.add([total, size]);
      found.push(
        distribute(
          size,
          runOf((k) => termAt(model, k, index), symbol(name), match.steps),
        ),
      );
      return false;
    });
    const rest = isZero(total, env) ? [] : ofCall(model, index);
    if (!rest) return undefined;
    found.push(distribute(total, rest));
  }
  return T.add(found);
}
