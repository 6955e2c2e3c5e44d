import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Bridge } from "../../src/algebra/bridge.ts";
import { factor } from "../../src/algebra/polynomials/factor.ts";
import { gcd, squareFree } from "../../src/algebra/polynomials/gcd.ts";
import { partialFractions } from "../../src/algebra/polynomials/partial-fractions.ts";
import * as P from "../../src/algebra/polynomials/polynomial.ts";
import * as F from "../../src/algebra/polynomials/ratio.ts";
import { resultant } from "../../src/algebra/polynomials/resultant.ts";
import { agree, signOf } from "../../src/algebra/samples.ts";
import { STEPS_OF_A_WORD, bounded, spend } from "../../src/algebra/work.ts";
import { attempt } from "../../src/support/errors.ts";
import { toExpr } from "../../src/values/kinds/formula.ts";
import { env, valueOf } from "../support/words.ts";

const exprOf = (text: string) => toExpr(valueOf(`'${text}'`));
const read = (text: string) => new Bridge([exprOf(text)], env, ["x", "y", "z"]).ratios[0].num;

const monomial = fc
  .tuple(fc.integer({ min: -9, max: 9 }), fc.nat(2), fc.nat(2), fc.nat(1))
  .map(([c, ...powers]) => P.product([P.whole(c), ...powers.map((times, v) => P.power(P.variable(v), times))]));
const polynomial = fc
  .array(monomial, { minLength: 1, maxLength: 4 })
  .map(P.sum)
  .filter((p) => !P.isZero(p));

describe("laws", () => {
  test("the gcd of a c and b c is c times that of a and b", () => {
    fc.assert(
      fc.property(polynomial, polynomial, polynomial, (a, b, c) => {
        expect(gcd(P.mul(a, c), P.mul(b, c))).toEqual(P.normalized(P.mul(gcd(a, b), c)));
      }),
    );
  });

  test("a product has as many factors as its parts", () => {
    const count = (p: P.Polynomial) => factor(p).powers.reduce((all, { times }) => all + times, 0);
    fc.assert(fc.property(polynomial, polynomial, (a, b) => count(P.mul(a, b)) === count(a) + count(b)));
  });

  test("the resultant with (x - r)(x - s) is the product of the values at r and s", () => {
    const root = polynomial.map((p) => P.substitute(p, 0, P.ONE));
    fc.assert(
      fc.property(polynomial, root, root, (p, r, s) => {
        const quadratic = P.mul(P.sub(P.variable(0), r), P.sub(P.variable(0), s));
        expect(resultant(quadratic, p, 0)).toEqual(P.mul(P.substitute(p, 0, r), P.substitute(p, 0, s)));
      }),
    );
  });

  test("partial fractions are proper, and add up", () => {
    fc.assert(
      fc.property(polynomial, polynomial, (a, b) => {
        const ratio = F.of(a, P.mul(b, read("(x - y)^2")));
        const { whole, parts } = partialFractions(ratio, 0);
        for (const { numerator, base } of parts) expect(P.degree(numerator.num, 0)).toBeLessThan(P.degree(base, 0));
        const fractions = parts.map(({ numerator, base, times }) => F.div(numerator, F.of(P.power(base, times))));
        expect(F.sum([whole, ...fractions])).toEqual(ratio);
      }),
      { numRuns: 30 },
    );
  });
});

// x^n - 1 has a factor for each divisor of n. The second is the minimal polynomial of √2 + √3 + √5.
test.each([
  ["x^120 - 1", 16],
  ["x^8 - 40 x^6 + 352 x^4 - 960 x^2 + 576", 1],
  ["(123456789 x^3 - 987654321 x + 1)(1000003 x^4 + 17)", 2],
  ["x^3 + y^3 + z^3 - 3 x y z", 2],
  ["x^12 - y^12", 6],
  ["(x + y + z)^5 - x^5 - y^5 - z^5", 4],
])("%s has %i factors", (text, count) => {
  expect(bounded(STEPS_OF_A_WORD, () => factor(read(text))).powers).toHaveLength(count);
});

test("square-free parts", () => {
  expect(squareFree(read("y (x^2 - 1) (x + y)^3"), 0)).toEqual([
    { base: read("x^2 - 1"), times: 1 },
    { base: read("x + y"), times: 3 },
  ]);
});

test("work counts towards the bound around it", () => {
  const twice = () => [1, 2].map(() => attempt(() => bounded(10, () => (spend(6), "done"))));
  expect(bounded(10, twice)).toEqual(["done", undefined]);
});

describe("sample points", () => {
  test.each([
    ["sin(2 x)", "2 sin(x) cos(x)", true],
    ["sqrt(x^2)", "x", false],
    ["x + 1e-40", "x", false],
    ["sin(x)^2 + cos(x)^2 - 1", "0", true],
    ["ln(x - 4) + ln(x)", "ln(x^2 - 4 x)", true],
    ["f(x)", "f(x)", false],
  ])("%s and %s agree: %s", (a, b, expected) => {
    expect(agree(exprOf(a), exprOf(b), env, { signed: ["x"] })).toBe(expected);
  });

  test.each([
    ["sqrt(2) sqrt(3) - sqrt(6)", 0],
    ["exp(pi sqrt(163)) - 262537412640768744", -1],
    ["a + b", 1],
    ["a - b", undefined],
    ["tan(pi / 2)", undefined],
  ])("the sign of %s is %s", (text, sign) => {
    expect(signOf(exprOf(text), env)).toBe(sign);
  });
});
