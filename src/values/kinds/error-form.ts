import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { CalcError, attempt, fail } from "../../support/errors.ts";
import { NUMBER, UNSIGNED, formatReal, typesetNumber } from "../format-real.ts";
import { type Env, type Kind, type MathFunction, numerically, onBoth, withContext } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Builder, buildSlope } from "../slopes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { asReal, real } from "./real.ts";

export interface Uncertain {
  readonly mean: Real;
  readonly sigma: Real;
}

export class ErrorFormValue extends Value<Uncertain> {
  get kind(): string {
    return "errorform";
  }

  get abilities(): Abilities {
    return { units: true, formula: true, cell: true, uncertain: true };
  }

  get noun(): string {
    return "an error form";
  }

  show(style: Style): string {
    return `${formatReal(this.value.mean, style)}+/-${formatReal(this.value.sigma, style)}`;
  }

  override tex(style: Style): Typeset {
    return { text: typesetNumber(this.show(style)).replace("+/-", " \\pm "), binds: "sum" };
  }

  override parts(): Value[] {
    return [real(this.value.mean), real(this.value.sigma)];
  }

  fields(): Record<string, Json> {
    return { mean: formatReal(this.value.mean, PLAIN), sigma: formatReal(this.value.sigma, PLAIN) };
  }
}

export function errorForm(mean: Real, sigma: Real): ErrorFormValue {
  return new ErrorFormValue({ mean: R.checkRange(mean), sigma: R.checkRange(sigma.abs()) });
}

function asUncertain(value: Value, env: Env): Uncertain | undefined {
  if (value instanceof ErrorFormValue) return value.value;
  const mean = asReal(value, env);
  return mean && { mean, sigma: R.ZERO };
}

/** For a slope that has no closed form. It is right to two thirds of the digits. */
function centralDifference(f: (x: Real) => Real | undefined, x: Real, context: R.Context): Real | undefined {
  const step = R.powerOfTen(R.exponent(x) - Math.ceil(context.digits / 3));
  const [after, before] = [f(R.add(x, step, R.EXACT)), f(R.sub(x, step, R.EXACT))];
  return after && before && R.div(R.sub(after, before, R.EXACT), R.add(step, step, R.EXACT), context);
}

/** Far into a tail, a step of the slope's formula can leave the range of reals though the function does not. */
function inRange<T>(first: () => T, second: () => T): T {
  try {
    return first();
  } catch (thrown) {
    if (thrown instanceof CalcError && thrown.code === "limit") return second();
    throw thrown;
  }
}

/** First-order propagation, taking the arguments to be independent. */
function lift(fn: MathFunction, args: readonly Value[], callerEnv: Env): Value | undefined {
  const env = numerically(callerEnv);
  const forms = args.map((arg) => asUncertain(arg, env));
  const { slopes } = fn;
  if (!slopes || !forms.every((form) => form !== undefined)) return undefined;
  const means = forms.map((form) => real(form.mean));
  const mean =
    asReal(fn.call(means, env), env) ?? fail("domain", "the result is complex, which an error form cannot be");

  const wide = withContext(env, R.guarded(env));
  const builder: Builder<Value> = {
    number: (digits) => real(R.of(digits)),
    call: (inner, parts) => inner.call(parts, wide),
  };
  const contributions = forms.map(({ mean: x, sigma }, index) => {
    if (sigma.isZero()) return sigma;
    const template = slopes[index];
    const at = (moved: Real): Real | undefined => asReal(fn.call(means.with(index, real(moved)), wide), wide);
    const byDifference = (): Real | undefined => centralDifference(at, x, wide);
    const byTemplate = (words: string): Real | undefined => asReal(buildSlope(words, means, builder, wide), wide);
    const slope = attempt(() =>
      template === undefined ? byDifference() : inRange(() => byTemplate(template), byDifference),
    );
    return R.mul(slope ?? fail("domain", "the function has no slope there to carry the error"), sigma, wide);
  });
  return errorForm(mean, R.norm(contributions, env));
}

const LITERAL = new RegExp(String.raw`^(${NUMBER})(?:\+/-|±)(${UNSIGNED})$`);

export const errorFormKind: Kind<Uncertain> = {
  read(text) {
    const [, mean, sigma] = LITERAL.exec(text) ?? [];
    return mean && sigma ? errorForm(R.parse(mean), R.parse(sigma)) : undefined;
  },
  pattern: String.raw`-?${UNSIGNED}(?:\+/-|±)${UNSIGNED}`,
  from: asUncertain,
  compare: onBoth(asUncertain, (a, b) => a.mean.cmp(b.mean)),
  equals: onBoth(asUncertain, (a, b) => a.mean.eq(b.mean) && a.sigma.eq(b.sigma)),
  lift,
  liftsBy: "slopes",
};
