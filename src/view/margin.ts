import { type Row, blank, span } from "../support/spans.ts";

const LIKE_A_LEVEL = /^\s*\d+:(\s|$)/;

/** A wrapped line that happens to start as a stack level does is marked as a continuation instead. */
export function withMargin(row: Row, margin: number): Row {
  return [LIKE_A_LEVEL.test(row[0]?.text ?? "") ? span("…", "level") : blank(margin), ...row];
}
