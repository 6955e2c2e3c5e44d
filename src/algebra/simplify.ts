/**
 * Simplifying and expanding. mathjs's `simplify` is not used: it works in doubles, so `2^100` and `x + 1e-20 x` lose
 * digits, and it takes `(x^2)^(1/2)` for `x` and `0/0` for 0.
 */
import { at } from "../support/arrays.ts";
import { CalcError, attempt } from "../support/errors.ts";
import {
  type Expr,
  apply,
  argsOf,
  columnsOf,
  fold,
  isRelation,
  sizeOf,
  variablesOf,
  wordOf,
} from "../values/formula/expression.ts";
import type { Env } from "../values/kind.ts";
import { Bridge } from "./bridge.ts";
import { type Collected, collect, isSum, withValuesCombined, written } from "./collect.ts";
import { DEFAULTS } from "./definitions.ts";
import { withPlainI } from "./derivative.ts";
import { exactForms, hasConstants } from "./exact/form.ts";
import { isSurd, withRootsMerged } from "./exact/surds.ts";
import { splitFraction, together } from "./fractions.ts";
import { gcd } from "./polynomials/gcd.ts";
import * as P from "./polynomials/polynomial.ts";
import * as F from "./polynomials/ratio.ts";
import { Budget, divide } from "./products.ts";
import { type Sum, isNegative, keyOf, negate, someBase } from "./terms.ts";
import { bounded } from "./work.ts";
import { write } from "./write.ts";

/** Steps of multiplying out: for `expand`, and for seeing whether it would make a formula shorter. */
const EXPANSION_STEPS = 500_000;
const TRIAL_STEPS = 3000;

/** What the search for exact values, or for a common factor, may spend. */
const TRIAL_WORK = 200_000;

export const onEachCell = (expr: Expr, change: (cell: Expr) => Expr): Expr =>
  columnsOf(expr) === undefined ? change(expr) : apply(wordOf(expr), argsOf(expr).map(change));

/** On each side of an equation, also of those that are the cells of a matrix. */
export const onEachSide = (expr: Expr, change: (side: Expr) => Expr): Expr =>
  onEachCell(expr, (cell) => (isRelation(cell) ? apply(wordOf(cell), argsOf(cell).map(change)) : change(cell)));

const tidied = (expr: Expr, env: Env): Expr => written(collect(withValuesCombined(expr, env), env));

/** The first of those that are shortest. */
export const shortest = (forms: readonly Expr[]): Expr =>
  forms.reduce((best, form) => (sizeOf(form) < sizeOf(best) ? form : best));

/** The shortest of the collected form, the multiplied-out one, and that with a common denominator. */
function arranged(collected: Collected, env: Env): Expr {
  const plain = written(collected);
  const trials = [
    (budget: Budget) => collect(plain, env, budget),
    (budget: Budget) => (isSum(collected) ? together(collected, budget) : undefined),
  ];
  const forms = trials.map((trial) => attempt(() => written(trial(new Budget(TRIAL_STEPS)) ?? plain)) ?? plain);
  return shortest([plain, ...forms]);
}

/** What a trial gives, or nothing if it is too much work. A pole that it comes upon is an error. */
function tried<T>(trial: () => T[]): T[] {
  try {
    return bounded(TRIAL_WORK, trial);
  } catch (thrown) {
    if (thrown instanceof CalcError && thrown.code === "limit") return [];
    throw thrown;
  }
}

/** In lowest terms, if a common factor is hidden in the numerator and the denominator. */
function cancelled(sum: Sum, env: Env): Expr[] {
  const { above, below } = splitFraction(together(sum, new Budget(TRIAL_STEPS)) ?? sum);
  if (below.length < 2 && !someBase(below, (base) => (base.content?.length ?? 0) > 1)) return [];
  const bridge = new Bridge([above, below], env);
  const [top, bottom] = [at(bridge.ratios, 0), at(bridge.ratios, 1)];
  const divides = (part: Sum): boolean =>
    part.some((term) => splitFraction([term]).below.some(({ factors }) => factors.length > 0));
  const isNested = [above, below].some(
    (part) => divides(part) || someBase(part, ({ content }) => divides(content ?? [])),
  );
  if (!isNested && P.isNumber(gcd(top.num, bottom.num))) return [];
  const quotient = F.div(top, bottom);
  const turned = divide(negate(bridge.sum(quotient.num)), negate(bridge.sum(quotient.den)));
  return [bridge.write(quotient), bridge.factored(quotient), write(turned)];
}

