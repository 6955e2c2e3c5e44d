import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as E from "../../src/numeric/functions/exponential.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { erfc } from "../../src/numeric/functions/special/error-function.ts";
import { binomial, permutations } from "../../src/numeric/functions/special/gamma-quotients.ts";
import * as S from "../../src/numeric/functions/special/gamma.ts";
import * as T from "../../src/numeric/functions/trigonometry.ts";
import { REAL_FUNCTIONS } from "./functions.ts";
import { STANDARD, outcome } from "./helpers.ts";
import reference from "./reference.json";

const { of, nearest } = R;
const digitCounts = fc.integer({ min: 1, max: 50 });

describe.each(Object.entries(REAL_FUNCTIONS))("%s", (name, [f, low, high]) => {
  const inside = fc
    .bigInt({ min: 1n, max: 10n ** 20n - 1n })
    .map((n) => R.add(of(low), R.mul(R.fromScaled(n, -20), of(high - low), R.EXACT), R.EXACT));

  test("agrees with mpmath", () => {
    const rows = reference.filter(([row, args]) => row === name && args.length === 1);
    expect(rows).not.toHaveLength(0);
    for (const [, [x], [expected]] of rows) {
      for (const context of [1, 12, 34, 50].map(nearest)) {
        expect(f(of(x), context).toString(), x).toBe(R.round(of(expected), context).toString());
      }
    }
  });

  test("at N digits is its value at 3N rounded to N", () => {
    fc.assert(
      fc.property(inside, digitCounts, (x, digits) => {
        // Rounding the longer value towards zero keeps it from becoming a tie that the true value is not.
        const rounding = R.isNegative(f(x, nearest(1))) ? "up" : "down";
        const longer = f(x, { digits: 3 * digits, rounding });
        expect(f(x, nearest(digits)).toString()).toBe(R.round(longer, nearest(digits)).toString());
      }),
      { numRuns: 40 },
    );
  });

  test("rounded down and up brackets its value within one unit", () => {
    fc.assert(
      fc.property(inside, digitCounts, (x, digits) => {
        const [down, up] = [f(x, { digits, rounding: "down" }), f(x, { digits, rounding: "up" })];
        const value = f(x, nearest(digits + 60));
        expect(down.lte(value) && value.lte(up)).toBe(true);
        expect(R.sub(up, down, R.EXACT).lte(R.powerOfTen(R.exponent(value) - digits + 1))).toBe(true);
      }),
      { numRuns: 40 },
    );
  });
});

describe("exact results", () => {
  const cases: [string, (context: R.Context) => R.Real][] = [
    ["0.5", (context) => T.sin(of(150), "deg", context)],
    ["-1", (context) => T.tan(of(135), "deg", context)],
    ["120", (context) => T.acos(of("-0.5"), "deg", context)],
    ["3.375", (context) => E.pow(of("2.25"), of("1.5"), context)],
    ["1.5", (context) => E.log(of(8), of(4), context)],
    ["0", (context) => S.lnGamma(of(2), context)],
    ["2.5", (context) => binomial(of("2.5"), of("1.5"), context)],
    ["-1", (context) => binomial(of(-1), of(1_000_001), context)],
    ["0.5", (context) => permutations(of(-3), of(-2), context)],
  ];
  test.each(cases)("%s is the same in every rounding", (expected, compute) => {
    for (const rounding of ["nearest", "down", "up"] as const) {
      expect(compute({ digits: 12, rounding }).toString()).toBe(expected);
    }
  });
});

test("a tie is rounded away from zero", () => {
  expect(E.pow(of("2.25"), of("1.5"), nearest(3)).toString()).toBe("3.38");
  expect(R.sqrt(of("6.25"), nearest(1)).toString()).toBe("3");
});

test("a term far too small to show still decides a tie or a direction", () => {
  // Γ(x) = 1/x − γ + …, ψ(x) = −1/x − γ + …, atan x = x − x³/3 + …, x! = 1 − γx + …
  expect(S.gamma(of("4e-50000"), nearest(1)).toString()).toBe("2e+49999");
  expect(S.digamma(of("4e-50000"), nearest(1)).toString()).toBe("-3e+49999");
  expect(T.atan2(of("3e-99999"), of(2), "rad", nearest(1)).toString()).toBe("1e-99999");
  expect(S.factorial(of("1e-99999999"), { digits: 3, rounding: "down" }).toString()).toBe("0.999");
  expect(erfc(of("1e-60"), { digits: 2, rounding: "up" }).toString()).toBe("1");
});

test("a binomial coefficient of a tiny n is ±n / k", () => {
  expect(binomial(of("1e-50000"), of("1e7"), STANDARD).toString()).toBe("-1e-50007");
});

test("arguments out of reach are refused", () => {
  expect(outcome(() => E.exp(of("1e99999999"), STANDARD))).toBe("limit");
  expect(outcome(() => T.sin(of("1e100001"), "rad", STANDARD))).toBe("limit");
  expect(outcome(() => binomial(of("1e99999999"), of("0.5"), STANDARD))).toBe("limit");
});

test("30,000 digits, which need more stack than MPFR is built with", () => {
  const x = of(`1.${"7".repeat(29_000)}`);
  expect(E.exp(E.ln(x, nearest(30_000)), nearest(29_500)).eq(x)).toBe(true);
});

test("gamma at thousands of digits obeys Γ(x) Γ(1 − x) sin πx = π", () => {
  const [wide, shown] = [nearest(2010), nearest(2000)];
  for (const x of ["0.3", "41.125"].map(of)) {
    const gammas = R.mul(S.gamma(x, wide), S.gamma(R.sub(R.ONE, x, wide), wide), wide);
    const sine = T.sin(R.mul(x, of(180), wide), "deg", wide);
    expect(R.mul(gammas, sine, shown).eq(T.pi(shown))).toBe(true);
  }
});
