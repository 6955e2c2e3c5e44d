/** Products in closed form, factor by factor. */
import { at } from "../../support/arrays.ts";
import { Bridge, factorsOf } from "../bridge.ts";
import { exponential } from "../exact/logarithms.ts";
import { baseHolds, contentOf, expanded, holds, lineOf } from "../forms/parts.ts";
import { signIfPositive } from "../forms/signs.ts";
import { applyFunction, fromTrait } from "../functions.ts";
import { divide, multiply, power } from "../products.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { closedForm } from "./closed-form.ts";
import { type Range, termAt } from "./range.ts";
import { byTelescoping } from "./telescoping.ts";

type Finite = Range & { readonly to: Sum };

/** The product of `k + offset`, or that of its negation if that is the one which is positive. */
function ofLine(offset: Sum, { env, from, to }: Finite): { sign: Sum; product: Sum } | undefined {
  const [first, last] = [T.add([from, offset]), T.add([to, offset])];
  const symbolic = first.filter(({ factors }) => factors.length > 0);
  const falls = symbolic.length > 0 ? signIfPositive(symbolic, env) === -1 : (T.wholeOf(last) ?? 0n) < 0n;
  const ends = falls ? [T.negate(last), T.negate(first)] : [first, last];
  const lowest = T.wholeOf(at(ends, 0)) ?? 1n;
  // Whether it comes to zero then depends on how far it goes.
  if (lowest < 0n) return undefined;
  const product = lowest === 0n ? [] : fromTrait("y 1 + gamma x gamma /", ends, env);
  return { sign: T.ratio(falls ? -1 : 1), product };
}

/** Of a power whose base or whose exponent is fixed. */
function ofPower({ base, exponent }: T.Factor, range: Finite): Sum | undefined {
  const { name, env } = range;
  if (!baseHolds(base, name)) {
    const pieces = closedForm(exponent, range);
    return pieces && applyFunction("pow", [contentOf(base), T.add(pieces.map(({ sum }) => sum))], env);
  }
  const inner = holds(exponent, name) || T.wholeOf(exponent) === 1n ? undefined : closedProduct(contentOf(base), range);
  return inner && power(inner, exponent);
}

export function closedProduct(f: Sum, range: Finite): Sum | undefined {
  const { name, env, from, to } = range;
  const bridge = new Bridge([f], env, [name]);
  const { unit, powers } = factorsOf(at(bridge.ratios, 0));
  const [constants, products, logs]: [Sum[], Sum[], Sum[]] = [[T.numberSum(unit, bridge.decimal)], [], []];
  for (const { base, times } of powers) {
    const [u, n] = [bridge.sum(base), T.ratio(times)];
    const [line, factor] = [lineOf(u, name), T.soleFactor(u)];
    const whole = factor && !line ? ofPower(factor, range) : undefined;
    if (!holds(u, name)) constants.push(power(u, n));
    else if (whole) products.push(power(whole, n));
    else if (!line) logs.push(multiply([n, applyFunction("ln", [u], env)]));
    else {
      const { sign, product } = ofLine(expanded(divide(line.offset, line.slope)), range) ?? {};
      if (!sign || !product) return undefined;
      constants.push(power(multiply([sign, line.slope]), n));
      products.push(power(product, n));
    }
  }
  const anti = byTelescoping(T.add(logs), range);
  const rest =
    anti && exponential(expanded(T.subtract(termAt(anti, T.add([to, T.UNIT]), range), termAt(anti, from, range))));
  const count = T.add([T.subtract(to, from), T.UNIT]);
  return rest && multiply([power(multiply(constants), count), ...products, rest]);
}
