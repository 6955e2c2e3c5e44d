/** Changing a collected form at any depth. */
import { at } from "../support/arrays.ts";
import { sizeOf } from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { rebuilt } from "./functions.ts";
import { distribute, multiply, power } from "./products.ts";
import { type Base, type Factor, type Sum, type Term } from "./terms.ts";
import * as T from "./terms.ts";
import { write } from "./write.ts";

/** Gives what a factor becomes, or undefined to have its parts changed. `within` changes a part. */
export type Change = (factor: Factor, within: (part: Sum) => Sum) => Sum | undefined;

export const sumOf = ({ base, exponent }: Factor): Sum => multiply([T.powerOfBase(base, exponent)]);
export const productOf = (factors: readonly Factor[]): Sum => multiply(factors.map(sumOf));
export const numberOf = ({ coefficient, decimal }: Term): Sum => T.numberSum(coefficient, decimal);

export const isSumBase = ({ content }: Base): boolean => content !== undefined && content.length > 1;

/** With every product and whole power of a sum multiplied out. */
export const multipliedOut = (sum: Sum): Sum => T.add(sum.map((term) => distribute([term])));

/** A number times a lone sum goes into it. */
function opened(term: Term): Sum {
  const [only, other] = term.factors;
  const content = only && !other && T.wholeOf(only.exponent) === 1n ? only.base.content : undefined;
  if (!content) return [term];
  return T.scale(content, term.coefficient).map((inner) => ({ ...inner, decimal: inner.decimal || term.decimal }));
}

export const withoutBrackets = (sum: Sum): Sum => T.add(sum.map(opened));

/** The same sum, by identity, if nothing changes. `finish` sees each sum once its factors are done, innermost first. */
export function transform(root: Sum, env: Env, change: Change, finish = (sum: Sum): Sum => sum): Sum {
  const ofParts = ({ base, exponent }: Factor): Sum | undefined => {
    const parts = base.content ? [base.content] : (base.args ?? []);
    const [changed, times] = [parts.map(within), within(exponent)];
    if (times === exponent && changed.every((part, index) => part === parts[index])) return undefined;
    const next = (part: Sum): Sum => changed[parts.indexOf(part)] ?? part;
    return power(rebuilt(base, next, env), times);
  };
  const ofTerm = (term: Term): Sum | undefined => {
    const changed = term.factors.map((factor) => change(factor, within) ?? ofParts(factor));
    if (changed.every((sum) => !sum)) return undefined;
    const kept = term.factors.filter((_, index) => !changed[index]);
    const rest = [T.termOf(term.coefficient, term.decimal, kept)];
    return multiply([rest, ...changed.filter((sum) => sum !== undefined)]).flatMap(opened);
  };
  function within(sum: Sum): Sum {
    if (T.rationalOf(sum)) return sum;
    const terms = sum.map(ofTerm);
    return finish(terms.every((term) => !term) ? sum : T.add(sum.map((term, index) => terms[index] ?? [term])));
  }
  return within(root);
}

/** Changes each sum, innermost first. */
export const transformSums = (root: Sum, env: Env, finish: (sum: Sum) => Sum): Sum =>
  transform(root, env, () => undefined, finish);

/** Puts a value in for each of some bases, given by their keys. */
export function replaced(sum: Sum, values: ReadonlyMap<string, Sum>, env: Env): Sum {
  return transform(sum, env, ({ base, exponent }, within) => {
    const value = values.get(base.key);
    return value && power(value, within(exponent));
  });
}

/** The items of each key, in the order of their first ones. */
export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The first of each key. */
export const distinct = <Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] =>
  grouped(items, keyOf).flatMap((like) => like.slice(0, 1));

/** The first of those that are shortest when written. */
export function briefest(forms: readonly Sum[]): Sum {
  const different = distinct(forms, T.keyOf);
  const sizes = different.length > 1 ? different.map((form) => sizeOf(write(form))) : [0];
  return at(different, sizes.indexOf(Math.min(...sizes)));
}
