import { loadModule } from "./installation.ts";
import { lazy } from "./lazy.ts";

const levenshtein = lazy(() => loadModule("fastest-levenshtein") as typeof import("fastest-levenshtein"));

/** The known name that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length > 60) return undefined;
  const { distance } = levenshtein();
  const wanted = typed.toLowerCase();
  const letters = (text: string): string => [...text].sort().join("");
  let best: string | undefined;
  let bestScore = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const name of known) {
    const candidate = name.toLowerCase();
    // Stopping short and swapping letters are likelier slips than a wrong letter.
    const likely = candidate.startsWith(wanted) || letters(candidate) === letters(wanted);
    const score = distance(wanted, candidate) * (likely ? 0.45 : 1);
    if (score < bestScore) [best, bestScore] = [name, score];
  }
  return best;
}

/** The tail of a message about an unknown name. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const name = nearest(typed, known);
  return name === undefined ? "" : `; did you mean ${name}?`;
}
