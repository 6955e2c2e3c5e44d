import { against, amount, python, times, tsrpn } from "../inputs.js";

const CALLS = 200;
const eachCall = (pair) => pair.map((milliseconds) => milliseconds / CALLS);

/** mpmath is handed a good guess, and does not look for a second rate. */
const solved = (equation) =>
  python(
    "mpmath",
    `from mpmath import *\nmp.dps = 34\nfor _ in range(${CALLS}): findroot(lambda r: ${equation}, (0.005, 0.006))`,
  );

export const WORKLOADS = [
  {
    work: `\`rate\` of a loan of 360 payments, each of ${CALLS}`,
    beside: "mpmath's `findroot`",
    needs: "python:mpmath",
    async measure() {
      const ours = tsrpn(`{ 360 -1250 200000 0 rate drop } ${CALLS} times`);
      return eachCall(await against(3, ours, solved("200000 - 1250 * (1 - (1 + r) ** -360) / r")));
    },
  },
  {
    work: `\`irr\` of 120 cash flows, each of ${CALLS}`,
    beside: "mpmath's `findroot`",
    needs: "python:mpmath",
    async measure() {
      const flows = [-45000, ...times(119, amount)];
      const ours = tsrpn(`{ [${flows}] irr drop } ${CALLS} times`);
      return eachCall(await against(3, ours, solved(`polyval([${flows.toReversed()}], 1 / (1 + r))`)));
    },
  },
];
