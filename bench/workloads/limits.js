import { readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tsrpn } from "../inputs.js";
import { NODE, TSRPN, execute, sideBySide, wallTime, withScreen } from "../measure.js";

const homes = new Map();

/** A home folder in which so many levels are saved. */
async function homeWith(levels) {
  const fill = async (screen) => {
    screen.type(`:1 ${levels - 1} range unpack\r314159\r2*`);
    await screen.until("628318", 120_000);
    await screen.quit();
    return screen.home;
  };
  if (!homes.has(levels)) homes.set(levels, await withScreen(TSRPN, fill));
  return homes.get(levels);
}

/** `use` is given the calculator just after a restart, and how long its first frame took. */
function afterRestart(work, most, use) {
  const restarted = (levels) => async () => withScreen(TSRPN, use, await homeWith(levels));
  const measure = () => sideBySide(5, restarted(999_000), restarted(1000));
  return { work: `${work}, with 999,000 levels`, beside: "1,000 levels", most, measure };
}

async function slowestKey(screen) {
  let slowest = 0;
  for (const key of "7\r\\".repeat(10)) slowest = Math.max(slowest, await screen.repaint(key));
  return slowest;
}

async function firstSave(screen) {
  const files = () => readdirSync(join(screen.home, ".orpie")).filter((name) => /\d\.json$/.test(name));
  const before = files();
  screen.type("n");
  while (files().every((name) => before.includes(name))) await sleep(2);
  return performance.now() - screen.started;
}

async function quitting(screen) {
  await screen.repaint("n");
  return screen.quit();
}

const refusal = (words) => ({
  work: `refusing \`${words}\``,
  beside: "`node -e 0`",
  most: 25,
  measure: () => sideBySide(3, () => execute(tsrpn(words), 1).milliseconds, wallTime(NODE)),
});

export const WORKLOADS = [
  afterRestart("start to first frame", undefined, (_, firstFrame) => firstFrame),
  afterRestart("the slowest of 30 keys", 3, slowestKey),
  afterRestart("first change to the disk", undefined, firstSave),
  afterRestart("quitting", undefined, quitting),
  refusal("{ 1 } { 1 } while"),
  refusal("#2 { dup * } 40 times"),
];
