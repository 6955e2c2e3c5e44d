import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allOperations } from "../../src/operations/registry.ts";
import { initialState, pushed } from "../../src/state/state.ts";
import { KIND_NAMES, loadValue } from "../../src/values/kinds.ts";
import { fullStyle } from "../../src/values/modes.ts";
import { areEqual } from "../../src/values/order.ts";
import { WORDS_FOR, fraction, whole } from "../support/values.ts";
import { env, run, stateAfter, valueOf } from "../support/words.ts";

test("every kind that can be typed has values to try", () => {
  expect(KIND_NAMES.filter((kind) => !(kind in WORDS_FOR))).toEqual(["plot", "error"]);
});

describe.each(Object.entries(WORDS_FOR))("%s", (_, words) => {
  const values = words.map(valueOf);

  test("printed in full reads back equal", () => {
    fc.assert(
      fc.property(values, fc.integer({ min: 2, max: 36 }), (value, radix) => {
        const text = value.show(fullStyle("screen", { radix }));
        expect(valueOf(text).toJSON()).toEqual(value.toJSON());
        expect(text).not.toMatch(/\p{Cc}/u);
      }),
    );
  });

  test("saved and loaded is equal", () => {
    fc.assert(
      fc.property(values, (value) => {
        const loaded = loadValue(JSON.parse(JSON.stringify(value.save())), env);
        expect(loaded.toJSON()).toEqual(value.toJSON());
        expect(areEqual(loaded, value, env)).toBe(true);
      }),
    );
  });
});

test("a rounded real is still known as one after it has been saved", () => {
  for (const words of ["2 127 ^", "[2, 3] 127 .^", "[[1, 1][1, 0]] 200 ^"]) {
    const loaded = loadValue(JSON.parse(JSON.stringify(valueOf(words).save())), env);
    expect(() => stateAfter("isprime", pushed(initialState(), [loaded]))).toThrow("was rounded");
  }
});

test("a function of a matrix is that function of each cell", () => {
  const cell = fc.constantFrom(..."0.25 -3 #4 4:9 1+/-0.5 1..4 4_m^2 1h30m0s 3mod7 inf 'x' \"a\"".split(" "));
  const word = fc.constantFrom("sqrt", "neg", "floor", "exp", "sign", "2 max2", "#2 .^", "#3 *", "1 >", "1_s .*");
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1, maxLength: 3 }), word, (cells, words) => {
      const each = cells.map((one) => run(`${one} ${words}`));
      const mapped = run(`[${cells.join(", ")}] ${words}`);
      if (each.some((result) => result.startsWith("error"))) expect(mapped).toMatch(/^error: (?!.*internal)/);
      else expect(mapped).toBe(run(`[${each.join(", ")}]`));
    }),
    { numRuns: 500 },
  );
});

test("a matrix of fractions times its inverse is the identity", () => {
  const cells = fc.array(fraction, { minLength: 9, maxLength: 9 });
  fc.assert(
    fc.property(cells, (nine) => {
      const matrix = `fracmode [${nine.join(", ")}] 3 3 reshape`;
      fc.pre(run(`${matrix} det`) !== "0");
      expect(run(`${matrix} dup inv *`)).toBe("[[ 1, 0, 0 ][ 0, 1, 0 ][ 0, 0, 1 ]]");
      expect(run(`${matrix} dup det swap inv det *`)).toBe("1");
    }),
    { numRuns: 30 },
  );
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

  test.each(
    allOperations()
      .filter(({ span }) => span)
      .map(({ word, run: { arity } }) => [word, arity] as const),
  )("%s", (word, arity) => {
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
      { numRuns: 30, maxSkipsPerRun: 400 },
    );
  });
});
