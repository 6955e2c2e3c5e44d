import { setTimeout as sleep } from "node:timers/promises";
import { TSRPN, sideBySide, withScreen } from "../measure.js";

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

export const WORKLOADS = [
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
    work: "`#100000 !`, computed and shown on the screen",
    beside: "Orpie",
    needs: "orpie",
    most: 0.05,
    measure: () =>
      sideBySide(1, ...[TSRPN, ["orpie"]].map((command) => factorialShown(command, "#100000\r!", "2824229"))),
  },
];
