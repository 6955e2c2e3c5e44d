import { groupDigits } from "../support/text.ts";
import { head, tail, textWidth } from "../support/width.ts";

const gap = (count: number, what: string): string => `…[${groupDigits(String(count), 3, ",")} ${what}]…`;

/** A run of `length` digits in `width` cells, given enough of its two ends. The gap says how many are left out. */
export function abridgeDigits(first: string, last: string, length: number, width: number): string {
  const counted = width >= gap(length, "more").length + 4;
  const kept = Math.max(1, width - (counted ? gap(length, "more").length : 1));
  const ending = Math.floor(kept / 3);
  const ends = [first.slice(0, kept - ending), last.slice(last.length - ending)];
  return ends.join(counted ? gap(length - kept, "more") : "…");
}

/** Shortens the longest runs of digits first, which keeps signs, exponents, brackets and units. */
export function abridge(text: string, width: number): string {
  const excess = textWidth(text) - width;
  if (excess <= 0) return text;
  // Not after "e+" or "e-": an exponent is never cut.
  const digitRuns = /(?<!\d|e[-+])\d{6,}/g;
  const lengths = (text.match(digitRuns) ?? []).map((run) => run.length);
  const saved = (cap: number): number => lengths.reduce((total, length) => total + Math.max(0, length - cap), 0);
  for (let cap = width; cap >= 2 && lengths.length <= 8; cap--) {
    if (saved(cap) < excess) continue;
    return text.replace(digitRuns, (run) => (run.length > cap ? abridgeDigits(run, run, run.length, cap) : run));
  }
  const marker = width >= 30 ? gap(text.length, "more") : "…";
  const ending = tail(text, Math.floor((width - marker.length) / 3));
  const start = head(text, width - marker.length - textWidth(ending));
  return start + (width >= 30 ? gap(text.length - start.length - ending.length, "more") : marker) + ending;
}
