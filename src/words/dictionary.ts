import type { Vocabulary } from "../engine/vocabulary.ts";
import type { Operation } from "../operations/operation.ts";
import { allListings, findOperation } from "../operations/registry.ts";
import type { State } from "../state/state.ts";
import { ProgramValue, program } from "../values/kinds/program.ts";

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
    return (this.own.size > 0 ? this.own.get(word.toLowerCase()) : undefined) ?? findOperation(word);
  }

  /** The words that run a program: stored ones, and those that an orpierc defines. */
  programs(state: State): string[] {
    return [...state.variables, ...this.own]
      .filter(([, meaning]) => meaning instanceof ProgramValue)
      .map(([word]) => word);
  }

  /** For completion and suggestions. */
  words(state: State): string[] {
    return [...new Set([...this.programs(state), ...this.own.keys(), ...allListings().map(({ word }) => word)])];
  }
}
