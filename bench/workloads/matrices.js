import { against, calc, digits, times, tsrpn } from "../inputs.js";
import { scratchFile } from "../measure.js";

export const WORKLOADS = [
  {
    work: "inverse of a 50×50 matrix at 34 digits",
    beside: "Calc",
    needs: "emacs",
    most: 0.25,
    measure() {
      const matrix = `[${times(50, () => `[${times(50, () => `0.${digits(34)}`)}]`)}]`;
      return against(3, tsrpn("-p", "34", "-f", scratchFile("matrix", `${matrix} inv`)), calc(34, [`inv(${matrix})`]));
    },
  },
];
