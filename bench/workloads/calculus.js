import { against, python, tsrpn } from "../inputs.js";

const mpmath = (...lines) => python("mpmath", ["from mpmath import *", "mp.dps = 34", ...lines].join("\n"));
const inPython = (formula) => formula.replaceAll("^", "**");

const INTEGRALS = [
  ["sin(x)/x", 1, 9],
  ["exp(-x^2)", 0, 2],
  ["1/(1+x^4)", 0, 3],
  ["sqrt(1+x^3)", 0, 2],
  ["x^2*ln(x)", 1, 5],
  ["exp(x)*cos(3*x)", 0, 4],
  ["atan(x)/x", 1, 2],
  ["1/sqrt(1-sin(x)^2/2)", 0, 1],
  ["ln(x)/(1+x)", 0, 1],
  ["x^3/(exp(x)-1)", 0, "inf"],
];

const LOAN = "200000*r/(1-(1+r)^-360) - 1200";

export const WORKLOADS = [
  {
    work: "ten ordinary integrals, whole process",
    beside: "mpmath's `quad`",
    needs: "python:mpmath",
    most: 2,
    measure: () =>
      against(
        9,
        tsrpn(INTEGRALS.map(([f, from, to]) => `'${f}' 'x' ${from} ${to} integrate`).join(" ")),
        mpmath(...INTEGRALS.map(([f, from, to]) => `print(quad(lambda x: ${inPython(f)}, [${from}, ${to}]))`)),
      ),
  },
  {
    work: "the rate of a loan by `findroot`, whole process",
    beside: "mpmath's `findroot`",
    needs: "python:mpmath",
    most: 2,
    measure: () =>
      against(9, tsrpn(`'${LOAN}' 'r' 0.01 findroot`), mpmath(`print(findroot(lambda r: ${inPython(LOAN)}, 0.01))`)),
  },
  {
    work: "half a swing of a pendulum by `odesolve`, whole process",
    beside: "mpmath's `odefun`",
    needs: "python:mpmath",
    most: 1,
    measure: () =>
      against(
        3,
        tsrpn("['v', '-sin(y)'] 't' ['y', 'v'] 0 [1, 0] 3 odesolve"),
        mpmath("print(odefun(lambda t, y: [y[1], -sin(y[0])], 0, [1, 0])(3))"),
      ),
  },
];
