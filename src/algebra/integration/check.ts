/** Whether an answer's derivative is the integrand, all over the domain. */
import * as C from "../../numeric/arithmetic/complex.ts";
import * as R from "../../numeric/arithmetic/real.ts";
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
import type { Table } from "./table.ts";

const DIGITS = 25;

/** How many points are worked out with all those digits: always some, and the first of those in doubt. */
const SURE_POINTS = 2;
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

  /** Rough values cover every point. Where they differ, the calculator's own arithmetic decides. */
  private verdicts(table: Table, surePoints: number, doubtfulPoints: number): (boolean | undefined)[] | undefined {
    const { f, slope, env } = this;
    const columns = freeNames([f, slope], env).map((name) => [name, table.given.get(variableBase(name).key)] as const);
    if (table.size === 0 || columns.some(([, column]) => !column)) return undefined;
    const [wanted, found] = [
      table.values(this.notation.integrand),
      this.roughSlope ? table.values(this.roughSlope) : [],
    ];
    const usual = Math.min(
      1,
      at(
        wanted.map(Math.abs).sort((a, b) => a - b),
        table.size >> 1,
      ),
    );
    const rows = wanted.map((value, row) => ({
      row,
      agrees: Math.abs((found[row] ?? NaN) - value) <= ROUGH_TOLERANCE * Math.max(Math.abs(value), usual),
    }));
    const [sure, doubtful] = [rows.filter(({ agrees }) => agrees), rows.filter(({ agrees }) => !agrees)];
    const isWrong = ({ row }: { row: number }): number => Number(Number.isFinite(found[row]));
    const chosen = [
      ...sure.slice(0, surePoints),
      ...doubtful.sort((a, b) => isWrong(b) - isWrong(a)).slice(0, doubtfulPoints),
    ];
    return chosen.map(({ row }) =>
      isEqualAt(f, slope, new Map(columns.map(([name, column]) => [name, R.of(column?.[row] ?? 1)])), usual, env),
    );
  }

  passes(table: Table): boolean {
    const verdicts = this.verdicts(table, SURE_POINTS, DOUBTFUL_POINTS);
    if (!verdicts) return agree(this.f, this.slope, this.env, { signed: [this.name] });
    return verdicts.includes(true) && !verdicts.includes(false);
  }

  failsIn(table: Table): boolean {
    return this.verdicts(table, 0, SURE_POINTS)?.includes(false) ?? false;
  }
}
