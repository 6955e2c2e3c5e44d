/**
 * Rewriting by a user's rule. mathjs matches rules only inside its `simplify`, which also does the numbers in doubles,
 * and which does not end for a rule whose result matches again.
 */
import { at } from "../support/arrays.ts";
import { attempt, fail } from "../support/errors.ts";
import { applyBasic, builderFor } from "../values/formula/basics.ts";
import {
  type Build,
  type Expr,
  SUM_WORDS,
  argsOf,
  chainOf,
  fold,
  isRelation,
  sizeOf,
  substitute,
  wordOf,
} from "../values/formula/expression.ts";
import { saveFormula } from "../values/formula/saved.ts";
import type { Env } from "../values/kind.ts";
import { operandsOf, withOperands } from "./chains.ts";
import { DEFAULTS } from "./definitions.ts";

const MOST_PASSES = 100;
const MOST_TRIES = 2_000_000;

type Bindings = ReadonlyMap<string, Expr>;

const equal = (a: Expr, b: Expr): boolean =>
  sizeOf(a) === sizeOf(b) && JSON.stringify(saveFormula(a)) === JSON.stringify(saveFormula(b));

/** `e` in a rule is itself: `e^a -> exp(a)` must not match every power. */
const wildcardOf = (expr: Expr): string | undefined =>
  expr.type === "variable" && !DEFAULTS.has(expr.name) ? expr.name : undefined;

/** The terms of a sum or the factors of a product, which match in any order. */
interface Members {
  readonly word: "add" | "mult";
  readonly members: readonly Expr[];
}

function membersOf(expr: Expr): Members | undefined {
  const word = wordOf(expr);
  if (word === "mult") return { word, members: chainOf(expr, [word]).map((link) => link.operand) };
  if (word !== "add" && word !== "sub") return undefined;
  const links = chainOf(expr, SUM_WORDS);
  return {
    word: "add",
    members: links.map((link) => (link.word === "sub" ? applyBasic("neg", [link.operand]) : link.operand)),
  };
}

const joined = (word: string, members: readonly Expr[]): Expr =>
  members.reduce((left, right) => applyBasic(word, [left, right]));

/** Wildcards go last: they match anything, so they narrow the search least. */
const inSearchOrder = (patterns: readonly Expr[]): Expr[] =>
  patterns.toSorted((a, b) => Number(wildcardOf(a) !== undefined) - Number(wildcardOf(b) !== undefined));

class Rewriter {
  private tries = 0;

  constructor(
    private readonly pattern: Expr,
    private readonly replacement: Expr,
    private readonly build: Build,
  ) {}

  /** Rewrites every match once, from the leaves up. It gives the very same object if nothing matched. */
  pass(root: Expr): Expr {
    const visit = (expr: Expr, operands: Expr[]): Expr => {
      const same = operandsOf(expr).every((operand, index) => operand === operands[index]);
      const current = same ? expr : withOperands(expr, operands, this.build);
      return this.rewritten(current) ?? current;
    };
    return fold(root, visit, operandsOf);
  }

  private filled(bindings: Bindings): Expr {
    return substitute(this.replacement, (name) => bindings.get(name), this.build);
  }

  /** A pattern may match only some of the members of a sum or a product. The others stay. */
  private rewritten(expr: Expr): Expr | undefined {
    const [wanted, found] = [membersOf(this.pattern), membersOf(expr)];
    if (!wanted || wanted.word !== found?.word) {
      const [bindings] = this.matches(this.pattern, expr, new Map());
      return bindings && this.filled(bindings);
    }
    const [match] = this.assignments(inSearchOrder(wanted.members), found.members, [], new Map());
    if (!match) return undefined;
    const [bindings, taken] = match;
    const others = found.members.filter((_, index) => !taken.includes(index));
    return joined(found.word, others.toSpliced(Math.min(...taken), 0, this.filled(bindings)));
  }

  private *matches(pattern: Expr, expr: Expr, bindings: Bindings): Generator<Bindings> {
    if (++this.tries > MOST_TRIES) fail("limit", "the rule could match in too many ways to try them all");
    const name = wildcardOf(pattern);
    const [wanted, found] = [membersOf(pattern), pattern.type === "call" ? membersOf(expr) : undefined];
    if (name !== undefined && !bindings.has(name)) yield new Map(bindings).set(name, expr);
    else if (pattern.type !== "call") {
      if (equal(bindings.get(name ?? "") ?? pattern, expr)) yield bindings;
    } else if (wanted && wanted.word === found?.word) yield* this.matchesAll(wanted, found.members, bindings);
    else if (pattern.word === wordOf(expr) && pattern.args.length === argsOf(expr).length) {
      yield* this.matchesInOrder(pattern.args, argsOf(expr), bindings);
    }
  }

  private *matchesInOrder(patterns: readonly Expr[], exprs: readonly Expr[], bindings: Bindings): Generator<Bindings> {
    if (patterns.length === 0) {
      yield bindings;
      return;
    }
    for (const next of this.matches(at(patterns, 0), at(exprs, 0), bindings)) {
      yield* this.matchesInOrder(patterns.slice(1), exprs.slice(1), next);
    }
  }

  /** The last pattern takes all the members that the others leave. */
  private *matchesAll({ word, members }: Members, exprs: readonly Expr[], bindings: Bindings): Generator<Bindings> {
    if (exprs.length < members.length) return;
    const patterns = inSearchOrder(members);
    for (const [next, taken] of this.assignments(patterns.slice(0, -1), exprs, [], bindings)) {
      const rest = joined(
        word,
        exprs.filter((_, index) => !taken.includes(index)),
      );
      yield* this.matches(at(patterns, patterns.length - 1), rest, next);
    }
  }

  /** Every way to give each pattern a member of its own, with the indexes of those taken. */
  private *assignments(
    patterns: readonly Expr[],
    exprs: readonly Expr[],
    taken: readonly number[],
    bindings: Bindings,
  ): Generator<[Bindings, readonly number[]]> {
    const pattern = patterns[taken.length];
    if (!pattern) {
      yield [bindings, taken];
      return;
    }
    for (const [index, expr] of exprs.entries()) {
      if (taken.includes(index)) continue;
      for (const next of this.matches(pattern, expr, bindings)) {
        yield* this.assignments(patterns, exprs, [...taken, index], next);
      }
    }
  }
}

/** Applies the rule until nothing matches. A rule that would go on for ever is applied once. */
export function rewrite(expr: Expr, rule: Expr, env: Env): Expr {
  if (!isRelation(rule)) fail("type", "needs a rule, such as 'sin(a)^2 -> 1 - cos(a)^2'");
  const [pattern, replacement, build] = [at(argsOf(rule), 0), at(argsOf(rule), 1), builderFor(env.modes)];
  // As a wildcard, a lone name would match everything.
  if (pattern.type === "variable")
    return substitute(expr, (name) => (name === pattern.name ? replacement : undefined), build);
  const rewriter = new Rewriter(pattern, replacement, build);
  const once = rewriter.pass(expr);
  let current = once;
  for (let pass = 1; pass < MOST_PASSES; pass++) {
    const next = attempt(() => rewriter.pass(current));
    if (next === current) return current;
    if (!next) break;
    current = next;
  }
  return once;
}
