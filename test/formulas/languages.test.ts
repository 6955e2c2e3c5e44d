import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { enterAlgebraic } from "../../src/algebra/entry.ts";
import { styleFor } from "../../src/values/modes.ts";
import { interpreter, stateAfter } from "../support/words.ts";
import { distance, partsOf } from "./arbitrary.ts";

const SETUP = "0.7 @x store -2.3 @y store 6 @n store [10, 20, 30] @v store";

/** Words for the modes, and a formula. */
const EVERYWHERE =
  `6.02e23*x; 100000*100000*x; 3000000000*4000000000; 1/3 + 0.1*x; 0.5/3; 2^(-1) + 2^40; (1 + 2)/4; 1:3*x; -2^2
  e^x + pi; logb(x, 3) + log2(n) + log10(n); sqrt(2) + sin(1); y % 2 + 7 % y + x % 0.25; idiv(y, 2)
  floor(y)/2 + ceil(y)/4 + round(-2.5) + trunc(y); sign(y)/2; root(y, 3) + cbrt(-8) + root(n, 4); min(x, 1, 2) + max(y, -3)
  sq(y) + inv(3) + hypot(3, y); expm1(1e-12) + lnp1(1e-12); sec(x) + coth(y) + acot(y); (x < 1)/2 + (1 < n < 3)
  if(x > 0 && !(y > 0) || 0, 1, 2)/4; if(n - 6, x, 0.1); v[2] + v[n - 3]; atan2(y, -1); percent(200, 15) + pctchange(80, 100)
  deg: sin(30) + tan(n); deg: atan(x) + atan2(1, y)`.split(/;\s*|\n\s*/);
const SPECIAL = "n! + gamma(x) + lngamma(n); binom(n, 2) + perm(n, 2); erf(x) + erfc(y); beta(x, 2)".split("; ");
const COMPLEX = `sqrt(-4); (-8)^0.5; exp(i x); (1, 2)*x + abs((3, 4)); ln((0.1, -2))^2; re((1, 2)^2) + im(conj((1, 2)));
  arg((1, 2)) + arg(y); tocomplex(x, 2)/3; if(x < 1, i, 2)`.split(/;\s*/);
const BITS = "(n << 40 | 5) / 2; (n & 3) - 300; xor(n, 3); 32 wordsize: ~n >> 4".split("; ");

const split = (item: string) => (item.includes(": ") ? item.split(": ") : ["", item]);

function written(item: string, language: string) {
  const [modes, formula] = split(item);
  const state = stateAfter(`${SETUP} ${modes} lang${language} '${formula}'`);
  return state.stack!.top.show(styleFor(state.modes, "words", interpreter.env(state)));
}

function expectValue(item: string, found: [number, number]) {
  const [modes, formula] = split(item);
  const expected =
    partsOf(`${SETUP} ${modes} '${formula}' eval toreal`) ?? partsOf(`${SETUP} ${modes} '${formula}' eval`)!;
  const scale = Math.hypot(...expected) || 1;
  const scaled = ([re, im]: [number, number]) => [re / scale, im / scale] as const;
  expect(distance(scaled(expected), scaled(found)), item).toBeLessThan(1e-13);
}

const folder = mkdtempSync(join(tmpdir(), "tsrpn-languages-"));
afterAll(() => rmSync(folder, { recursive: true }));

const has = (compiler: string) => spawnSync(compiler, ["--version"]).status === 0;

function expectCompiled(items: string[], compiler: string, flags: string[], file: string, source: string) {
  writeFileSync(join(folder, file), source);
  execFileSync(compiler, [file, "-o", "program", ...flags], { cwd: folder });
  const lines = execFileSync(join(folder, "program"), { encoding: "utf8" }).trim().split("\n");
  expect(lines).toHaveLength(items.length);
  lines.forEach((line, index) => expectValue(items[index], line.trim().split(/\s+/).map(Number) as [number, number]));
}

test.skipIf(!has("cc"))(
  "a C compiler computes what eval does",
  () => {
    const items = [...EVERYWHERE, ...SPECIAL, ...COMPLEX, ...BITS];
    const body = items.map((item) => `z = ${written(item, "c")}; printf("%.17g %.17g\\n", creal(z), cimag(z));`);
    const headers = ["complex", "math", "stdint", "stdio"].map((name) => `#include <${name}.h>\n`).join("");
    const start = "int main(void) { double x = 0.7, y = -2.3, n = 6, v[] = {10, 20, 30}; double complex z;";
    expectCompiled(items, "cc", ["-lm"], "program.c", `${headers}${start}\n${body.join("\n")}\n}`);
  },
  60_000,
);

