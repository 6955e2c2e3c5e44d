import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { NODE, TSRPN, execute, scratchFile, sideBySide, wallTime, withScreen } from "./measure.js";

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const digits = (count) => times(count, () => Math.floor(random() * 10)).join("");
const amount = () => (random() * 1000).toFixed(3);

const tsrpn = (...args) => [...TSRPN, ...args];
const against = (rounds, ours, theirs) => sideBySide(rounds, wallTime(ours), wallTime(theirs));

function calc(precision, formulas) {
  const calls = formulas.map(
    (formula) =>
      `(unless (stringp (calc-eval '("${formula}" calc-internal-prec ${precision} calc-angle-mode rad calc-display-working-message nil))) (kill-emacs 1))`,
  );
  return ["emacs", "-Q", "--batch", "-l", "calc", "-l", "calc-ext", "-l", scratchFile("work.el", calls.join("\n"))];
}

const sums = (count, ending) => times(count, () => `${amount()} ${amount()} * ${amount()} +${ending}\n`).join("");
const table = (rows) =>
  scratchFile(`${rows}.csv`, `a,b,c\n${times(rows, () => `${amount()},${amount()},${amount()}\n`).join("")}`);

/** The median repaint of two screens, each prepared with some keys and then given the same keys in turn. */
function repaints(keys, [ours, ourKeys], [theirs, theirKeys]) {
  return withScreen(ours, (first) =>
    withScreen(theirs, async (second) => {
      first.type(ourKeys);
      second.type(theirKeys);
      await sleep(2500);
      const typist =
        (screen, pressed = 0) =>
        () =>
          screen.repaint(keys[pressed++ % keys.length]);
      return sideBySide(40 * keys.length, typist(first), typist(second));
    }),
  );
}

const levels = (count) => `:1 ${count} range unpack\r`;

function factorialShown(command, keys, firstDigits) {
  return () =>
    withScreen(command, (screen) => {
      screen.type(keys);
      return screen.until(firstDigits, 300_000);
    });
}

/** `measure` gives our figure and the peer's. `needs` is the peer's command, where it may not be installed. */
export const WORKLOADS = [
  { work: "`tsrpn 2 3 +`", beside: "`node -e 0`", most: 1.4, measure: () => against(41, tsrpn("2", "3", "+"), NODE) },
  { work: "`tsrpn 30 sin`", beside: "`node -e 0`", most: 2.5, measure: () => against(21, tsrpn("30", "sin"), NODE) },
  {
    work: "`tsrpn 30 sin`",
    beside: "qalc",
    needs: "qalc",
    measure: () => against(11, tsrpn("30", "sin"), ["qalc", "-t", "sin(30)"]),
  },
  {
    work: "`tsrpn \"'x^2' 'x' deriv\"`",
    beside: "`node -e 0`",
    most: 4,
    measure: () => against(21, tsrpn("'x^2' 'x' deriv"), NODE),
  },
  {
    work: "start to first frame",
    beside: "`node -e 0`",
    most: 2.2,
    measure: () => sideBySide(21, () => withScreen(TSRPN, (_, firstFrame) => firstFrame), wallTime(NODE)),
  },
  {
    work: "key to repaint, median",
    beside: "Orpie",
    needs: "orpie",
    most: 5,
    measure: () => repaints(["1", "2", "\r", "+"], [TSRPN, "1\r"], [["orpie"], "1\r"]),
  },
  {
    work: "key to repaint with 10,000 levels",
    beside: "the same with 100",
    most: 1.5,
    measure: () => repaints(["7", "\r", "\r", "+", "\\"], [TSRPN, levels(10_000)], [TSRPN, levels(100)]),
  },
  {
    work: "key to repaint with a million-digit integer",
    beside: "a small integer",
    measure: () => repaints(["7", "\r", "\r", "+", "\\"], [TSRPN, ":#3 #2095904 ^\r"], [TSRPN, "#3\r"]),
  },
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
  {
    work: "100,000 lines of `a b * c +` through `--lines`",
    beside: "dc",
    needs: "dc",
    most: 0.5,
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
    work: "`--table` and `mean` on 100,000 rows",
    beside: "10,000 rows",
    most: 12,
    measure: () => against(3, tsrpn("--table", table(1e5), "mean"), tsrpn("--table", table(1e4), "mean")),
  },
  {
    work: "`#100000 !`, computed and shown on the screen",
    beside: "Orpie",
    needs: "orpie",
    most: 0.05,
    measure: () =>
      sideBySide(1, ...[TSRPN, ["orpie"]].map((command) => factorialShown(command, "#100000\r!", "2824229"))),
  },
];
