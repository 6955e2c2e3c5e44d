// What the workloads share: seeded input, and the commands of tsrpn and its peers.
import { TSRPN, pythonWith, scratchFile, sideBySide, wallTime } from "./measure.js";

let seed = 1;
export const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const digits = (count) => times(count, () => Math.floor(random() * 10)).join("");
export const amount = () => (random() * 1000).toFixed(3);

export const tsrpn = (...args) => [...TSRPN, ...args];
export const against = (rounds, ours, theirs) => sideBySide(rounds, wallTime(ours), wallTime(theirs));

export function calc(precision, formulas) {
  const calls = formulas.map(
    (formula) =>
      `(unless (stringp (calc-eval '("${formula}" calc-internal-prec ${precision} calc-angle-mode rad calc-display-working-message nil))) (kill-emacs 1))`,
  );
  return ["emacs", "-Q", "--batch", "-l", "calc", "-l", "calc-ext", "-l", scratchFile("work.el", calls.join("\n"))];
}

export const python = (module, script) => [pythonWith(module), "-c", script];
export const pari = (script) => ["gp", "-q", "-s", "200M", scratchFile("work.gp", `${script}\nquit\n`)];
