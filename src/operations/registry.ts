import type { Operation, Topic } from "./operation.ts";
import { CONTENTS, type Chapter, type Listing } from "./topics/contents.ts";

interface Entry {
  readonly listing: Listing;
  readonly chapter: Chapter;
  operation?: Operation;
}

const BY_SPELLING = new Map<string, Entry>();
for (const chapter of CONTENTS) {
  chapter.listings.forEach((listing) => {
    const entry: Entry = { listing, chapter, operation: undefined };
    BY_SPELLING.set(listing.name, entry).set(listing.word, entry);
    listing.symbols?.forEach((symbol) => BY_SPELLING.set(symbol, entry));
  });
}

const findEntry = (spelling: string): Entry | undefined =>
  BY_SPELLING.get(spelling) ?? BY_SPELLING.get(spelling.toLowerCase());

/** By its name, word or symbol, in any letter case. This loads its topic. */
export function findOperation(spelling: string): Operation | undefined {
  const entry = findEntry(spelling);
  return entry && (entry.operation ??= entry.chapter.topic().operations[entry.chapter.listings.indexOf(entry.listing)]);
}

/** These two load nothing, so they are the ones to use at start-up. */
export const findListing = (spelling: string): Listing | undefined => findEntry(spelling)?.listing;
export const allListings = (): Listing[] => CONTENTS.flatMap(({ listings }) => listings);

/** These two load every topic. */
export const allTopics = (): Topic[] => CONTENTS.map(({ topic }) => topic());
export const allOperations = (): Operation[] => allTopics().flatMap(({ operations }) => operations);
