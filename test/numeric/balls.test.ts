import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Estimate, log2, shifted, squareRoot } from "../../src/numeric/arithmetic/binary.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { type Ball, Workspace } from "../../src/numeric/functions/balls/ball.ts";
import { TOO_WIDE } from "../../src/numeric/functions/balls/bounds.ts";
import { FIXED_POINT, LARGEST_ANGLE, MOST_BITS } from "../../src/numeric/functions/balls/fixed-point.ts";
import { hypergeometric } from "../../src/numeric/functions/balls/hypergeometric.ts";
import { SMALL } from "../../src/numeric/functions/balls/kernels.ts";
import { MPFR, embeddedBinary } from "../../src/numeric/functions/balls/mpfr.ts";

/** log2 of the distance between two binary numbers. */
function distance(a: Estimate, b: Estimate): number {
  const exponent = Math.min(a.exponent, b.exponent);
  return log2(shifted(a.mantissa, a.exponent - exponent) - shifted(b.mantissa, b.exponent - exponent)) + exponent;
}

const precisions = fc.integer({ min: 40, max: MOST_BITS });

describe("the fixed-point kernels are within their bounds of MPFR", () => {
  test.each([
    ["exp", -60, 28],
    ["expm1", -300, SMALL - 1],
    ["log", -3, 3],
    ["log", -1e6, 1e6],
    ["log1p", -300, SMALL - 1],
    ["sin", -20, LARGEST_ANGLE - 1],
    ["cos", -20, LARGEST_ANGLE - 1],
    ["atan", -20, -1],
  ] as const)("%s from 2^%i to 2^%i", (name, min, max) => {
    const mantissas = fc.bigInt({ min: 1n, max: 1n << 300n });
    fc.assert(
      fc.property(mantissas, fc.boolean(), fc.integer({ min, max }), precisions, (digits, negative, size, bits) => {
        const exponent = size - Math.floor(log2(digits));
        const x = { mantissa: negative && name !== "log" ? -digits : digits, exponent, size: log2(digits) + exponent };
        const [ours, theirs] = [FIXED_POINT[name](x, bits), MPFR[name](x, bits + 100)];
        expect(distance(ours, theirs)).toBeLessThan(ours.error);
        const scale =
          name === "exp" || (x.size < SMALL && !/cos|log$/.test(name)) ? log2(ours.mantissa) + ours.exponent : 0;
        expect(ours.error).toBeLessThan(scale - bits + 16);
      }),
      { numRuns: 300 },
    );
  });

  test("π", () => {
    for (let bits = 40; bits <= MOST_BITS; bits += 32) {
      expect(distance(FIXED_POINT.pi(bits), MPFR.pi(bits + 100))).toBeLessThan(FIXED_POINT.pi(bits).error);
    }
  });
});

const decimals = fc
  .tuple(fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n }), fc.integer({ min: -50, max: -36 }))
  .map(([mantissa, exponent]) => R.fromScaled(mantissa || 1n, exponent));

describe("a ball holds what the same formula gives with many more bits", () => {
  const formulas: Record<string, (x: Ball, y: Ball) => Ball> = {
    arithmetic: (x, y) => x.add(y).mul(x.sub(y)).div(y).sub(x.square().div(y)),
    sqrt: (x, y) => x.square().add(y.square()).sqrt(),
    exponentials: (x, y) => x.exp().sub(y.expm1()),
    logarithms: (x, y) => x.square().ln().add(y.square().ln1p()),
    angles: (x, y) => x.sin().atan2(y.cos()),
    "a rising series": (x, y) => hypergeometric([], [y.square().add(1)], x.mul(x.sign)),
    "a series that cancels": (x, y) => hypergeometric([], [x.space.of(1), y.sub(20.25)], x.mul(-x.sign)),
    "a slow series": (x, y) => hypergeometric([y.mul(y.sign).add(1)], [x.space.of(2.5)], x.sin().square().doubled(-1)),
  };

  test.each(Object.entries(formulas))("%s", (_, formula) => {
    fc.assert(
      fc.property(decimals, decimals, fc.integer({ min: 64, max: 300 }), (x, y, bits) => {
        const evaluate = (space: Workspace) => formula(space.of(x), space.of(y));
        try {
          const [rough, fine] = [evaluate(new Workspace(bits)), evaluate(new Workspace(bits + 300))];
          expect(distance(rough, fine)).toBeLessThanOrEqual(rough.error + 0.01);
        } catch (thrown) {
          if (thrown !== TOO_WIDE) throw thrown;
          fc.pre(false);
        }
      }),
      { numRuns: 60 },
    );
  });
});

test("the square root of an integer is rounded down", () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 1n, max: 1n << 1500n }), fc.nat(1500), (long, dropped) => {
      const root = (long >> BigInt(dropped)) + 1n;
      const square = root * root;
      expect([square - 1n, square, square + 2n * root].map((n) => squareRoot(n))).toEqual([root - 1n, root, root]);
    }),
  );
});

test("a real is made from, and gives back, a mantissa and an exponent as its text would", () => {
  const digits = fc.stringMatching(/^-?[1-9][0-9]{0,30}0{0,9}[0-9]{0,30}$/);
  fc.assert(
    fc.property(digits, fc.integer({ min: -80, max: 80 }), (mantissa, exponent) => {
      const read = R.of(`${mantissa}e${exponent}`);
      expect(R.fromScaled(BigInt(mantissa), exponent)).toEqual(read);
      const short = mantissa.replace(/0+$/, "");
      expect(R.toScaled(read)).toEqual({
        mantissa: BigInt(short),
        exponent: exponent + mantissa.length - short.length,
      });
      expect(R.log10(read)).toBeCloseTo(Math.log10(Math.abs(read.toNumber())), 12);
    }),
    { numRuns: 500 },
  );
});

test("a binary of MPFR other than the known one is not patched", () => {
  const source = readFileSync(createRequire(import.meta.url).resolve("gmp-wasm/dist/index.esm.js"));
  expect(embeddedBinary(source).toString("latin1", 1, 4)).toBe("asm");
  source.write("AAAA", source.indexOf("const gmpWasm = '") + 1000);
  expect(() => embeddedBinary(source)).toThrow("need gmp-wasm 1.3.2");
});
