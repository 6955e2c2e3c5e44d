/** The last stage of factoring: a true factor is the product of some of the factors that were found locally. */
import { spend } from "../work.ts";
import * as P from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";

function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) yield [];
  for (const [index, item] of size === 0 ? [] : items.entries()) {
    for (const others of subsets(items.slice(index + 1), size - 1)) yield [item, ...others];
  }
}

/** The factor of `rest` that these pieces would make, unless it is plain that they make none. */
type Candidate<Piece> = (pieces: readonly Piece[], rest: Polynomial) => Polynomial | undefined;

/** Tries the smallest sets first, so the factors found are irreducible. */
export function recombine<Piece>(
  p: Polynomial,
  pieces: readonly Piece[],
  candidate: Candidate<Piece>,
  least = 1,
): Polynomial[] {
  for (let size = least; 2 * size <= pieces.length; size++) {
    for (const chosen of subsets(pieces, size)) {
      spend(2 * size);
      const factor = candidate(chosen, p);
      const rest = factor && P.divideExactly(p, factor);
      if (!rest) continue;
      const others = pieces.filter((piece) => !chosen.includes(piece));
      return [factor, ...recombine(rest, others, candidate, size)];
    }
  }
  return [p];
}
