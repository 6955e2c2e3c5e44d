import { resolve } from "node:path";
import { against, amount, times, tsrpn } from "../inputs.js";
import { TSRPN, execute, scratchFile } from "../measure.js";

const sums = (count, ending) => times(count, () => `${amount()} ${amount()} * ${amount()} +${ending}\n`).join("");
const table = (rows) =>
  scratchFile(`${rows}.csv`, `a,b,c\n${times(rows, () => `${amount()},${amount()},${amount()}\n`).join("")}`);
const stores = (count) => scratchFile(`${count}.stores`, times(count, (n) => `${amount()} @v${n} store\n`).join(""));
const results = (count) =>
  scratchFile(`${count}.calc`, times(count, (n) => `v${n} := ${amount()} * 3 + 1 =>\n`).join(""));

export const WORKLOADS = [
  {
    work: "100,000 lines of `a b * c +` through `--lines`",
    beside: "dc",
    needs: "dc",
    most: 0.2,
    measure: () =>
      against(5, tsrpn("--lines", "-f", scratchFile("lines", sums(1e5, ""))), [
        "dc",
        scratchFile("dc", sums(1e5, " p c")),
      ]),
  },
  {
    work: "peak memory for 1,000,000 such lines",
    beside: "100,000 lines",
    most: 1.3,
    unit: "MB",
    measure: () =>
      [1e6, 1e5].map((count) => {
        const [node, program] = TSRPN;
        const command = [
          node,
          "-r",
          resolve("bench/peak-memory.cjs"),
          program,
          "--lines",
          "-f",
          scratchFile("lines", sums(count, "")),
        ];
        return Number(execute(command).stderr) / 1024;
      }),
  },
  {
    work: "`0 { 1 + } 1000000 times`",
    beside: "the same loop in dc",
    needs: "dc",
    most: 1,
    measure: () =>
      against(7, tsrpn("0 { 1 + } 1000000 times"), ["dc", "-e", "0 1000000 [r 1 + r 1 - d 0 <a] d sa x r p"]),
  },
  {
    work: "storing 10,000 variables",
    beside: "1,000",
    most: 10,
    measure: () => against(5, tsrpn("-f", stores(1e4)), tsrpn("-f", stores(1e3))),
  },
  {
    work: "a document of 10,000 results",
    beside: "1,000",
    most: 10,
    measure: () => against(3, tsrpn("--doc", results(1e4)), tsrpn("--doc", results(1e3))),
  },
  {
    work: "`--table` and `mean` on 100,000 rows",
    beside: "10,000 rows",
    most: 12,
    measure: () => against(3, tsrpn("--table", table(1e5), "mean"), tsrpn("--table", table(1e4), "mean")),
  },
];
