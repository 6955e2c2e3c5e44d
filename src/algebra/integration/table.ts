/** Rough values of formulas at many points at once. They tell signs and domains; no result is taken from them. */
import * as R from "../../numeric/arithmetic/real.ts";
import { attempt } from "../../support/errors.ts";
import { wordOf } from "../../values/formula/expression.ts";
import { type Env, withContext } from "../../values/kind.ts";
import { RealValue, real } from "../../values/kinds/real.ts";
import { calculate } from "../calculate.ts";
import { builtInCalled } from "../functions.ts";
import { NOWHERE, numberAt } from "../samples.ts";
import { type Base, EULER, type Factor, PI, type Sum, type Term, rationalOf } from "../terms.ts";
import { spend } from "../work.ts";

/** A value at each point. It is NaN where there is no real one. */
export type Column = readonly number[];

/** A sum this much smaller than its terms is rounding error. */
const NOISE = 1e-11;

/** Functions that must go through the calculator are slow far from zero. */
const FARTHEST_ARGUMENT = 50;
const STEPS_OF_A_CALL = 150;

const QUICK = new Map<string, (x: number) => number>([
  ["ln", Math.log],
  ...(["sin", "cos", "sinh", "cosh", "asin", "acos", "atan", "asinh", "acosh", "atanh", "abs", "sign"] as const).map(
    (word) => [word, (x: number) => Math[word](x)] as const,
  ),
]);

export const toNumber = ({ num, den }: { num: bigint; den: bigint }): number => Number(num) / Number(den);

/** Of a constant such as `2_m`, in base units. NaN for any other base. */
export function magnitudeOf({ expr }: Base, env: Env): number {
  const z = expr.type === "constant" ? numberAt(expr, NOWHERE, env) : undefined;
  return z?.im.isZero() ? z.re.toNumber() : NaN;
}

export class Table {
  private readonly columns: Map<string, Column>;

  /** `given` has a column for each variable, by its key. With `realRoots`, a negative number has a real odd root. */
  constructor(
    readonly size: number,
    readonly given: ReadonlyMap<string, Column>,
    private readonly env: Env,
    private readonly realRoots: boolean,
  ) {
    this.columns = new Map(given);
  }

  with({ key }: Base, column: Column): Table {
    return new Table(this.size, new Map(this.given).set(key, column), this.env, this.realRoots);
  }

  /** With only these points, each as often as it is named. */
  rows(indexes: readonly number[]): Table {
    const picked = [...this.given].map(([key, column]) => [key, indexes.map((row) => column[row] ?? NaN)] as const);
    return new Table(indexes.length, new Map(picked), this.env, this.realRoots);
  }

  values(sum: Sum): Column {
    const terms = sum.map((term) => this.ofTerm(term));
    return this.column((row) => {
      let [total, size] = [0, 0];
      for (const term of terms) {
        total += term[row] ?? NaN;
        size += Math.abs(term[row] ?? NaN);
      }
      return Math.abs(total) < NOISE * size ? 0 : total;
    });
  }

  ofBase(base: Base): Column {
    const column = this.columns.get(base.key) ?? this.workedOut(base);
    this.columns.set(base.key, column);
    return column;
  }

  private column(value: (row: number) => number): Column {
    spend(this.size / 20);
    const column: number[] = [];
    for (let row = 0; row < this.size; row++) column.push(value(row));
    return column;
  }

  private ofTerm({ coefficient, factors }: Term): Column {
    const [number, columns] = [toNumber(coefficient), factors.map((factor) => this.ofFactor(factor))];
    return this.column((row) => columns.reduce((product, column) => product * (column[row] ?? NaN), number));
  }

  private ofFactor({ base, exponent }: Factor): Column {
    const [bases, q] = [this.ofBase(base), rationalOf(exponent)];
    if (!q) return this.values(exponent).map((times, row) => (bases[row] ?? NaN) ** times);
    const [times, isOddRoot] = [toNumber(q), this.realRoots && q.den % 2n === 1n];
    const sign = q.num % 2n === 0n ? 1 : -1;
    return times === 1 ? bases : bases.map((x) => (x < 0 && isOddRoot ? sign * (-x) ** times : x ** times));
  }

  private workedOut(base: Base): Column {
    if (base.content) return this.values(base.content);
    if (!base.args) {
      const value = base === EULER ? Math.E : base === PI ? Math.PI : magnitudeOf(base, this.env);
      return this.column(() => value);
    }
    const [word, args] = [wordOf(base.expr), base.args.map((arg) => this.values(arg))];
    const quick = QUICK.get(word);
    return this.column((row) => {
      const xs = args.map((arg) => arg[row] ?? NaN);
      return quick ? quick(xs[0] ?? NaN) : this.calculated(word, xs);
    });
  }

  private calculated(word: string, xs: readonly number[]): number {
    const fn = builtInCalled(word, xs, this.env);
    if (!fn || !xs.every((x) => Math.abs(x) < FARTHEST_ARGUMENT)) return NaN;
    spend(STEPS_OF_A_CALL);
    const args = xs.map((x) => real(R.of(x)));
    const value = attempt(() => calculate(fn, args, withContext(this.env, R.nearest(16))));
    return value instanceof RealValue ? value.value.toNumber() : NaN;
  }
}
