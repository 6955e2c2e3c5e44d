import { against, amount, random, times, tsrpn } from "../inputs.js";
import { median, scratchFile, wallTime } from "../measure.js";

const table = (name, rows) => scratchFile(name, `${rows.join("\n")}\n`);

function describing(count) {
  const rows = times(count, () => [amount(), amount(), amount()]);
  return tsrpn("--table", table(`${count}.csv`, [["a", "b", "c"], ...rows]), "describe");
}

export const WORKLOADS = [
  {
    work: "a three-parameter `fit` to 1,000 points at 34 digits",
    beside: "2 seconds",
    most: 1,
    measure() {
      const noisy = (x) => [x, (5 * Math.exp(-0.7 * x) + 2 + (random() - 0.5) / 5).toFixed(6)];
      const points = times(1000, (index) => noisy(index / 100));
      const words = "'a exp(-b x) + c' ['a', 'b', 'c'] [1, 1, 1] fit";
      return [median(times(3, wallTime(tsrpn("-p", "34", "--table", table("points.csv", points), words)))), 2000];
    },
  },
  {
    work: "`describe` on a table of 100,000 rows",
    beside: "10,000 rows",
    most: 10,
    measure: () => against(3, describing(100_000), describing(10_000)),
  },
];
