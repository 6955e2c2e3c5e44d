/** One integration by one variable: what a rule may ask, and how it hands on a simpler integral. */
import type { Env } from "../../values/kind.ts";

import { type Base, type Factor, type Sum, type Term, keyOf, powerOfBase, rationalOf, someBase } from "../terms.ts";
import type { Table } from "./table.ts";
import { Variable } from "./variable.ts";

/** A technique. It is given a product whose factors all vary, and gives undefined if it does not lead to an answer. */
export type Rule = (term: Term, scope: Scope) => Sum | undefined;

/** What the scopes that grow from one integrand share. */
export interface Search {
  solve(f: Sum, scope: Scope): Sum | undefined;
  /** The integrands being worked on. To meet one again is to go in a circle. */
  readonly open: Set<string>;
  /** Set once an answer is right between some points, but may jump at them. */
  mayJump: boolean;
}

/** Integrals within integrals. */
const DEEPEST = 16;

export function firstOf<Item, Result>(
  items: Iterable<Item>,
  give: (item: Item) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const result = give(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

export class Scope extends Variable {
  private readonly answers = new Map<string, Sum | undefined>();

  /** `made` has the keys of the variables whose values the table spreads over the domain: all but the constants. */
  constructor(
    name: string,
    env: Env,
    readonly table: Table,
    readonly search: Search,
    private readonly made: readonly string[] = [],
  ) {
    super(name, env);
    this.made = [...made, this.base.key];
  }

  integrate(f: Sum): Sum | undefined {
    const [key, { open }] = [keyOf(f), this.search];
    const shape = key.replaceAll(`${this.base.key}(`, "#(");
    if (this.answers.has(key) || open.has(shape) || open.size > DEEPEST) return this.answers.get(key);
    open.add(shape);
    try {
      const answer = this.search.solve(f, this);
      this.answers.set(key, answer);
      return answer;
    } finally {
      open.delete(shape);
    }
  }

  /** A name that no formula has. */
  get freshName(): string {
    return `#${this.made.length}`;
  }

  /** The scope whose variable stands for `u`. */
  by(u: Sum): Scope {
    const { base } = new Variable(this.freshName, this.env);
    return new Scope(this.freshName, this.env, this.table.with(base, this.table.values(u)), this.search, this.made);
  }

  /** Integrates what is written in the new variable of `inner`, and puts `u` back for it. */
  through(inner: Scope, f: Sum, u: Sum): Sum | undefined {
    const answer = this.varies(f) ? undefined : inner.integrate(f);
    return answer && inner.at(answer, u);
  }

  /** The same scope, with a symbol that is constant in stretches and has these values. */
  given(symbol: Base, values: Sum): Scope {
    const table = this.table.with(symbol, this.table.values(values));
    return new Scope(this.name, this.env, table, this.search, [...this.made, symbol.key]);
  }

  /** The sign that it has wherever the integrand is real, if it has one. Symbolic constants are positive. */
  sign(sum: Sum): 1 | -1 | undefined {
    const isSampled = someBase(sum, ({ key }) => this.made.includes(key)) || !this.isSymbolic(sum);
    if (!isSampled || rationalOf(sum)) return this.signByParts(sum);
    const values = this.table.values(sum);
    const [above, below] = [values.some((value) => value > 0), values.some((value) => value < 0)];
    return above === below ? undefined : above ? 1 : -1;
  }

  private isSymbolic(sum: Sum): boolean {
    return someBase(sum, ({ key }) => this.table.given.has(key));
  }

  /** Two sets of values say too little of symbolic constants, so each term must have the sign. */
  private signByParts(sum: Sum): 1 | -1 | undefined {
    const ofFactor = ({ base, exponent }: Factor): number => {
      const q = rationalOf(exponent);
      const isSymbol = this.table.given.has(base.key);
      if (isSymbol || (q && (q.num % 2n === 0n || q.den % 2n === 0n))) return 1;
      const inner = base.content ?? powerOfBase(base);
      const sign = base.content || !this.isSymbolic(inner) ? this.sign(inner) : undefined;
      return sign === 1 || q?.den === 1n ? (sign ?? NaN) : NaN;
    };
    const signs = sum.map(({ coefficient, factors }) =>
      factors.reduce((product, factor) => product * ofFactor(factor), coefficient.num < 0n ? -1 : 1),
    );
    return sum.length === 0 ? undefined : ([1, -1] as const).find((sign) => signs.every((other) => other === sign));
  }
}
