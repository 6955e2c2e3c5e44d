/** Puts the constants of a formula in their exact forms, wherever in it they stand. */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { applyFunction, builtInCalled, fromTrait, isEuler, rebuilt } from "../functions.ts";
import { distribute, mapFactors, multiply, power } from "../products.ts";
import { signOf } from "../samples.ts";
import { type Base, EULER, type Factor, IMAGINARY, PI, type Sum, type Term } from "../terms.ts";
import * as T from "../terms.ts";
import { write } from "../write.ts";
import { exponential, isPositive, spellsE, splitLogarithm } from "./logarithms.ts";
import { isSurd, surdForm } from "./surds.ts";

const isClosed = (sum: Sum): boolean => !T.someBase(sum, (base) => base.expr.type !== "call" && !isNumber(base));
const isNumber = (base: Base): boolean => base === IMAGINARY || base.content !== undefined;

/** Of a number in exact form whose terms are plainly real or imaginary. */
function partsOf(z: Sum): { re: Sum; im: Sum } | undefined {
  const isReal = (term: Term): boolean => term.factors.every(isPositive);
  const rest = z.filter((term) => !isReal(term));
  const im = distribute(rest, T.negate(T.powerOfBase(IMAGINARY)));
  return im.every(isReal) ? { re: z.filter(isReal), im } : undefined;
}

class Exact {
  constructor(
    private readonly env: Env,
    private readonly splitsLogarithms: boolean,
  ) {}

  readonly of = (sum: Sum): Sum => {
    const mapped = mapFactors(sum, (factor) => this.ofFactor(factor));
    return T.add(mapped.map((term) => this.withSurdsJoined(term)));
  };

  private withSurdsJoined({ coefficient, decimal, factors }: Term): Sum {
    const isNumeric = ({ base, exponent }: Factor): boolean => isSurd(T.powerOfBase(base, exponent));
    const number = surdForm([T.termOf(coefficient, decimal, factors.filter(isNumeric))]) ?? [];
    const others = factors.filter((factor) => !isNumeric(factor));
    return multiply([number, [T.termOf(Q.ONE, false, others)]]);
  }

  private ofFactor(factor: Factor): Sum {
    const exponent = this.of(factor.exponent);
    if (isEuler(factor.base, this.env)) return exponential(exponent);
    const base = this.ofCall(factor.base) ?? rebuilt(factor.base, this.of, this.env);
    const [term, q] = [T.soleTerm(base), T.rationalOf(exponent)];
    if (q?.den === 2n && isSurd(base) && !this.env.variables.has("i") && signOf(write(base), this.env) === -1) {
      return multiply([power(T.negate(base), exponent), power(T.powerOfBase(IMAGINARY), T.ratio(q.num))]);
    }
    if (!term || !q || term.coefficient.num < 0n || !term.factors.every(isPositive)) return power(base, exponent);
    const isRoot = ({ base, exponent }: Factor): boolean => base !== PI || T.wholeOf(exponent) !== 1n;
    if (!term.factors.some(isRoot)) return power(base, exponent);
    const raised = term.factors.map((inner) => power(T.powerOfBase(inner.base), T.scale(inner.exponent, q)));
    return multiply([power(T.numberSum(term.coefficient, term.decimal), exponent), ...raised]);
  }

  /** Of a function of constants. */
  private ofCall(base: Base): Sum | undefined {
    const args = base.args?.map(this.of);
    if (!args) return undefined;
    const word = wordOf(base.expr);
    return (
      (builtInCalled(word, args, this.env) && args.every(isClosed) ? this.valueOf(word, args) : undefined) ??
      applyFunction(word, args, this.env)
    );
  }

  private valueOf(word: string, args: readonly Sum[]): Sum | undefined {
    const [u = [], v = []] = args;
    if (word === "ln") {
      const split = splitLogarithm(u, this.env);
      return split && (this.splitsLogarithms || !T.someBase(split, (base) => !!base.args)) ? split : undefined;
    }
    const z = partsOf(u);
    const value = z && this.ofParts(word, z, T.wholeOf(v));
    if (value) return this.of(value);
    const definition = this.env.findFunction(word)?.definition;
    if (definition === undefined) return undefined;
    const defined = new Exact(this.env, true).of(fromTrait(definition, args, this.env));
    return isSurd(defined) ? defined : undefined;
  }

  private ofParts(word: string, { re, im }: { re: Sum; im: Sum }, degree: bigint | undefined): Sum | undefined {
    if (word === "re" || word === "im") return word === "re" ? re : im;
    if (word === "conj") return T.subtract(re, distribute(im, T.powerOfBase(IMAGINARY)));
    if (word === "arg") return this.angleOf(re, im);
    if (im.length > 0)
      return word === "abs" ? power(T.add([distribute(re, re), distribute(im, im)]), T.HALF) : undefined;
    const sign = ["abs", "sign", "root"].includes(word) ? signOf(write(re), this.env) : undefined;
    if (!sign) return undefined;
    const [unit, size] = [T.ratio(sign), T.scale(re, Q.of(BigInt(sign)))];
    if (word !== "root") return word === "abs" ? size : unit;
    return degree && (sign > 0 || degree % 2n !== 0n) ? multiply([unit, power(size, T.ratio(1, degree))]) : undefined;
  }

  private angleOf(re: Sum, im: Sum): Sum | undefined {
    const angle = applyFunction("atan2", [im, re], this.env);
    return T.someBase(angle, (base) => !!base.args) ? undefined : angle;
  }
}

/** With `exp(u)` written as `e^u`. */
export function withE(sum: Sum, env: Env): Sum {
  const change = (part: Sum): Sum => (T.someBase(part, (base) => base === EULER) ? withE(part, env) : part);
  const e = T.powerOfBase(T.variableBase("e"));
  return mapFactors(sum, ({ base, exponent }) =>
    power(base === EULER ? e : rebuilt(base, change, env), change(exponent)),
  );
}

/** Whether there is anything in it for `exactForms` to work on. */
export function hasConstants(sum: Sum, env: Env): boolean {
  const isConstant = (base: Base): boolean =>
    isEuler(base, env) || base === IMAGINARY || (base !== PI && isClosed(T.powerOfBase(base)));
  return T.someBase(sum, isConstant);
}

/** With the logarithms of numbers as they are, and split into those of primes. */
export function exactForms(sum: Sum, env: Env): Sum[] {
  const splits = T.someBase(sum, (base) => wordOf(base.expr) === "ln") ? [false, true] : [false];
  const forms = splits.map((split) => new Exact(env, split).of(sum));
  return spellsE(sum, env) ? forms.map((form) => withE(form, env)) : forms;
}
