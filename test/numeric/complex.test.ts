import { expect, test } from "vitest";
import * as F from "../../src/numeric/functions/complex-functions.ts";
import * as C from "../../src/numeric/arithmetic/complex.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { STANDARD, complex, outcome, show } from "./helpers.ts";
import reference from "./reference.json";

const FUNCTIONS = { ...F, sqrt: C.sqrt };

test("the functions agree with mpmath, on the branch cuts too", () => {
  const rows = reference.filter(([, args]) => args.length === 2);
  expect(rows).not.toHaveLength(0);
  for (const [name, [re, im], [expectedRe, expectedIm]] of rows) {
    const expected = C.round(complex(expectedRe, expectedIm), STANDARD);
    expect(show(FUNCTIONS[name](complex(re, im), STANDARD)), `${name} (${re}, ${im})`).toBe(show(expected));
  }
});

test("a part that is exactly zero comes out as zero", () => {
  expect(show(F.pow(complex(-4), complex("1.5"), STANDARD))).toBe("(0, -8)");
  expect(show(F.log(complex(-7, 24), complex(3, 4), STANDARD))).toBe("2");
  expect(F.root(complex(-1, 1), complex("1.5"), STANDARD).re.isZero()).toBe(true);
});

test("a part that is merely tiny keeps its digits", () => {
  // (a + bi)³ = a³ + 3a²bi, ln(1 + z) = z and log₋₁(e^(a + bi)) = (b − ai) / π, all to first order.
  expect(show(F.pow(complex(-2, "1e-2000000"), complex(3), STANDARD))).toBe("(-8, 1.2e-1999999)");
  expect(show(F.ln1p(complex("3e-2000000", "4e-2000000"), STANDARD))).toBe("(3e-2000000, 4e-2000000)");
  expect(show(F.log(complex(2, "2e-300"), complex(-1), R.nearest(4)))).toBe("(3.183e-301, -0.2206)");
});

test("a step below the range of reals still counts", () => {
  // ln(1 + εi) = ε²/2 + εi, so the quotient for ε and 2ε is 1/2 + εi/4.
  expect(show(F.log(complex(1, "1e-70000000"), complex(1, "2e-70000000"), STANDARD))).toBe("(0.5, 2.5e-70000001)");
});

test("a result far out of range is refused", () => {
  expect(outcome(() => F.sin(complex(1, "2.5e99999999"), STANDARD))).toBe("limit");
  expect(outcome(() => F.expm1(complex("1.5e99999999", 1), STANDARD))).toBe("limit");
});
