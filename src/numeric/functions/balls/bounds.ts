/** Sizes and errors are kept as base-2 logarithms, which no exponent can overflow. */

/** Thrown when a ball has grown too wide to go on with. The calculation is then repeated with more bits. */
export const TOO_WIDE = new Error("the working precision is too low");

export function insist(narrowEnough: boolean): void {
  if (!narrowEnough) throw TOO_WIDE;
}

export const BITS_PER_DIGIT = Math.log2(10);

/** log2(1 + 2^−gap) for each quarter of a bit. */
const GAINS = new Float64Array(4 * 48).map((_, quarters) => Math.log2(1 + 2 ** (-quarters / 4)));

/** An upper bound on log2(2^a + 2^b). It is tight, because a series takes it a million times. */
export function together(a: number, b: number): number {
  const gap = Math.abs(a - b);
  return (a > b ? a : b) + (gap < 48 ? (GAINS[Math.floor(4 * gap)] ?? 0) : 0);
}
