import type { Vocabulary } from "../engine/vocabulary.ts";
import { callingWord } from "../operations/defined.ts";
import type { Operation } from "../operations/operation.ts";
import { allListings, findOperation } from "../operations/registry.ts";
import type { State } from "../state/state.ts";
import { definitionOf } from "../values/formula/definition.ts";
import { ProgramValue, program } from "../values/kinds/program.ts";

/** What a variable does when its bare name is a word: a program runs, and a defined function is called. */
export function storedMeaning(word: string, state: State): Operation | ProgramValue | undefined {
  const stored = state.variables.size === 0 ? undefined : state.variables.get(word);
  if (stored instanceof ProgramValue) return /^-?\d+$/.test(word) ? undefined : stored;
  const definition = stored && definitionOf(word, state);
  return definition && callingWord(definition);
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** No built-in word has a digit at both ends, and looking a number up costs more than reading it. */
const endsLikeNumber = (word: string): boolean =>
  isDigit(word.charCodeAt(0)) && isDigit(word.charCodeAt(word.length - 1));

/** What words mean. The user's come before the built-in ones, so a new release cannot change what a script does. */
export class Dictionary {
  private readonly own = new Map<string, Operation | ProgramValue>();

  constructor({ definitions, aliases }: Vocabulary) {
    for (const [word, source] of definitions) this.own.set(word.toLowerCase(), program(source));
    for (const [word, target] of aliases) {
      const meaning = findOperation(target) ?? this.find(target);
      if (meaning) this.own.set(word.toLowerCase(), meaning);
    }
  }

  find(word: string): Operation | ProgramValue | undefined {
    const own = this.own.size > 0 ? this.own.get(word.toLowerCase()) : undefined;
    return own ?? (endsLikeNumber(word) ? undefined : findOperation(word));
  }

  /** Whether the orpierc gives the word a meaning. */
  isOwn(word: string): boolean {
    return this.own.has(word.toLowerCase());
  }

  /** The user's own words: stored programs and functions, and the programs that an orpierc defines. */
  programs(state: State): string[] {
    const stored = [...state.variables.keys()].filter((name) => storedMeaning(name, state));
    return [...stored, ...[...this.own].filter(([, meaning]) => meaning instanceof ProgramValue).map(([word]) => word)];
  }

  /** For completion and suggestions. */
  words(state: State): string[] {
    return [...new Set([...this.programs(state), ...this.own.keys(), ...allListings().map(({ word }) => word)])];
  }
}
