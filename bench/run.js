// Prints a Markdown table. `npm run bench -- lines` runs only the rows that mention "lines".
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { isInstalled } from "./measure.js";

// Each file lists rows. `measure` gives our figure and the peer's. `needs` is the peer's command, where it may not be
// installed, and `most` the target for the ratio.
const files = readdirSync(new URL("workloads", import.meta.url));
const WORKLOADS = (await Promise.all(files.map((file) => import(`./workloads/${file}`)))).flatMap(
  (file) => file.WORKLOADS,
);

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
