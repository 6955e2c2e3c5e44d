/** Fits a value's text into a width. Digits after a gap show only if the gap says how many it stands for. */
import { groupDigits } from "../support/text.ts";
import { head, tail, textWidth } from "../support/width.ts";

const gap = (count: number): string => `…[${groupDigits(String(count), 3, ",")} more]…`;
const shortGap = (count: number): string => `…[${count}]…`;

/** A run of `length` digits in `width` cells, given enough of its two ends. */
export function abridgeDigits(first: string, last: string, length: number, width: number): string {
  const marker = width >= gap(length).length + 4 ? gap : shortGap;
  const kept = width - marker(length).length;
  if (kept < 1) return `${first.slice(0, Math.max(1, width - 1))}…`;
  const ending = Math.floor(kept / 3);
  return first.slice(0, kept - ending) + marker(length - kept) + last.slice(last.length - ending);
}

/** How many decimals were left out changes no magnitude, so it is said only where there is room to spare. */
function abridgeDecimals(run: string, width: number): string {
  const isRoomy = width >= gap(run.length).length + 9 && !run.endsWith("…");
  return isRoomy ? abridgeDigits(run, run, run.length, width) : `${run.slice(0, width - 1)}…`;
}

interface Runs {
  readonly pattern: RegExp;
  readonly narrowest: number;
  readonly cut: (run: string, width: number) => string;
}

/** In the order that they give way. Neither takes in an exponent, a group of three, or digits beside a counted gap. */
const RUNS: readonly Runs[] = [
  { pattern: /(?<=\d[.,])\d{4,}(?!\d|…\[)…?/g, narrowest: 2, cut: abridgeDecimals },
  {
    pattern: /(?<![\d…]|\d[.,]|e[-+])\d{10,}(?![\d…])/g,
    narrowest: 9,
    cut: (run, width) => abridgeDigits(run, run, run.length, width),
  },
];

/** A text with more numbers than this reads better with its middle left out. */
const MOST_RUNS = 8;

/** Cuts the longest runs to one width: the largest that lets the text fit, or else the narrowest allowed. */
function cutRuns(text: string, width: number, { pattern, narrowest, cut }: Runs): string {
  const excess = textWidth(text) - width;
  const lengths = excess > 0 ? (text.match(pattern) ?? []).map((run) => run.length) : [];
  if (lengths.length === 0 || lengths.length > MOST_RUNS) return text;
  const saved = (cap: number): number => lengths.reduce((total, length) => total + Math.max(0, length - cap), 0);
  let cap = Math.max(width, narrowest);
  while (cap > narrowest && saved(cap) < excess) cap--;
  return text.replace(pattern, (run) => (run.length > cap ? cut(run, cap) : run));
}

const NUMERAL = /[\d.]/;

/** A number at the edge of the gap goes whole, since a part of it would read as another number. */
function cutMiddle(text: string, width: number): string {
  const marker = width >= 30 ? gap : () => "…";
  const room = width - marker(text.length).length;
  let ending = tail(text, Math.floor(room / 3));
  if (/[\d.]$|e[-+]?$/.test(text.slice(0, text.length - ending.length).slice(-2)))
    ending = ending.replace(/^[-+]?[\d.]*(e[-+]\d+)?/, "");
  let start = head(text, room - textWidth(ending));
  if (NUMERAL.test(text.charAt(start.length))) start = start.replace(/(?<=\s\S*?)[\d.]+$/, "");
  return start + marker(text.length - start.length - ending.length) + ending;
}

/** Shortens runs of digits first, which keeps signs, exponents, brackets and units. */
export function abridge(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const shortened = RUNS.reduce((result, runs) => cutRuns(result, width, runs), text);
  return textWidth(shortened) <= width ? shortened : cutMiddle(text, width);
}
