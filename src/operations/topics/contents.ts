/**
 * Every topic, in the order of the reference. The build puts an index of the words in this file's place, so that a
 * topic and all that it imports are initialised only when one of its words is used: see scripts/on-demand.js.
 */
import type { Operation, Topic } from "../operation.ts";
import { ALGEBRA_TOPICS } from "./algebra/topics.ts";
import { CALCULUS_TOPICS } from "./calculus/topics.ts";
import { CELLS_TOPICS } from "./cells/topics.ts";
import { DATA_TOPICS } from "./data/topics.ts";
import { EVERYDAY_TOPICS } from "./everyday/topics.ts";
import { FUNCTIONS_TOPICS } from "./functions/topics.ts";
import { LINEAR_TOPICS } from "./linear/topics.ts";
import { NUMBERS_TOPICS } from "./numbers/topics.ts";
import { PROGRAMMING_TOPICS } from "./programming/topics.ts";
import { SETTINGS_TOPICS } from "./settings/topics.ts";

/** What is known of an operation without loading its topic. */
export type Listing = Pick<Operation, "word" | "name" | "symbols">;

export interface Chapter {
  /** In the order of the topic's operations. */
  readonly listings: readonly Listing[];
  readonly topic: () => Topic;
}

/** Each is a folder here, and a page of the reference. */
export const AREAS: Readonly<Record<string, readonly Topic[]>> = {
  numbers: NUMBERS_TOPICS,
  functions: FUNCTIONS_TOPICS,
  everyday: EVERYDAY_TOPICS,
  cells: CELLS_TOPICS,
  linear: LINEAR_TOPICS,
  data: DATA_TOPICS,
  algebra: ALGEBRA_TOPICS,
  calculus: CALCULUS_TOPICS,
  programming: PROGRAMMING_TOPICS,
  settings: SETTINGS_TOPICS,
};

export const CONTENTS: readonly Chapter[] = Object.values(AREAS)
  .flat()
  .map((topic) => ({
    listings: topic.operations.map(({ word, name, symbols }) => ({ word, name, symbols })),
    topic: () => topic,
  }));
