import type { Vocabulary } from "../engine/vocabulary.ts";
import type { Operation } from "../operations/operation.ts";
import { OPERATIONS, findOperation } from "../operations/registry.ts";
import type { State } from "../state/state.ts";
import { ProgramValue, program } from "../values/kinds/program.ts";

export function storedPrograms(state: State): string[] {
  return [...state.variables].filter(([, value]) => value instanceof ProgramValue).map(([name]) => name);
}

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

  /** For completion and suggestions. */
  words(state: State): string[] {
    return [...new Set([...storedPrograms(state), ...this.own.keys(), ...OPERATIONS.map(({ word }) => word)])];
  }
}
