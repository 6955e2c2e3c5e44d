import { against, calc, times, tsrpn } from "../inputs.js";

export const WORKLOADS = [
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