function inExactForms(sum: Sum, env: Env): Expr[] {
  if (!hasConstants(sum, env)) return [];
  const multiplied = attempt(() => collect(write(sum), env, new Budget(TRIAL_STEPS)));
  const forms = [sum, ...(multiplied && isSum(multiplied) ? [multiplied] : [])].flatMap((form) =>
    exactForms(form, env),
  );
  return forms.filter((form) => keyOf(form) !== keyOf(sum)).map((form) => arranged(form, env));
}

const dividesBySurds = (sum: Sum): boolean =>
  sum.some(({ factors }) =>
    factors.some(
      ({ base: { content = [] }, exponent }) => content.length > 1 && isNegative(exponent) && isSurd(content),
    ),
  );

/** In `i^2 r` it is more likely a current than the imaginary unit, unless terms merge if it is that. */
function readingI(root: Expr, env: Env): Env {
  const isPowerOfI = (expr: Expr): boolean =>
    wordOf(expr) === "pow" &&
    argsOf(expr)
      .slice(0, 1)
      .some((base) => base.type === "variable" && base.name === "i");
  const hasPower = fold<boolean>(root, (expr, parts) => parts.includes(true) || isPowerOfI(expr));
  if (!hasPower || [...variablesOf(root)].every((name) => DEFAULTS.has(name))) return env;
  const [imaginary = 0, plain = 0] = [env, withPlainI(env)].map(
    (reading) => termsOf(root, reading, "collected")?.length,
  );
  return imaginary < plain ? env : withPlainI(env);
}

/** Collects like terms and cancels what plainly cancels. It is quicker than `simplify`, and leaves surds as they are. */
export const tidy = (expr: Expr, env: Env): Expr =>
  onEachSide(expr, (side) => arranged(collect(withValuesCombined(side, env), env), env));

/** The shortest form that is found, by exact values and common factors too. A number has its denominator rationalised. */
export function simplify(expr: Expr, given: Env): Expr {
  return onEachSide(expr, (side) => {
    const env = readingI(side, given);
    const collected = collect(withValuesCombined(side, env), env);
    const plain = arranged(collected, env);
    if (!isSum(collected)) return plain;
    const exact = tried(() => inExactForms(collected, env));
    const number = exact.length > 0 && isSurd(collected);
    const forms = !number ? [plain, ...exact] : dividesBySurds(collected) ? exact : [...exact, plain];
    return shortest([...forms, ...tried(() => cancelled(collected, env))]);
  });
}

/** With every constant in its exact form, even where that is no shorter: `1 / sqrt(2)` is `sqrt(2) / 2`. */
export function exactForm(expr: Expr, env: Env): Expr {
  return onEachSide(expr, (side) => {
    const collected = collect(withValuesCombined(side, env), env);
    const forms = isSum(collected) ? tried(() => exactForms(collected, env)) : [];
    return forms.length > 0 ? shortest(forms.map((form) => arranged(form, env))) : arranged(collected, env);
  });
}

export function expand(expr: Expr, given: Env): Expr {
  // Collecting first cancels `(x + 1) / (x + 1)` while it can still be seen.
  return onEachSide(expr, (side) => {
    const env = readingI(side, given);
    const expanded = collect(tidied(side, env), env, new Budget(EXPANSION_STEPS));
    const merged = isSum(expanded) ? tried(() => [write(withRootsMerged(expanded))]) : [];
    return shortest([written(expanded), ...merged]);
  });
}

/** Undefined for a formula that holds a matrix or the like. */
export function termsOf(expr: Expr, env: Env, how: "collected" | "expanded"): Sum | undefined {
  const collected = collect(expr, env, how === "expanded" ? new Budget(EXPANSION_STEPS) : undefined);
  return isSum(collected) ? collected : undefined;
}
