/** Whether an answer's derivative is the integrand, all over the domain. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { at } from "../../support/arrays.ts";
import { type Expr, apply, fold, number, variable, variablesOf, wordOf } from "../../values/formula/expression.ts";
import { saveFormula } from "../../values/formula/saved.ts";
import { type Env, withContext } from "../../values/kind.ts";
import { asComplex } from "../../values/kinds/complex.ts";
import { derivative, withPlainI } from "../derivative.ts";
import { builtInCalled } from "../functions.ts";
import { NOWHERE, type Point, agree, freeNames, numberAt, settledAt } from "../samples.ts";
import { termsOf } from "../simplify.ts";
import { type Sum, variableBase } from "../terms.ts";
import type { Notation } from "./notation.ts";
import { firstOf } from "./scope.ts";
import type { Column, Table } from "./table.ts";

const DIGITS = 25;

/** Of the points where rough values differ, this many are worked out with all those digits. */
const DOUBTFUL_POINTS = 6;

/** Further out, rounding may leave a right answer without a value. */
const NEAR = 4;

/** Of the integrand's usual size, or of its value where that is larger. */
const ROUGH_TOLERANCE = 1e-8;

/** `sign` has no slope of its own. Units are left off, and such a constant as `gcd(a, b)` becomes a variable. */
function checkable(root: Expr, name: string, env: Env): Expr {
  const standIn = (expr: Expr): Expr => variable(`#${JSON.stringify(saveFormula(expr))}`);
  return fold<Expr>(root, (expr, args) => {
    if (expr.type === "variable" || (expr.type === "constant" && asComplex(expr.value, env))) return expr;
    if (expr.type === "constant") return number(numberAt(expr, NOWHERE, env)?.re ?? R.ONE);
    if (expr.word === "sign") return apply("div", [apply("abs", args), at(args, 0)]);
    const isUnknown = args.length > 0 && !builtInCalled(expr.word, args, env)?.slopes && !variablesOf(expr).has(name);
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
  private readonly answer: Expr;
  private readonly slope: Expr;
  private readonly hasSigns: boolean;
  private readonly sums = new Map<Expr, Sum>();

  constructor(
    answer: Expr,
    integrand: Expr,
    private readonly name: string,
    private readonly notation: Notation,
    private readonly env: Env,
  ) {
    this.f = checkable(integrand, name, env);
    this.answer = checkable(answer, name, env);
    this.hasSigns = fold<boolean>(answer, (expr, parts) => parts.includes(true) || wordOf(expr) === "sign");
    this.slope = derivative(this.answer, name, env);
  }

  private roughly(expr: Expr, table: Table): Column {
    const sum = this.sums.get(expr) ?? this.notation.read(termsOf(expr, withPlainI(this.env), "collected") ?? []);
    this.sums.set(expr, sum);
    return table.values(sum);
  }

  /** The table's points by what rough values say of them. Those that differ come before those that have no value. */
  private sorted(table: Table): { sure: number[]; doubtful: number[]; usual: number } {
    const wanted = table.values(this.notation.integrand);
    const found = this.roughly(this.slope, table);
    const usual = Math.min(1, wanted.map(Math.abs).sort((a, b) => a - b)[table.size >> 1] ?? 1);
    const errors = wanted.map((value, row) => Math.abs((found[row] ?? NaN) - value) / Math.max(Math.abs(value), usual));
    const rows = (test: (error: number) => boolean): number[] =>
      errors.flatMap((error, row) => (test(error) ? [row] : []));
    const doubtful = [...rows((error) => error > ROUGH_TOLERANCE), ...rows(Number.isNaN)];
    return { sure: rows((error) => error <= ROUGH_TOLERANCE), doubtful, usual };
  }

  private pointAt(table: Table, row: number): Point {
    const valueOf = (name: string): Real => R.of(table.given.get(variableBase(name).key)?.[row] ?? 1);
    return new Map(freeNames([this.f, this.answer], this.env).map((name) => [name, valueOf(name)]));
  }

  private isEqualIn(table: Table, row: number, usual: number): boolean | undefined {
    return isEqualAt(this.f, this.slope, this.pointAt(table, row), usual, this.env);
  }

  /** A constant such as `1 / (sign(x) + 1)` leaves the derivative right, and the answer without a value. */
  private hasValues(table: Table): boolean {
    if (!this.hasSigns) return true;
    const xs = table.given.get(variableBase(this.name).key) ?? [];
    const gaps = this.roughly(this.answer, table).flatMap((value, row) =>
      Number.isFinite(value) || Math.abs(xs[row] ?? 0) > NEAR ? [] : [row],
    );
    const hasValue = (row: number): boolean =>
      [DIGITS, 10 * DIGITS].some((digits) =>
        numberAt(this.answer, this.pointAt(table, row), withContext(this.env, R.nearest(digits))),
      );
    return [...gaps.slice(0, 1), ...gaps.slice(1).slice(-1)].every(hasValue);
  }

  /** Rough values cover every point. The calculator's own arithmetic confirms one, and decides where they differ. */
  passes(table: Table): boolean {
    if (table.size === 0) return agree(this.f, this.slope, this.env, { signed: [this.name] });
    const { sure, doubtful, usual } = this.sorted(table);
    const verdict = (row: number): boolean | undefined => this.isEqualIn(table, row, usual);
    const verdicts = [firstOf(sure, verdict), ...doubtful.slice(0, DOUBTFUL_POINTS).map(verdict)];
    return verdicts.includes(true) && !verdicts.includes(false) && this.hasValues(table);
  }

  /** A quicker look, for other signs of the symbolic constants. */
  failsIn(table: Table): boolean {
    const { doubtful, usual } = this.sorted(table);
    return doubtful.slice(0, 2).some((row) => this.isEqualIn(table, row, usual) === false);
  }
}
