import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OPERATIONS } from "../../src/operations/registry.ts";
import { loadValue, readValue } from "../../src/values/kinds.ts";
import { fullStyle } from "../../src/values/modes.ts";
import { env, run, valueOf } from "../support/words.ts";

const whole = fc.bigInt({ min: -(10n ** 45n), max: 10n ** 45n });
const positive = fc.bigInt({ min: 1n, max: 10n ** 20n });
const real = fc.tuple(whole, fc.integer({ min: -500, max: 500 })).map(([digits, exponent]) => `${digits}e${exponent}`);
const fraction = fc.tuple(whole, positive).map(([top, bottom]) => `${top}:${bottom}`);
const complex = fc.tuple(real, real).map(([re, im]) => `(${re}, ${im})`);
const matrix = fc
  .array(fc.oneof(real, complex), { minLength: 4, maxLength: 4 })
  .map(([a, b, c, d]) => `[[${a}, ${b}][${c}, ${d}]]`);
const measurable = fc.oneof(
  real,
  complex,
  matrix,
  fc.tuple(real, real).map(([mean, sigma]) => `${mean} ${sigma} plusminus`),
  fc.tuple(real, real).map(([a, b]) => `${a} ${b} min2 ${a} ${b} max2 interval`),
);

/** Words that leave one value, of any kind. */
const anyValue = fc.oneof(
  measurable,
  fraction,
  whole.map((n) => `#${n}`),
  fc.tuple(whole, whole).map(([a, b]) => `[#${a}, #${b}]`),
  fc.tuple(measurable, fc.constantFrom("m", "kg/s^2", "GHz^2.34")).map(([value, units]) => `${value} 1_${units} *`),
  fc.constant("2_m 3 root"),
  real.map((degrees) => `deg ${degrees} tohms`),
  fc.tuple(whole, positive).map(([n, modulus]) => `${n}mod${modulus}`),
  fc.stringMatching(/^[a-z][\w-]{0,8}$/).map((name) => `@${name}`),
  fc
    .array(fc.oneof(real, complex, fc.constantFrom("+", "{ dup }", "'x + 1'")))
    .map((words) => `{ ${words.join(" ")} }`),
);

describe("every value", () => {
  test("printed in full reads back equal", () => {
    fc.assert(
      fc.property(anyValue, fc.integer({ min: 2, max: 36 }), (words, radix) => {
        const value = valueOf(words);
        expect(readValue(value.show(fullStyle("screen", { radix })), env).toJSON()).toEqual(value.toJSON());
      }),
      { numRuns: 400 },
    );
  });

  test("saved and loaded is equal", () => {
    fc.assert(
      fc.property(anyValue, (words) => {
        const value = valueOf(words);
        expect(loadValue(JSON.parse(JSON.stringify(value.save())), env).toJSON()).toEqual(value.toJSON());
      }),
      { numRuns: 400 },
    );
  });
});

test("fractions obey the field laws", () => {
  fc.assert(
    fc.property(fraction, fraction, fraction, (a, b, c) => {
      const same = (left: string, right: string) => expect(run(`fracmode ${left}`)).toBe(run(`fracmode ${right}`));
      same(`${a} ${b} + ${c} +`, `${a} ${c} ${b} + +`);
      same(`${a} ${b} * ${c} *`, `${a} ${c} ${b} * *`);
      same(`${a} ${b} ${c} + *`, `${a} ${b} * ${a} ${c} * +`);
      same(`${a} ${a} neg +`, "0");
      if (!a.startsWith("0:")) same(`${a} ${a} inv *`, "1");
    }),
  );
});

test("bit operations agree with BigInt", () => {
  fc.assert(
    fc.property(
      whole,
      whole,
      fc.integer({ min: 1, max: 130 }),
      fc.nat(140),
      fc.boolean(),
      (a, b, size, places, signed) => {
        const [word, shift] = [BigInt.asUintN(size, a), BigInt(places)];
        const turn = shift % BigInt(size);
        const expected = {
          [`#${b} and`]: a & b,
          [`#${b} or`]: a | b,
          [`#${b} xor`]: a ^ b,
          not: ~a,
          [`${places} shl`]: a << shift,
          [`${places} shr`]: word >> shift,
          [`${places} ashr`]: BigInt.asIntN(size, a) >> shift,
          [`${places} rotl`]: (word << turn) | (word >> (BigInt(size) - turn)),
          [`${places} rotl ${places} rotr`]: a,
        };
        for (const [words, result] of Object.entries(expected)) {
          const clipped = (signed ? BigInt.asIntN : BigInt.asUintN)(size, result);
          expect(run(`${size} wordsize ${signed ? "signed" : ""} #${a} ${words}`), words).toBe(String(clipped));
        }
      },
    ),
  );
});

describe("an interval holds the result for any point in it", () => {
  const hundredths = fc.oneof(
    fc.integer({ min: -700, max: 700 }),
    fc.integer({ min: 0, max: 99 }),
    fc.integer({ min: 101, max: 400 }),
  );
  const triple = fc
    .array(hundredths, { minLength: 3, maxLength: 3 })
    .map((ns) => ns.sort((a, b) => a - b).map((n) => n / 100));
  const positiveTriple = triple.map((xs) => xs.map((x) => Math.abs(x) + 1.5).sort((a, b) => a - b));
  const unitTriple = triple.map((xs) => xs.map((x) => x / 8));

  test.each(OPERATIONS.filter(({ span }) => span).map(({ word, run: { arity } }) => [word, arity] as const))(
    "%s",
    (word, arity) => {
      const point = fc.integer({ min: -3, max: 4 }).map((n) => [n, n, n]);
      const args = fc.array(fc.oneof(triple, positiveTriple, unitTriple, point), {
        minLength: arity,
        maxLength: arity,
      });
      fc.assert(
        fc.property(args, fc.constantFrom("rad", "deg"), (ranges, mode) => {
          const bounds = run(`${mode} 6 prec ${ranges.map(([low, , high]) => `${low}..${high}`).join(" ")} ${word}`);
          fc.pre(!bounds.startsWith("error"));
          const [low, high] = bounds.split("..");
          const inside = `${mode} 30 prec ${ranges.map(([, middle]) => middle).join(" ")} ${word}`;
          expect(run(`${inside} dup ${low} >= swap ${high} <=`), `${inside} in ${bounds}`).toBe("1 1");
        }),
        { numRuns: 30 },
      );
    },
  );
});
