// Prints a Markdown table. `npm run bench -- lines` runs only the rows that mention "lines".
import { cpus } from "node:os";
import { isInstalled } from "./measure.js";
import { WORKLOADS } from "./workloads.js";

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}\n`);
row("Work", "Time", "Beside", "Its time", "Ratio", "Target");
row(...Array(6).fill("---"));
for (const { work, beside, needs, most, unit = "ms", measure } of WORKLOADS) {
  if (!work.includes(process.argv[2] ?? "")) continue;
  if (needs && !isInstalled(needs)) {
    row(work, "", beside, `skipped: ${needs} is not installed`, "", "");
    continue;
  }
  const [ours, theirs] = await measure();
  const missed = ours / theirs > most;
  if (missed) process.exitCode = 1;
  const target = most === undefined ? "" : `${most}×${missed ? ", **missed**" : ""}`;
  row(work, `${figure(ours)} ${unit}`, beside, `${figure(theirs)} ${unit}`, `${figure(ours / theirs)}×`, target);
}
