/** Whether an answer's derivative is the integrand, all over the domain. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { type Expr, apply, fold, number, variable, variablesOf } from "../../values/formula/expression.ts";
import { saveFormula } from "../../values/formula/saved.ts";
import { type Env, withContext } from "../../values/kind.ts";
import { asComplex } from "../../values/kinds/complex.ts";
import { derivative, withPlainI } from "../derivative.ts";
import { NOWHERE, type Point, agree, freeNames, numberAt, settledAt } from "../samples.ts";
import { termsOf } from "../simplify.ts";
import { type Sum, variableBase } from "../terms.ts";
import type { Notation } from "./notation.ts";
import { firstOf } from "./scope.ts";
import type { Table } from "./table.ts";

const DIGITS = 25;

/** Of the points where rough values differ, this many are worked out with all those digits. */
const DOUBTFUL_POINTS = 6;

/** Of the integrand's usual size, or of its value where that is larger. */
const ROUGH_TOLERANCE = 1e-8;

/** `sign` has no slope of its own. Units are left off, and an unknown `f(a)` becomes a variable. */
function checkable(root: Expr, name: string, env: Env): Expr {
  const standIn = (expr: Expr): Expr => variable(`#${JSON.stringify(saveFormula(expr))}`);
  return fold<Expr>(root, (expr, args) => {
    if (expr.type === "variable" || (expr.type === "constant" && asComplex(expr.value, env))) return expr;
    if (expr.type === "constant") return number(numberAt(expr, NOWHERE, env)?.re ?? R.ONE);
    if (expr.word === "sign") return apply("div", [apply("abs", args), at(args, 0)]);
    const isUnknown = env.findFunction(expr.word)?.arity !== args.length && !variablesOf(expr).has(name);
    return isUnknown ? standIn(expr) : apply(expr.word, args);
  });
}

/** Undefined where either has no value that more digits agree on. */
function isEqualAt(a: Expr, b: Expr, point: Point, usual: number, env: Env): boolean | undefined {
  const fine = withContext(env, R.nearest(DIGITS));
  const [z, w] = [numberAt(a, point, fine), numberAt(b, point, fine)];
  if (!z || !w) return undefined;
  const error = C.sub(z, w, fine);
  if (C.isZero(error) || C.magnitude(error) < Math.max(C.magnitude(z), Math.log10(usual)) - DIGITS + 8) return true;
  const settled = settledAt(apply("sub", [a, b]), point, env);
  return settled && C.isZero(settled);
}

/** The derivative is taken of the answer as it will be shown, by the code of `deriv` and in the user's angle mode. */
export class Check {
  private readonly f: Expr;
  private readonly slope: Expr;
  private readonly roughSlope: Sum | undefined;

  constructor(
    answer: Expr,
    integrand: Expr,
    private readonly name: string,
    private readonly notation: Notation,
    private readonly env: Env,
  ) {
    this.f = checkable(integrand, name, env);
    this.slope = derivative(checkable(answer, name, env), name, env);
    const collected = termsOf(this.slope, withPlainI(env), "collected");
    this.roughSlope = collected && notation.read(collected);
  }

  /** The table's points by what rough values say of them. Those that differ come before those that have no value. */
  private sorted(table: Table): { sure: number[]; doubtful: number[]; usual: number } {
    const wanted = table.values(this.notation.integrand);
    const found = this.roughSlope ? table.values(this.roughSlope) : [];
    const usual = Math.min(1, wanted.map(Math.abs).sort((a, b) => a - b)[table.size >> 1] ?? 1);
    const errors = wanted.map((value, row) => Math.abs((found[row] ?? NaN) - value) / Math.max(Math.abs(value), usual));
    const rows = (test: (error: number) => boolean): number[] =>
      errors.flatMap((error, row) => (test(error) ? [row] : []));
    const doubtful = [...rows((error) => error > ROUGH_TOLERANCE), ...rows(Number.isNaN)];
    return { sure: rows((error) => error <= ROUGH_TOLERANCE), doubtful, usual };
  }

  private isEqualIn(table: Table, row: number, usual: number): boolean | undefined {
    const valueOf = (name: string): Real => R.of(table.given.get(variableBase(name).key)?.[row] ?? 1);
    const point = new Map(freeNames([this.f, this.slope], this.env).map((name) => [name, valueOf(name)]));
    return isEqualAt(this.f, this.slope, point, usual, this.env);
  }

  /** Rough values cover every point. The calculator's own arithmetic confirms one, and decides where they differ. */
  passes(table: Table): boolean {
    if (table.size === 0) return agree(this.f, this.slope, this.env, { signed: [this.name] });
    const { sure, doubtful, usual } = this.sorted(table);
    const verdict = (row: number): boolean | undefined => this.isEqualIn(table, row, usual);
    const verdicts = [firstOf(sure, verdict), ...doubtful.slice(0, DOUBTFUL_POINTS).map(verdict)];
    return verdicts.includes(true) && !verdicts.includes(false);
  }

  /** A quicker look, for other signs of the symbolic constants. */
  failsIn(table: Table): boolean {
    const { doubtful, usual } = this.sorted(table);
    return doubtful.slice(0, 2).some((row) => this.isEqualIn(table, row, usual) === false);
  }
}
