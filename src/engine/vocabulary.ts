import type { UserDefinition } from "../units/catalog.ts";

/** What an orpierc adds to the language. It is plain data, so that it can be sent to a worker. */
export interface Vocabulary {
  readonly units: readonly UserDefinition[];
  /** Abbreviations, and the operation or defined word that each stands for. */
  readonly aliases: readonly (readonly [word: string, target: string])[];
  readonly definitions: readonly (readonly [word: string, source: string])[];
  /** False if the user wants no notes. */
  readonly notes?: boolean;
}

export const NO_VOCABULARY: Vocabulary = { units: [], aliases: [], definitions: [] };
