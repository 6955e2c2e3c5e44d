/**
 * Polynomials, elementary functions of a linear argument, and some products of the two. The text of these answers is
 * released, such as `ln(x)` for `1 / x`, so they are found apart from the rules and are not laid out anew.
 */
import * as Q from "../../numeric/arithmetic/rational.ts";
import { at } from "../../support/arrays.ts";
import { attempt, fail } from "../../support/errors.ts";
import { type Expr, apply, argsOf, joinChain, variable, variablesOf, wordOf } from "../../values/formula/expression.ts";
import type { Env } from "../../values/kind.ts";
import { derivative, fromTemplate } from "../derivative.ts";
import { builtInCalled } from "../functions.ts";
import { termsOf, tidy } from "../simplify.ts";
import { EULER, type Factor, type Sum, type Term, powerOfBase, ratio, rationalOf, termOf, wholeOf } from "../terms.ts";
import { isSumBase, transform } from "../transform.ts";
import { familyOf } from "../trigonometry/families.ts";
import { write } from "../write.ts";

/** Integrating these again and again leads to nothing harder, so a power of the variable can be taken off by parts. */
const REPEATING = new Set(["sin", "cos", "sinh", "cosh"]);

/** These are left to the rules, whose logarithms are real. */
const RECIPROCALS = ["cot", "sec", "csc", "acot", "asec", "acsc"];

const MOST_PARTS = 100n;
const LOW_POWER = 4n;

const productOf = (factors: readonly Factor[]): Expr => write([termOf(Q.ONE, false, factors)]);

class Integrator {
  private readonly x: Expr;

  constructor(
    private readonly name: string,
    private readonly env: Env,
  ) {
    this.x = variable(name);
  }

  integrate(expr: Expr, how: "collected" | "expanded" = "collected"): Expr {
    const terms = termsOf(expr, this.env, how) ?? this.refuse();
    const parts = terms.map((term) => {
      const known = this.ofTerm(term);
      return known ?? (how === "collected" ? this.integrate(write([term]), "expanded") : this.refuse());
    });
    return parts.length === 0 ? write([]) : joinChain(parts.map((operand) => ({ word: "add", operand })));
  }

  private refuse(): never {
    return fail("unsupported", "not an elementary form");
  }

  private depends(expr: Expr): boolean {
    return variablesOf(expr).has(this.name);
  }

  private varies({ base, exponent }: Factor): boolean {
    return this.depends(base.expr) || this.depends(write(exponent));
  }

  private isVariable({ base }: Factor): boolean {
    return base.expr.type === "variable" && base.expr.name === this.name;
  }

  private template(template: string, ...args: Expr[]): Expr {
    return fromTemplate(template, args, this.env);
  }

  /** Whether the term varies only by a factor of the variable itself. */
  private isMultiple({ factors }: Term): boolean {
    return factors.every(
      (factor) => !this.varies(factor) || (this.isVariable(factor) && wholeOf(factor.exponent) === 1n),
    );
  }

  /** The `a` of `a x + b`, if the formula has that form. */
  private slopeOf(expr: Expr): Expr | undefined {
    const slope: Term[] = [];
    for (const term of termsOf(expr, this.env, "expanded") ?? []) {
      if (!term.factors.some((factor) => this.varies(factor))) continue;
      if (!this.isMultiple(term)) return undefined;
      slope.push(this.constantPart(term));
    }
    return slope.length === 0 ? undefined : write(slope);
  }

  private constantPart({ coefficient, decimal, factors }: Term): Term {
    return termOf(
      coefficient,
      decimal,
      factors.filter((factor) => !this.varies(factor)),
    );
  }

  private ofTerm(term: Term): Expr | undefined {
    const varying = term.factors.filter((factor) => this.varies(factor));
    const [first, second, third] = varying;
    const primitive = !first ? this.x : !second ? this.ofFactor(first) : !third && this.byParts(varying);
    return primitive ? apply("mult", [write([this.constantPart(term)]), primitive]) : undefined;
  }

