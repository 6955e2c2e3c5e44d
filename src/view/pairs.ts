/** Lists of keys and what they do. */
import { largest } from "../support/arrays.ts";
import { type Row, fit, rowWidth, span } from "../support/spans.ts";
import { padEnd, textWidth } from "../support/width.ts";

export type Pair = readonly [key: string, label: string];

/** A longer list goes into two columns if they fit. */
const MOST_IN_ONE_COLUMN = 8;
const WIDEST_GUTTER = 4;

function column(pairs: readonly Pair[]): Row[] {
  const keyWidth = largest(pairs, ([key]) => textWidth(key), 0) + 1;
  return pairs.map(([key, label]) => [span(padEnd(key, keyWidth), "key"), span(label)]);
}

/** Two columns that are too wide are still better than one that is too tall: their labels are cut. */
export function pairRows(pairs: readonly Pair[], width: number, height: number): Row[] {
  const half = Math.ceil(pairs.length / 2);
  const [left, right] = [column(pairs.slice(0, half)), column(pairs.slice(half))];
  const leftWidth = largest(left, rowWidth, 0);
  const gutter = Math.min(WIDEST_GUTTER, width - leftWidth - largest(right, rowWidth, 0));
  if (pairs.length <= height && (pairs.length <= MOST_IN_ONE_COLUMN || gutter < 1)) return column(pairs);
  const start = gutter < 1 ? Math.min(leftWidth + 1, width >> 1) : leftWidth + gutter;
  return left.map((row, y) => [...fit(row, start - 1), span(" "), ...(right[y] ?? [])]);
}
