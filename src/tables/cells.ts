import type { Real } from "../numeric/arithmetic/real.ts";

/** This layer knows no values. Its caller makes them, and reads a date's ISO 8601 as a literal. */
export type Cell =
  | { readonly type: "number"; readonly number: Real }
  | { readonly type: "date"; readonly iso: string }
  | { readonly type: "text"; readonly text: string };

export interface Cells {
  readonly rows: number;
  readonly columns: number;
  /** In row order. */
  readonly cells: readonly Cell[];
}
