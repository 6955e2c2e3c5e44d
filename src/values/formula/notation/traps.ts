/** Notes on what is read rightly by the grammar, and is probably not what was meant. */
import type { Env } from "../../kind.ts";
import { matchAt } from "../../scanner.ts";

const DATE = /(?<![\w.])[12]\d{3}-(?:0?[1-9]|1[0-2])-(?:[12]\d|3[01]|0?[1-9])(?![\d.])/y;
const POLAR_TEST = /\(\s*([-+\d.e]+)\s+<\s+([-+\d.e]+)\s*\)/y;
const ADDED_PERCENT = /(?<=(?:^|[^\d.%])(?!1\s*[-+])[\d.]+\s*([-+])\s*)[\d.]+%(?=\s*$|\s*\)|\s+[-+]\s)/y;

/** For the literal that starts at `offset`. */
export function noteLiteral(text: string, offset: number, env: Env): void {
  const date = matchAt(DATE, text, offset);
  if (date) env.note("date-subtraction", `${date} is a subtraction here; a date is written <${padded(date)}>`);
  POLAR_TEST.lastIndex = ADDED_PERCENT.lastIndex = offset;
  const [polar, left, right] = POLAR_TEST.exec(text) ?? [];
  if (polar) env.note("polar-literal", `${polar} is a complex number; to compare, write (${right} > ${left})`);
  const [percent, sign] = ADDED_PERCENT.exec(text) ?? [];
  if (percent)
    env.note("plain-percent", `${percent} is a plain number; to change by it, write * (1 ${sign} ${percent})`);
}

const padded = (date: string): string => date.replace(/-(\d)\b/g, "-0$1");

export function notePowerInC(env: Env): void {
  env.note("caret-in-c", "^ is a power here, but exclusive or in C: write pow(a, b) or xor(a, b)");
}