  private ofFactor(factor: Factor): Expr | undefined {
    const { base, exponent } = factor;
    const degree = write(exponent);
    if (!this.depends(base.expr)) {
      return this.overSlope(degree, this.template(base === EULER ? "x" : "x y ln /", productOf([factor]), base.expr));
    }
    if (this.depends(degree)) return undefined;
    const word = wordOf(base.expr);
    if (familyOf(word, RECIPROCALS)) return undefined;
    const [fn, times] = [builtInCalled(word, argsOf(base.expr), this.env), wholeOf(exponent)];
    const known = times === 1n ? fn?.antiderivative : fn?.powerAntiderivatives?.[String(times)];
    if (known) return this.overSlope(at(argsOf(base.expr), 0), this.template(known, at(argsOf(base.expr), 0)));
    const ofPower = this.template(wholeOf(exponent) === -1n ? "x ln" : "x y 1 + ^ y 1 + /", base.expr, degree);
    // A plain multiple of a sum is better integrated term by term.
    const isPlainSum = base.content !== undefined && wholeOf(exponent) === 1n;
    return isPlainSum ? undefined : (this.overSlope(base.expr, ofPower) ?? this.ofQuadratic(base.expr, exponent));
  }

  private overSlope(argument: Expr, primitive: Expr): Expr | undefined {
    const slope = this.slopeOf(argument);
    return slope && apply("div", [primitive, slope]);
  }

  /** `1 / (a x^2 + c)` and `1 / sqrt(c - a x^2)`, for positive numbers a and c. */
  private ofQuadratic(quadratic: Expr, exponent: Sum): Expr | undefined {
    const [free, square, other] = termsOf(quadratic, this.env, "expanded") ?? [];
    const [factor, further] = square?.factors ?? [];
    if (!free || !square || other || !factor || further || free.factors.length > 0) return undefined;
    if (!this.isVariable(factor) || wholeOf(factor.exponent) !== 2n || free.coefficient.num < 0n) return undefined;
    const { num, den } = rationalOf(exponent) ?? Q.ZERO;
    const args = [this.x, write([termOf(Q.abs(square.coefficient), square.decimal, [])]), write([free])];
    const [scaled, opensUp] = ["x y z / sqrt *", square.coefficient.num > 0n];
    if (num !== -1n) return undefined;
    if (den === 1n && opensUp) return this.template(`${scaled} atan per-angle y z * sqrt /`, ...args);
    return den === 2n
      ? this.template(`${scaled} ${opensUp ? "asinh" : "asin per-angle"} y sqrt /`, ...args)
      : undefined;
  }

  /** A whole power of the variable, times an exponential, a wave or `ln(a x)`. */
  private byParts(factors: readonly Factor[]): Expr | undefined {
    const power = factors.find((factor) => this.isVariable(factor));
    const other = factors.find((factor) => !this.isVariable(factor));
    const degree = power && wholeOf(power.exponent);
    if (!power || !other || !degree || degree < 0n || degree > MOST_PARTS) return undefined;
    const word = wholeOf(other.exponent) === 1n ? wordOf(other.base.expr) : "";
    const [argument = []] = other.base.args ?? [];
    const isLogarithm = word === "ln" && argument.length === 1 && this.isMultiple(at(argument, 0));
    if (!isLogarithm && !REPEATING.has(word) && this.depends(other.base.expr)) return undefined;
    const [differentiated, integrated] = isLogarithm ? [other, power] : [power, other];
    const [u, v] = [productOf([differentiated]), this.ofFactor(integrated)];
    if (!v) return undefined;
    const rest = tidy(apply("mult", [derivative(u, this.name, this.env), v]), this.env);
    return apply("sub", [apply("mult", [u, v]), this.integrate(rest)]);
  }
}

/** The same form with no high power of a sum. What fails for that is not worth multiplying out in full. */
function inMiniature(expr: Expr, env: Env): Expr | undefined {
  const terms = termsOf(expr, env, "collected") ?? [];
  const small = transform(terms, env, ({ base, exponent }) =>
    isSumBase(base) && (wholeOf(exponent) ?? 0n) > LOW_POWER ? powerOfBase(base, ratio(LOW_POWER)) : undefined,
  );
  return small === terms ? undefined : write(small);
}

export function elementaryAntiderivative(expr: Expr, name: string, env: Env): Expr | undefined {
  const integrator = new Integrator(name, env);
  const small = inMiniature(expr, env);
  const found = (f: Expr): Expr | undefined => attempt(() => integrator.integrate(f));
  return small && !found(small) ? undefined : found(expr);
}
