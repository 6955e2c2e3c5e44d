/** The shape of the catalog's data. */

/**
 * - A definition is `FACTORS_UNITS`, or `base`. Factors are multiplied out only in a conversion, so they stay exact.
 * - Names are other ways to write the symbol, separated by spaces. `inch/es` stands for `inch` and `inches`.
 * - A unit takes no prefix unless it says so, or is one of `FIRST_UNITS`.
 */
export type Row = readonly [
  symbol: string,
  definition: string,
  description: string,
  names?: string,
  prefixes?: Prefixes,
];

/** Units of information take the binary prefixes too. */
export type Prefixes = "all" | "multiples" | "fractions" | "information";

export interface Field {
  readonly title: string;
  /** By what they measure, in the words that help should find them by. */
  readonly units: Readonly<Record<string, readonly Row[]>>;
}
