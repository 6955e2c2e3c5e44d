import fc from "fast-check";
import { expect, test } from "vitest";
import { curveOf } from "../../src/algebra/numerical/amounts.ts";
import { compile } from "../../src/algebra/real-function.ts";
import * as R from "../../src/numeric/arithmetic/real.ts";
import { boundsOver, sample } from "../../src/numeric/calculus/curve.ts";
import { attempt } from "../../src/support/errors.ts";
import { toExpr } from "../../src/values/kinds/formula.ts";
import { env, run, valueOf } from "../support/words.ts";

const number = fc.integer({ min: 1, max: 40 }).map((n) => `${n / 8}`);

/** Formulas that have a value for every x. Each # stands for a part. */
function formulas(shapes: string[]): fc.Arbitrary<string> {
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(number, number).map(([a, b]) => `(${a} * x - ${b})`),
      {
        weight: 4,
        arbitrary: fc
          .tuple(fc.constantFrom(...shapes), tie("formula"), tie("formula"))
          .map(([shape, ...parts]) => `(${shape.replace(/#/g, () => parts.shift()!)})`),
      },
    ),
  }));
  return formula;
}

const SMOOTH = [
  "# + #",
  "# * #",
  "# / (1 + #^2)",
  "sin(#)",
  "cos(#)",
  "exp(-#^2)",
  "ln(2 + #^2)",
  "sqrt(1 + #^2)",
  "atan(#)",
  "tanh(#)",
  "erf(#)",
  "asinh(#)",
  "2^sin(#)",
];
const BROKEN = [...SMOOTH, "abs(#)", "max(#, #)"];
const stretch = fc
  .tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: 1, max: 20 }))
  .map(([a, width]) => [a / 10, (a + width) / 10] as const);
const curve = (text: string) => curveOf(compile(toExpr(valueOf(`'${text}'`)), [{ name: "x", units: [] }], env));

test("bounds hold every value of the stretch", () => {
  fc.assert(
    fc.property(
      formulas([...BROKEN, "floor(#)", "1 / #", "tan(#)", "if(x < 0.3, #, #)"]),
      stretch,
      fc.nat(16),
      (text, [from, to], place) => {
        const f = curve(text);
        const y = attempt(() => f.f(R.of((from + ((to - from) * place) / 16).toFixed(6)), R.nearest(40)));
        fc.pre(y !== undefined);
        expect(boundsOver(f, R.of(from), R.of(to), 20).most + 1e-9).toBeGreaterThanOrEqual(R.log10(y));
      },
    ),
    { numRuns: 100 },
  );
});

test("a sample is the value that eval gives with many more digits", () => {
  fc.assert(
    fc.property(formulas(BROKEN), number, (text, x) => {
      const expected = run(`200 prec '${text}' 'x' ${x} subst eval`);
      fc.pre(!expected.startsWith("error"));
      const found = sample(curve(text), R.of(x), { digits: 40, zeroDigits: 400 })!;
      expect(R.round(found, R.nearest(30)).toString()).toBe(R.round(R.of(expected), R.nearest(30)).toString());
    }),
    { numRuns: 40 },
  );
});

/** F(to) − F(from), unless that cancels or leaves the range. */
function rise(text: string, from: number, to: number): string {
  const [low, high] = [from, to].map((x) => run(`150 prec '${text}' 'x' ${x} subst eval`));
  fc.pre(!`${low}${high}`.includes("error"));
  const difference = R.sub(R.of(high!), R.of(low!), R.nearest(100));
  fc.pre(R.log10(difference) > -20);
  return run(`34 prec ${difference.toString()} 1 *`);
}

test.each([
  ["integrate", (from: number, to: number) => `'x' ${from} ${to} integrate`],
  ["odesolve", (from: number, to: number) => `'x' 'y' ${from} 0 ${to} odesolve`],
])("%s undoes deriv", (_, words) => {
  fc.assert(
    fc.property(formulas(BROKEN), stretch, (text, [from, to]) => {
      const expected = rise(text, from, to);
      expect(run(`34 prec '${text}' 'x' deriv ${words(from, to)}`)).toBe(expected);
    }),
    { numRuns: 6 },
  );
});
