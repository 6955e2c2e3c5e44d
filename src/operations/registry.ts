import type { Operation, Topic } from "./operation.ts";
import { ALGEBRA_TOPICS } from "./topics/algebra/topics.ts";
import { CALCULUS_TOPICS } from "./topics/calculus/topics.ts";
import { CELLS_TOPICS } from "./topics/cells/topics.ts";
import { DATA_TOPICS } from "./topics/data/topics.ts";
import { EVERYDAY_TOPICS } from "./topics/everyday/topics.ts";
import { FUNCTIONS_TOPICS } from "./topics/functions/topics.ts";
import { LINEAR_TOPICS } from "./topics/linear/topics.ts";
import { NUMBERS_TOPICS } from "./topics/numbers/topics.ts";
import { PROGRAMMING_TOPICS } from "./topics/programming/topics.ts";
import { SETTINGS_TOPICS } from "./topics/settings/topics.ts";

export const TOPICS: readonly Topic[] = [
  ...NUMBERS_TOPICS,
  ...FUNCTIONS_TOPICS,
  ...EVERYDAY_TOPICS,
  ...CELLS_TOPICS,
  ...LINEAR_TOPICS,
  ...DATA_TOPICS,
  ...ALGEBRA_TOPICS,
  ...CALCULUS_TOPICS,
  ...PROGRAMMING_TOPICS,
  ...SETTINGS_TOPICS,
];

export const OPERATIONS: readonly Operation[] = TOPICS.flatMap((topic) => topic.operations);

const BY_SPELLING = new Map<string, Operation>();
for (const known of OPERATIONS) {
  for (const spelling of [known.name, known.word, ...(known.symbols ?? [])]) BY_SPELLING.set(spelling, known);
}

/** By its name, word or symbol, in any letter case. */
export const findOperation = (spelling: string): Operation | undefined =>
  BY_SPELLING.get(spelling) ?? BY_SPELLING.get(spelling.toLowerCase());
