/** Indefinite integrals. `integration/strategy.ts` lists the techniques. No answer is given that fails its check. */
import { fail } from "../support/errors.ts";
import { shortened } from "../support/text.ts";
import { type Expr, isRelation, sizeOf, variablesOf } from "../values/formula/expression.ts";
import { printFormula } from "../values/formula/notation/print.ts";
import { type Env, withModes } from "../values/kind.ts";
import { styleFor } from "../values/modes.ts";
import { withValuesCombined } from "./collect.ts";
import { DEFAULTS } from "./definitions.ts";
import { withPlainI } from "./derivative.ts";
import { contentOf } from "./forms/parts.ts";
import { callBase } from "./functions.ts";
import { Check } from "./integration/check.ts";
import { constantsIn, domainOf } from "./integration/domain.ts";
import { elementaryAntiderivative } from "./integration/elementary.ts";
import { laidOut } from "./integration/layout.ts";
import { Notation } from "./integration/notation.ts";
import { Scope } from "./integration/scope.ts";
import { solve } from "./integration/strategy.ts";
import { Variable } from "./integration/variable.ts";
import { writeAnswer } from "./integration/write-answer.ts";
import { termsOf, tidy } from "./simplify.ts";
import { type Sum, type Term, argumentOf, isNegative, powerOfBase, wholeOf } from "./terms.ts";
import { transform } from "./transform.ts";
import { bounded, isOverwork, tryTo } from "./work.ts";
import { write } from "./write.ts";

/** A step costs more here than among polynomials. The hardest exercises take a third of this. */
const MOST_STEPS = 200_000;

/** A long polynomial's antiderivative is long to check. */
const STEPS_TO_CHECK_A_NODE = 1000;

const JUMPS = "this antiderivative may jump where the formula does not; for a definite integral, use integrate";

function refuse(part: Expr, env: Env): never {
  const text = printFormula(part, styleFor(env.modes, "words"));
  return fail("unsupported", `cannot find an antiderivative of ${shortened(text)}; integrate gives a number`);
}

/** An arctangent jumps where its argument passes through infinity, as `tan(x / 2)` does. */
function hasJumpingArctangent(answer: Sum, scope: Scope): boolean {
  const tangents = scope.factorsIn(answer).flatMap(({ base }) => argumentOf("atan", base) ?? []);
  return scope.factorsIn(tangents).some(({ base, exponent }) => isNegative(exponent) && !scope.sign(contentOf(base)));
}

class Integral {
  private readonly notation: Notation;
  private readonly scope: Scope;

  constructor(
    private readonly expr: Expr,
    terms: Sum,
    name: string,
    private readonly env: Env,
  ) {
    const variable = new Variable(name, withModes(withPlainI(env), { angle: "rad" }));
    this.notation = new Notation(terms, variable, withPlainI(env));
    const table = domainOf(this.notation.integrand, variable, this.notation.realRoots);
    this.scope = new Scope(name, variable.env, table, { solve, open: new Set(), mayJump: false });
  }

  /** The check, if the answer passes it. */
  checked(answer: Expr): Check | undefined {
    const check = tryTo(() => new Check(answer, this.expr, this.scope.name, this.notation, this.env));
    return check?.passes(this.scope.table) ? check : undefined;
  }

  /** Whether a term can be done by itself. */
  yields(term: Term): boolean {
    return this.scope.integrate(this.notation.read([term])) !== undefined;
  }

  byRules(): Expr | undefined {
    const { notation, scope, env } = this;
    const answer = scope.integrate(notation.integrand);
    const shown = answer && this.written(answer);
    const check = shown && this.checked(shown);
    if (!check) return undefined;
    if (scope.search.mayJump || hasJumpingArctangent(answer, scope)) env.note("antiderivative-jumps", JUMPS);
    return this.forAnySigns(answer, shown, check);
  }

  private written(answer: Sum): Expr {
    return writeAnswer(laidOut(answer, this.notation, this.scope), this.scope);
  }

  /** The rules take symbolic constants to be positive. Where that matters, `abs(a)` may mend it, as in `asin(x / a)`. */
  private forAnySigns(answer: Sum, shown: Expr, check: Check): Expr {
    const { notation, scope, env } = this;
    const symbols = constantsIn(notation.integrand, scope).filter(
      ({ expr }) => expr.type === "variable" && !DEFAULTS.has(expr.name),
    );
    const failures = symbols
      .map((base) => ({ base, table: domainOf(notation.integrand, scope, notation.realRoots, base) }))
      .filter(({ table }) => check.failsIn(table));
    if (failures.length === 0) return shown;
    const sized = transform(answer, scope.env, ({ base, exponent }) =>
      failures.some((failure) => failure.base.key === base.key) && (wholeOf(exponent) ?? 1n) % 2n !== 0n
        ? powerOfBase(callBase("abs", [powerOfBase(base)]), exponent)
        : undefined,
    );
    const mended = this.written(sized);
    const second = this.checked(mended);
    if (second && !failures.some(({ table }) => second.failsIn(table))) return mended;
    const names = failures.flatMap(({ base }) => [...variablesOf(base.expr)]);
    env.note("assumes-positive", `this antiderivative takes ${names.join(" and ")} to be positive`);
    return shown;
  }
}

/** Without a constant of integration. */
export function antiderivative(expr: Expr, name: string, env: Env): Expr {
  if (isRelation(expr)) fail("type", "needs a formula, not an equation");
  const plain = withPlainI(env);
  const terms = termsOf(withValuesCombined(expr, plain), plain, "collected") ?? refuse(expr, env);
  const raw = elementaryAntiderivative(expr, name, plain);
  const elementary = raw && (env.modes.simplify === "none" ? raw : tidy(raw, plain));
  let culprit = expr;
  const work = (): Expr | undefined => {
    const integral = new Integral(expr, terms, name, env);
    if (elementary && integral.checked(elementary)) return elementary;
    for (const term of terms) {
      culprit = write([term]);
      if (!integral.yields(term)) break;
      culprit = expr;
    }
    return integral.byRules();
  };
  const steps = MOST_STEPS + STEPS_TO_CHECK_A_NODE * (elementary ? sizeOf(elementary) : 0);
  try {
    return bounded(steps, work) ?? refuse(culprit, env);
  } catch (thrown) {
    if (isOverwork(thrown)) refuse(culprit, env);
    throw thrown;
  }
}
