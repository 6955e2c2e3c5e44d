import { type Row, fit, span } from "../support/spans.ts";

export const highlighted = (row: Row, width: number): Row => fit(row, width).map(({ text }) => span(text, "selected"));

/** The first of `height` items to show, so that the selected one is in sight. It moves by half screens. */
export function firstInSight(selected: number, height: number): number {
  const stride = Math.max(1, height >> 1);
  return selected < height ? 0 : Math.ceil((selected + 1 - height) / stride) * stride;
}
