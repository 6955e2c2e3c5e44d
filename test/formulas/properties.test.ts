import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { enterAlgebraic } from "../../src/algebra/entry.ts";
import { CalcError } from "../../src/support/errors.ts";
import { withModes } from "../../src/values/kind.ts";
import { loadValue, readValue } from "../../src/values/kinds.ts";
import { fullStyle } from "../../src/values/modes.ts";
import { env, valueOf } from "../support/words.ts";
import { coordinate, distance, formulaText, partsOf } from "./arbitrary.ts";

const SMOOTH = ["sin", "cos", "exp", "ln", "sqrt", "atan", "sinh", "abs"];
const angleMode = fc.constantFrom("rad", "deg");

/** Rounding decides the value at a pole or on a branch cut, so such a point says nothing about the algebra. */
function steadyValue(setup: string, words: string) {
  const value = partsOf(`${setup} ${words}`);
  fc.pre(value !== undefined && Math.hypot(...value) < 1e9);
  fc.pre(["25", "47"].every((digits) => distance(value, partsOf(`${digits} prec ${setup} ${words}`)) < 1e-12));
  return value;
}

describe("the algebra keeps a formula's value", () => {
  test.each(["simplify", "expand", "'z' 1 subst"])("%s", (words) => {
    fc.assert(
      fc.property(formulaText(SMOOTH), coordinate, coordinate, (text, x, y) => {
        const setup = `${x} @x store ${y} @y store`;
        const before = steadyValue(setup, `'${text}' eval`);
        expect(distance(before, partsOf(`'${text}' ${words} ${setup} eval`))).toBeLessThan(1e-10);
      }),
    );
  });
});

describe("calculus", () => {
  test("deriv agrees with a difference quotient", () => {
    // In degree mode a complex argument is still in radians, so the formulas here stay real.
    const real = formulaText(["sin", "cos", "tan", "exp", "atan", "tanh", "erf", "asinh"], undefined, ["2", "3", "-1"]);
    fc.assert(
      fc.property(real, angleMode, coordinate, coordinate, (text, mode, x, y) => {
        const setup = `${mode} ${y} @y store`;
        steadyValue(`${setup} ${x} @x store`, `'${text}' eval`);
        const at = (step: string) => `${x} ${step} + @x store '${text}' eval`;
        const quotient = partsOf(`${setup} 60 prec ${at("1e-20")} ${at("-1e-20")} - 2e-20 /`);
        fc.pre(quotient !== undefined);
        const slope = partsOf(`${setup} '${text}' 'x' deriv ${x} @x store eval`);
        expect(distance(quotient, slope)).toBeLessThan(1e-9);
      }),
    );
  });

  const ELEMENTARY =
    `sin(u) cos(u) tan(u) sin(u)^2 cos(u)^2 tan(u)^2 1/tan(u) sin(u)^-2 cos(u)^-2 asin(u) acos(u) atan(u)
    sinh(u) cosh(u) tanh(u) cosh(u)^-2 asinh(u) acosh(u) atanh(u) ln(u) log10(u) log2(u) lnp1(u) expm1(u) abs(u) erf(u)
    erfc(u) exp(u) e^(u) 3^(u) sqrt(u) 1/(u) (u)^-3 (u)^y (u)^4 x*(u)^2 x^2*exp(u) x*sin(u) x^3*cosh(u) x^2*ln(2*x)
    1/(2+3*x^2) 1/sqrt(5-2*x^2) 1/sqrt(5+2*x^2)`.split(/\s+/);

  test.each(ELEMENTARY)("deriv undoes antideriv of %s", (pattern) => {
    const linear = fc.constantFrom("x", "2 x + 0.1", "0.2 - x / 3", "y x");
    const small = fc.constantFrom("0.137", "-0.291", "0.353");
    fc.assert(
      fc.property(linear, angleMode, small, (u, mode, x) => {
        const text = `'3 * ${pattern.replace("u", u)} + x^2'`;
        const setup = `${x} @x store 1.7 @y store`;
        const expected = partsOf(`${mode} ${setup} ${text} eval`)!;
        expect(distance(expected, partsOf(`${mode} ${text} 'x' antideriv 'x' deriv ${setup} eval`))).toBeLessThan(
          1e-12,
        );
      }),
      { numRuns: 5 },
    );
  });
});

