import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collected } from "../../src/algebra/bridge.ts";
import { agreesWithSeries, agreesWithTerms } from "../../src/algebra/sums/check.ts";
import { toExpr } from "../../src/values/kinds/formula.ts";
import { env, run, valueOf } from "../support/words.ts";

const exprOf = (text: string) => toExpr(valueOf(`'${text}'`));
const sumOf = (text: string) => collected(exprOf(text), env);

const small = fc.integer({ min: -6, max: 6 });
const nonzero = small.filter((n) => n !== 0);
const FEW = { numRuns: 25 };

describe("problems that are made from their answers", () => {
  test("a polynomial has the roots that it was built from", () => {
    fc.assert(
      fc.property(fc.array(small, { minLength: 1, maxLength: 6 }), (roots) => {
        const product = roots.map((root) => `(x - (${root}))`).join(" ");
        const distinct = [...new Set(roots)].sort((a, b) => a - b);
        expect(run(`'${product}' expand 'x' solve`)).toBe(`[[ ${distinct.join(", ")} ]]`);
      }),
      FEW,
    );
  });

  // Squared, it has the roots p and q. They hold where the right side is not negative.
  test("squaring brings no false root", () => {
    fc.assert(
      fc.property(small, small, small, (p, q, c) => {
        const equation = `sqrt((${p + q + 2 * c}) x + (${c * c - p * q})) = x + (${c})`;
        const roots = [...new Set([p, q])].filter((x) => x + c >= 0).sort((a, b) => a - b);
        fc.pre(p + q + 2 * c !== 0);
        expect(run(`'${equation}' 'x' solve`)).toBe(roots.length > 0 ? `[[ ${roots.join(", ")} ]]` : "[]");
      }),
      FEW,
    );
  });

  test("a linear system has its one solution", () => {
    fc.assert(
      fc.property(nonzero, small, small, nonzero, small, small, (a, b, c, d, x, y) => {
        fc.pre(a * d !== b * c);
        const row = (p: number, q: number) => `'(${p}) x + (${q}) y = ${p * x + q * y}'`;
        expect(run(`[${row(a, b)}, ${row(c, d)}] ['x', 'y'] solve`)).toBe(`[[ ${x}, ${y} ]]`);
      }),
      FEW,
    );
  });

  test("the limit of a difference quotient is the derivative", () => {
    const outer = fc.constantFrom("sin", "tan", "atan", "exp", "ln", "sqrt", "asinh", "erf");
    fc.assert(
      fc.property(outer, fc.constantFrom("x^2 + 1", "2^x", "1/x", "cosh(x)"), (word, inner) => {
        const f = `'f(x) = ${word}(${inner})' define`;
        const slope = run(`${f} 'f(x)' 'x' deriv 'x' 2 subst eval 12 digits`);
        expect(run(`${f} '(f(2 + h) - f(2)) / h' 'h' 0 limit eval 12 digits`)).toBe(slope);
        expect(slope).toMatch(/^-?\d/);
      }),
      FEW,
    );
  });

  test("a closed form is what the terms add up to, far from where it was checked", () => {
    fc.assert(
      fc.property(small, small, fc.constantFrom(1, -1, 2, -2), fc.nat(3), (a, b, ratio, from) => {
        let total = 0;
        for (let k = from; k <= 21; k++) total += (k * k + a * k + b) * ratio ** k;
        const term = `(k^2 + (${a}) k + (${b})) (${ratio})^k`;
        expect(Number(run(`'${term}' 'k' ${from} 'n' sum 'n' 21 subst eval`))).toBe(total);
      }),
      FEW,
    );
  });
});

describe("the checks on sums", () => {
  const range = { name: "k", env, from: sumOf("1") };

  test.each([
    ["n (n + 1) / 2", true],
    ["n (n - 1) / 2", false],
    ["n (n + 1) / 2 + (n - 5)", false],
  ])("%s as the sum of k", (closed, isRight) => {
    expect(agreesWithTerms(exprOf(closed), exprOf("k"), { ...range, to: sumOf("n") }, "sum")).toBe(isRight);
  });

  test.each([
    ["1 / k^2", "pi^2 / 6", true],
    ["1 / k^2", "1.644934", false],
    ["(-1)^k / k", "-ln(2)", true],
    ["(-1)^k / k", "ln(2)", false],
  ])("the series of %s as %s", (term, sum, isRight) => {
    expect(agreesWithSeries({ term: sumOf(term), sum: sumOf(sum) }, range)).toBe(isRight);
  });
});
