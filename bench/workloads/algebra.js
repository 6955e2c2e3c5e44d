import { against, python, tsrpn } from "../inputs.js";

const list = (text) => text.trim().split(/\s+/);

const EQUATIONS = list(`
  x^2-6*x+4  x^3-2*x^2-5*x+6  x^4-7*x^2+10  1/(x-1)+2/(x+3)-1  sqrt(3*x+1)-x+1  sqrt(x)+sqrt(x+7)-7
  exp(2*x)-4*exp(x)+3  3^x-20  ln(x)+ln(x+1)-ln(12)  x*exp(x)-3  2*cos(x)^2-cos(x)-1  tan(x)^2-3`);
const LIMITS = list(`(x-sin(x))/x^3  (exp(x)-1-x)/x^2  cos(x)^(1/x^2)  1/x-1/tan(x)  (sqrt(4+x)-2)/x  (3^x-2^x)/x`);
const TERMS = list(`k^4  k*3^k  1/(k*(k+2))  (2*k-1)^2`);
const PRODUCTS = list(`x^8-1  x^6-y^6  x^4+x^2*y^2+y^4  6*x^3-11*x^2-3*x+2`);

/** For each kind: the formulas, our words and SymPy's call. */
const KINDS = [
  [EQUATIONS, "'x' solve", (f) => `solve(${f}, x)`],
  [LIMITS, "'x' 0 limit", (f) => `limit(${f}, x, 0, '+-')`],
  [TERMS, "'k' 1 'n' sum", (f) => `summation(${f}, (k, 1, n))`],
  [PRODUCTS, "factor", (f) => `factor(${f})`],
];

export const WORKLOADS = [
  {
    work: `${KINDS.flatMap(([formulas]) => formulas).length} equations, limits, sums and factorings, whole process`,
    beside: "SymPy",
    needs: "python:sympy",
    most: 1,
    measure() {
      const words = KINDS.flatMap(([formulas, word]) => formulas.map((f) => `'${f}' ${word}`));
      const calls = KINDS.flatMap(([formulas, , call]) => formulas.map((f) => call(f.replaceAll("^", "**"))));
      const script = ["from sympy import *", "from sympy.abc import k, n, x, y", ...calls].join("\n");
      return against(3, tsrpn(words.join(" ")), python("sympy", script));
    },
  },
];