describe("reading back", () => {
  const literals = `x in E 2 -3 1e-30 1e40 0.12345678901234567890123456789012345678 #7 #-7 -1:3 (1,-2) [[1,2][3,4]]
    -9.8_m/s^2 2_m -1..2 1+/-0.1 3mod7 1h30m0s pi`.split(/\s+/);
  const anyFormula = formulaText(["sin", "f", "fact", "neg"], literals, ["2", "-2", "x", "-x", "x^y", "x!", "x%2"]);

  test("a printed formula is equal", () => {
    fc.assert(
      fc.property(anyFormula, (text) => {
        const value = valueOf(`'${text}'`);
        expect(readValue(value.show(fullStyle("screen")), env).save()).toEqual(value.save());
      }),
      { numRuns: 300 },
    );
  });

  test("so is one with tests, bits, subscripts and matrices", () => {
    const infix = fc.constantFrom(..."+ * ^ % < <= == != & | << >> && ||".split(" "));
    const forms = [
      "-(A)",
      "~(A)",
      "!(A)",
      "(A)!",
      "(A)%",
      "v[(A)]",
      "f(A)[(B), 1]",
      "get(A, B)",
      "if(A, B, 0)",
      "2 [(A), x, (B)]",
    ];
    const { text } = fc.letrec<{ text: string }>((tie) => ({
      text: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("x", "1", "-2", "0.5", "inf", "-inf", "<2026-12-21>", "2_m", "today()"),
        fc.tuple(tie("text"), infix, tie("text")).map(([a, operator, b]) => `(${a}) ${operator} (${b})`),
        fc
          .tuple(fc.constantFrom(...forms), tie("text"), tie("text"))
          .map(([form, a, b]) => form.replace("A", a).replace("B", b)),
      ),
    }));
    fc.assert(
      fc.property(text, (inside) => {
        const value = valueOf(`'g(${inside}) + (${inside})'`);
        expect(readValue(value.show(fullStyle("screen")), env).save()).toEqual(value.save());
        expect(loadValue(value.save(), env).toJSON()).toEqual(value.toJSON());
      }),
      { numRuns: 500 },
    );
  });

  test("a saved formula is equal", () => {
    fc.assert(
      fc.property(anyFormula, (text) => {
        const value = valueOf(`'${text}'`);
        expect(loadValue(JSON.parse(JSON.stringify(value.save())), env).toJSON()).toEqual(value.toJSON());
      }),
    );
  });

  test.each(["unformatted", "c", "pascal", "fortran", "mathematica"] as const)("%s keeps the value", (language) => {
    fc.assert(
      fc.property(formulaText(SMOOTH), (text) => {
        const setup = "0.7 @x store 1.3 @y store";
        const expected = steadyValue(setup, `'${text}' eval`);
        const printed = valueOf(`'${text}'`).show(fullStyle("words", { language }));
        // Pascal has no complex numbers.
        fc.pre(language !== "pascal" || !/has no complex \w+\)$/.test(printed));
        const { value } = enterAlgebraic(printed, { levels: [] }, withModes(env, { language }));
        expect(distance(expected, partsOf(`${setup} ${value.show(fullStyle("screen"))} eval`))).toBeLessThan(1e-12);
      }),
      { numRuns: 30 },
    );
  });
});

test("any text gives a formula or a clean error", () => {
  const pieces = [
    ..."xe12.+-*/^!%()[]{},:=#_$@ '\"?;<&\\\n",
    "sin(",
    "mod",
    "if(",
    "<<",
    "||",
    "~",
    ">",
    " in ",
    "->",
    "m",
    "const:",
    "NaN",
    "π",
    "😀",
  ];
  const text = fc.oneof(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 }), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(text, (inside) => {
      try {
        expect(readValue(`'${inside}'`, env).kind).toBe("formula");
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(CalcError);
        expect((thrown as CalcError).offset).toBeLessThanOrEqual(inside.length + 1);
      }
    }),
    { numRuns: 3000 },
  );
});
