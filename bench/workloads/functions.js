import { against, amount, calc, python, random, times, tsrpn } from "../inputs.js";
import { scratchFile } from "../measure.js";

const between = (low, high) => () => (low + random() * (high - low)).toFixed(5);
const whole = (below) => () => String(Math.floor(random() * below));
const [ORDINARY, UNIT] = [between(0.1, 30), between(0.001, 0.999)];

/** Each call is its words, the same of `x`, `y` and `z` in mpmath, and what makes its arguments. */
function besideMpmath(work, most, lines, calls) {
  return {
    work,
    beside: "mpmath",
    needs: "python:mpmath",
    most,
    measure() {
      const rows = times(lines, (index) => {
        const [words, , ...makers] = calls[index % calls.length];
        return { words, args: makers.map((make) => make()).join(" ") };
      });
      const ours = scratchFile("functions.rpn", rows.map(({ args, words }) => `${args} ${words}\n`).join(""));
      const theirs = scratchFile("arguments.txt", rows.map(({ args }) => `${args}\n`).join(""));
      const script = `from mpmath import *
mp.dps = 34
P = lambda a, x: gammainc(a, 0, x, regularized=True)
I = lambda a, b, x: betainc(a, b, 0, x, regularized=True)
calls = [${calls.map(([, formula]) => `lambda x, y=0, z=0: ${formula}`).join(", ")}]
for index, line in enumerate(open("${theirs}")):
    print(nstr(calls[index % len(calls)](*map(mpf, line.split())), 15))`;
      return against(3, tsrpn("--lines", "-f", ours), python("mpmath", script));
    },
  };
}

const family = (name, lines, calls) =>
  besideMpmath(`${lines.toLocaleString("en")} calls of ${name}, whole process`, 2, lines, calls);

const ofOne = (make, ...words) => words.map((word) => [word, `${word}(x)`, make]);

export const WORKLOADS = [
  besideMpmath("20,000 lines of `x sin exp 2 + ln`", 0.75, 20_000, [["sin exp 2 + ln", "ln(exp(sin(x)) + 2)", amount]]),
  family("`sec`, `coth`, `acot` and `cbrt`", 20_000, ofOne(ORDINARY, "sec", "coth", "acot", "cbrt")),
  family("`gamma`, `digamma` and `beta`", 15_000, [
    ...ofOne(ORDINARY, "gamma", "digamma"),
    ["beta", "beta(x, y)", ORDINARY, ORDINARY],
  ]),
  family("`gammap`, `gammaq` and `betai`", 1500, [
    ["gammap", "P(x, y)", ORDINARY, ORDINARY],
    ["gammaq", "gammainc(x, y, regularized=True)", ORDINARY, ORDINARY],
    ["betai", "I(x, y, z)", ORDINARY, ORDINARY, UNIT],
  ]),
  family("`erf`, `erfc` and `erfinv`", 6000, [...ofOne(between(0, 5), "erf", "erfc"), ...ofOne(UNIT, "erfinv")]),
  family("`besselj` and `besseli`", 10_000, [
    ["besselj", "besselj(x, y)", whole(7), ORDINARY],
    ["besseli", "besseli(x, y)", whole(7), ORDINARY],
  ]),
  family("`bessely` and `besselk`", 600, [
    ["bessely", "bessely(x, y)", between(0, 6), ORDINARY],
    ["besselk", "besselk(x, y)", between(0, 6), ORDINARY],
  ]),
  family("`zeta` and `lambertw`", 4000, ofOne(ORDINARY, "zeta", "lambertw")),
  family("`ei`, `si` and `ci`", 15_000, ofOne(ORDINARY, "ei", "si", "ci")),
  family("`ellipk`, `ellipe` and `agm`", 15_000, [
    ...ofOne(UNIT, "ellipk", "ellipe"),
    ["agm", "agm(x, y)", ORDINARY, ORDINARY],
  ]),
  family("`normcdf`, `tcdf` and `chi2cdf`", 6000, [
    ["0 1 normcdf", "ncdf(x)", between(-4, 4)],
    ["tcdf", "(1 + I(0.5, y / 2, x * x / (y + x * x))) / 2", between(0, 4), ORDINARY],
    ["chi2cdf", "P(y / 2, x / 2)", ORDINARY, ORDINARY],
  ]),
  {
    work: "100 of `sin` and `ln` at 1,000 digits, whole process",
    beside: "Calc",
    needs: "emacs",
    most: 0.1,
    measure() {
      const calls = times(100, (index) => [index % 2 === 0 ? "sin" : "ln", `${2 + (index >> 1)}.37`]);
      const words = calls.map(([name, x]) => `${x} ${name}`).join(" ");
      return against(
        5,
        tsrpn("-p", "1000", words),
        calc(
          1000,
          calls.map(([name, x]) => `${name}(${x})`),
        ),
      );
    },
  },
];
