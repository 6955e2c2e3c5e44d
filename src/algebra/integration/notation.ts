/** The rules work in radians, with few functions. This puts an integrand so, and its answer back as the user writes. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { withE } from "../exact/form.ts";
import { spellsE, splitLogarithm } from "../exact/logarithms.ts";
import { contentOf } from "../forms/parts.ts";
import { applyFunction, builtInCalled, callBase, degree, fromTrait, isEuler } from "../functions.ts";
import { divide, multiply, power } from "../products.ts";
import { type Base, EULER, type Factor, type Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { grouped, multipliedOut, numberOf, productOf, transform, withoutBrackets } from "../transform.ts";
import { familyOf, withQuotients } from "../trigonometry/families.ts";
import { byRightTriangles, bySquare } from "../trigonometry/pythagoras.ts";
import type { Variable } from "./variable.ts";

/** `ln(2) + ln(5)` is `ln(10)`. */
function asOneLogarithm(sum: Sum, env: Env): Sum {
  const numbers = sum.map((term) => T.argumentOf("ln", T.soleBase([{ ...term, coefficient: Q.ONE }])));
  if (sum.length < 2 || !numbers.every((n) => n && T.rationalOf(n)) || sum.some((term) => term.coefficient.den !== 1n))
    return sum;
  return applyFunction("ln", [multiply(sum.map((term, index) => power(numbers[index] ?? [], numberOf(term))))], env);
}

export class Notation {
  /** Set if the integrand has an odd root that is real for negative numbers, as `cbrt` is. */
  realRoots = false;
  readonly integrand: Sum;
  /** The calls, such as `asec(x)`, that became one other call, by that call's key. */
  private readonly renamed = new Map<string, Base>();
  /** The logarithms that come from powers such as `2^x`. */
  private readonly powerBases = new Set<string>();
  /** Then `4^x` is seen as `2^(2 x)`. */
  private readonly hasSeveralBases: boolean;

  /** `variable` is in radians, and `env` in the user's angle mode. */
  constructor(
    private readonly original: Sum,
    private readonly variable: Variable,
    private readonly env: Env,
  ) {
    const bases = variable.factorsIn(original).filter(({ base }) => base.content && T.rationalOf(base.content));
    this.hasSeveralBases = new Set(bases.map(({ base }) => base.key)).size > 1;
    this.integrand = this.read(original);
  }

  read(sum: Sum): Sum {
    const { env } = this.variable;
    const defined = (part: Sum): Sum =>
      transform(part, env, (factor) => this.defined(factor, defined), withoutBrackets);
    return byRightTriangles(defined(this.inAngleUnit(sum, env, this.env)), env);
  }

  written(answer: Sum): Sum {
    const { env } = this.variable;
    const restored = transform(
      answer,
      env,
      (factor, within) => this.restored(factor, within),
      (sum) => (this.hasSeveralBases ? asOneLogarithm(sum, env) : sum),
    );
    const converted = this.inAngleUnit(withQuotients(restored, env), this.env, env);
    return spellsE(this.original, this.env) ? withE(converted, this.env) : converted;
  }

  /** For the angle mode of `env`, from that of `former`. */
  private inAngleUnit(sum: Sum, env: Env, former: Env): Sum {
    if (env.modes.angle === former.modes.angle) return sum;
    const scale = divide(degree(env), degree(former));
    return transform(sum, env, ({ base, exponent }, within) => {
      const word = wordOf(base.expr);
      const [angle, args] = [env.findFunction(word)?.angle, base.args];
      if (!angle || !args) return undefined;
      const scaled = (arg: Sum): Sum =>
        angle === "argument" ? multipliedOut(multiply([within(arg), scale])) : within(arg);
      const call = applyFunction(word, args.map(scaled), env);
      return power(angle === "result" ? divide(call, scale) : call, within(exponent));
    });
  }

  private defined(factor: Factor, within: (part: Sum) => Sum): Sum | undefined {
    const [{ base }, { env }] = [factor, this.variable];
    const word = wordOf(base.expr);
    if (base === EULER) return undefined;
    if (isEuler(base, env)) return power(T.powerOfBase(EULER), within(factor.exponent));
    if (this.variable.varies(factor.exponent)) {
      const u = within(contentOf(base));
      const logarithm = (this.hasSeveralBases ? splitLogarithm(u, env) : undefined) ?? applyFunction("ln", [u], env);
      for (const { base: call } of logarithm.flatMap((term) => term.factors)) this.powerBases.add(call.key);
      return power(T.powerOfBase(EULER), multipliedOut(multiply([within(factor.exponent), logarithm])));
    }
    if (!base.args || !builtInCalled(word, base.args, env)) return undefined;
    const args = base.args.map(within);
    const [u = [], degree = []] = args;
    if (word === "root") {
      this.realRoots ||= (T.wholeOf(degree) ?? 0n) % 2n !== 0n;
      return within(power(u, divide(factor.exponent, degree)));
    }
    const definition = env.findFunction(word)?.definition;
    if (definition === undefined || familyOf(word, ["sin", "cos"])) return undefined;
    const value = within(fromTrait(definition, args, env));
    const call = T.soleBase(value);
    if (call?.args) this.renamed.set(call.key, callBase(word, args));
    return familyOf(word, ["asin", "acos", "atan"]) ? undefined : power(value, within(factor.exponent));
  }

  private restored({ base, exponent }: Factor, within: (part: Sum) => Sum): Sum | undefined {
    const [name, q] = [this.renamed.get(base.key), T.rationalOf(exponent)];
    if (name) return T.powerOfBase(name, exponent);
    if (base === EULER) return this.asPowers(within(exponent));
    if (T.argumentOf("sign", base)) return bySquare({ base, exponent }, base, T.UNIT);
    if (!this.realRoots || !q || q.den === 1n || q.den % 2n === 0n || !this.variable.baseVaries(base)) return undefined;
    const u = within(contentOf(base));
    return T.powerOfBase(q.den === 3n ? callBase("cbrt", [u]) : callBase("root", [u, T.ratio(q.den)]), T.ratio(q.num));
  }

  /** `exp(x ln(2))` is `2^x` again. */
  private asPowers(exponent: Sum): Sum {
    const parts = exponent.map((term) => {
      const logarithm = term.factors.find(
        ({ base, exponent: k }) => this.powerBases.has(base.key) && T.wholeOf(k) === 1n,
      );
      const u = T.argumentOf("ln", logarithm?.base);
      return { u, times: numberOf(term), rest: productOf(term.factors.filter((factor) => !u || factor !== logarithm)) };
    });
    const powers = grouped(parts, ({ u, rest }) => `${!u}${T.keyOf(rest)}`).map((like) => {
      const [{ u = T.powerOfBase(EULER), times, rest }, other] = [at(like, 0), like[1]];
      return other
        ? power(multiply(like.map((part) => power(part.u ?? u, part.times))), rest)
        : power(u, multiply([times, rest]));
    });
    return multiply(powers);
  }
}
