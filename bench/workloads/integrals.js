import { against, calc, tsrpn } from "../inputs.js";

/** A few of each technique, among those that Calc can do too. */
const INTEGRANDS = `
  5*x^4-3*x+7  x*(x^2+3)^4  x^2/sqrt(x^3+5)  cos(x)/(2+sin(x))  exp(x)/(3+exp(x))  ln(x)^2/x  x*sqrt(x+7)
  x*cos(3*x)  x^2*exp(5*x)  x^4*ln(x)  x*arctan(2*x)  arcsin(3*x)
  sin(x)^2*cos(x)^3  cos(2*x)^4  tan(x)^3  1/(3+cos(x))  sinh(x)^3
  sqrt(25-x^2)  x^2/sqrt(16-x^2)  1/(x^2*sqrt(x^2+9))  1/sqrt(x^2+6*x+13)  1/(2+sqrt(x))
  (x+7)/(x^2-x-6)  x^3/(x^2+4*x+4)  1/(x^3+8)  (3*x-1)/(x^2+4*x+13)  1/(x^2+4)^2  (x^2+2)/(x^3-9*x)  x/(x^4-81)
  (2*x+5)/((x-3)*(x^2+1))  1/(x^2*(x+4))  x^3*sqrt(x^2+6)  sqrt(x^2+25)  1/(9-x^2)^(3/2)  x/sqrt(5+4*x-x^2)
  sqrt(x)/(x+9)  exp(2*x)/(exp(x)+5)  x*ln(x+3)  x^2*arctan(3*x)  x*arcsin(2*x)  x*cos(3*x)^2  cos(x)^5  tan(2*x)^4
  1/(2-sin(x))  cos(sqrt(2*x))`
  .trim()
  .split(/\s+/);

export const WORKLOADS = [
  {
    work: `${INTEGRANDS.length} first-year integrals, whole process`,
    beside: "Calc",
    needs: "emacs",
    most: 1,
    measure() {
      const words = INTEGRANDS.map((f) => `'${f}' 'x' antideriv`).join(" ");
      const calls = INTEGRANDS.map((f) => `integ(${f}, x)`);
      return against(5, tsrpn(words), calc(15, calls));
    },
  },
];