test.skipIf(!has("gfortran"))(
  "a Fortran compiler computes what eval does",
  () => {
    const items = [...EVERYWHERE, ...SPECIAL, ...COMPLEX];
    const body = items.map((item) => `z = ${written(item, "fortran")}\nprint *, real(z), aimag(z)`);
    const start = "implicit none\nreal(8) :: x = 0.7d0, y = -2.3d0, n = 6, v(3) = [10, 20, 30]\ncomplex(8) :: z";
    const flags = ["-std=f2008", "-ffree-line-length-none"];
    expectCompiled(items, "gfortran", flags, "program.f90", `${start}\n${body.join("\n")}\nend\n`);
  },
  60_000,
);

describe.each([
  ["c", [...SPECIAL, ...COMPLEX, ...BITS]],
  ["fortran", [...SPECIAL, ...COMPLEX]],
  ["pascal", []],
  ["mathematica", [...SPECIAL, ...COMPLEX]],
])("entry in %s reads what was written", (language, more) => {
  test.each([...EVERYWHERE.filter((item) => !item.startsWith("deg")), ...more])("%s", (item) => {
    const env = interpreter.env(stateAfter(`${SETUP} ${split(item)[0]} lang${language}`));
    const { value } = enterAlgebraic(written(item, language), { levels: [] }, env);
    expectValue(item, partsOf(value.save() as string)!);
  });
});

// Model-written, from each language's manual.
test.each([
  ["pascal", "x^2 + round(y)", "power(x, 2) + sign(y)*floor(abs(y) + 1 / 2)"],
  ["pascal", "if(x == 1 || y != 2, inf, a[2])", "ifthen((x = 1) or (y <> 2), infinity, a[2])"],
  ["mathematica", "betai(a, b, x) + besselj(0, x)", "BetaRegularized[x, a, b] + BesselJ[0, x]"],
  ["mathematica", "[[a, 1][0, 1]] * [[1][b]]", "Dot[{{a, 1}, {0, 1}}, {{1}, {b}}]"],
  ["mathematica", "e^a * 1.5e-20 + (a < b)", "E^a*1.5*^-20 + Boole[a < b]"],
  ["c", "own(x, 2)", "own(x, 2)"],
  [
    "tex",
    "if(x <= 0, α, a[i, 2])",
    "\\begin{cases} \\alpha & \\text{if } x \\le 0 \\\\ a_{i,2} & \\text{otherwise} \\end{cases}",
  ],
  ["tex", "deg: sin(30)", "\\sin\\left(30^\\circ\\right)"],
])("in %s, %s is %s", (language, formula, text) => {
  expect(written(formula, language)).toBe(text);
});

test.each([
  ["c", "gcd(n, 4)", "C has no gcd"],
  ["c", "2_m * x", "C has no way to write 2_m"],
  ["c", "1e400 * x", "C has no room in a double for 1e+400"],
  ["c", "long + 1", "C cannot have the name long"],
  ["c", "erf(i)", "C has no complex erf"],
  ["c", "n << 64", "C does not define a shift by 64"],
  ["c", "[[1, 2]] * x", "C has no arithmetic of matrices"],
  ["fortran", "a + A", "Fortran cannot tell a from A"],
  ["fortran", "x + inf", "Fortran has no way to write inf"],
  ["pascal", "binom(n, 2)", "Pascal has no binom"],
  ["mathematica", "x_1 + 1", "Mathematica cannot have the name x_1"],
])("in %s, %s is refused: %s", (language, formula, reason) => {
  expect(written(formula, language)).toMatch(/^'.*' \(/);
  expect(written(formula, language)).toContain(reason);
});

test("a caret in C entry is a power, with a note", () => {
  const env = interpreter.env(stateAfter("langc"));
  expect(enterAlgebraic("5^3", { levels: [] }, env).value.save()).toBe("125");
  expect(interpreter.notebook.take().map(({ code }) => code)).toContain("caret-in-c");
});
