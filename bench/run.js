// Prints a Markdown table. `npm run bench -- start lines` runs only the rows of workloads/start.js and those that
// mention "lines".
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { isInstalled } from "./measure.js";

// Each file of `workloads` lists rows. `measure` gives our figure and the peer's. `needs` is the peer's command, where
// it may not be installed, and `most` the target for the ratio. With `share`, the difference is shown too.
async function rowsOf(file) {
  const { WORKLOADS } = await import(`./workloads/${file}`);
  return WORKLOADS.map((workload) => ({ ...workload, subject: file.replace(/\.js$/, "") }));
}

const files = readdirSync(new URL("workloads", import.meta.url)).filter((file) => file.endsWith(".js"));
const all = (await Promise.all(files.map(rowsOf))).flat();
const filters = process.argv.slice(2);
const matches = ({ subject, work }, filter) =>
  files.includes(`${filter}.js`) ? subject === filter : work.includes(filter);
const wanted = all.filter((workload) => filters.length === 0 || filters.some((filter) => matches(workload, filter)));
if (wanted.length === 0) {
  console.error(`No row matches. The subjects are ${[...new Set(all.map(({ subject }) => subject))].join(", ")}.`);
  process.exit(2);
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}\n`);
row("Work", "Time", "Beside", "Its time", "Ratio", "Target");
row(...Array(6).fill("---"));
for (const { work, beside, needs, most, share, unit = "ms", measure } of wanted) {
  if (needs && !isInstalled(needs)) {
    row(work, "", beside, `skipped: ${needs} is not installed`, "", "");
    continue;
  }
  const [ours, theirs] = await measure();
  const missed = ours / theirs > most;
  if (missed) process.exitCode = 1;
  const target = most === undefined ? "" : `${most}×${missed ? ", **missed**" : ""}`;
  const time = `${figure(ours)} ${unit}${share ? ` (${figure(ours - theirs)} ours)` : ""}`;
  row(work, time, beside, `${figure(theirs)} ${unit}`, `${figure(ours / theirs)}×`, target);
}
