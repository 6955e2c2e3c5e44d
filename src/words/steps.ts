/** Words, looked up and ready to run. */
import type { Operation } from "../operations/operation.ts";
import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { type ProgramValue, program } from "../values/kinds/program.ts";
import type { Modes } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import type { Dictionary } from "./dictionary.ts";

export interface Step {
  readonly text: string;
  readonly offset: number | undefined;
  /** Without one, it is a literal, a local or something stored. */
  readonly meaning: Operation | ProgramValue | undefined;
  /** Of `-> a b { … }`, which is one step. */
  readonly binding: Binding | undefined;
  /** A literal is read once, and again only if the modes that it may depend on have changed. */
  literal: Value | undefined;
  readIn: Modes | undefined;
}

interface Binding {
  readonly names: readonly string[];
  readonly body: readonly Step[];
}

interface Word {
  readonly text: string;
  readonly offset?: number;
}

const isLocalName = (text: string): boolean => /^[\p{L}_][\p{L}\p{M}\d_-]*$/u.test(text);

export function stepFor(text: string, meaning: Step["meaning"], offset?: number, binding?: Binding): Step {
  return { text, offset, meaning, binding, literal: undefined, readIn: undefined };
}

/** What follows the arrow at `start`. A formula for a body is evaluated. */
function bindingAt(words: readonly Word[], start: number, dictionary: Dictionary): Binding {
  const names: string[] = [];
  for (let index = start + 1; ; index++) {
    const { text, offset } = words[index] ?? { text: "", offset: words[start]?.offset };
    if (names.length > 0 && /^[{']/.test(text)) {
      const body = text.startsWith("{") ? program(text.slice(1, -1)).value : [text, "function_eval"];
      return {
        names,
        body: compile(
          body.map((word) => ({ text: word })),
          dictionary,
        ),
      };
    }
    if (!isLocalName(text)) fail("syntax", "-> needs names and then a program, as in -> a b { a b * }", offset);
    if (names.includes(text)) fail("syntax", `two locals are named ${quoted(text)}`, offset);
    names.push(text);
  }
}

export function compile(words: readonly Word[], dictionary: Dictionary): Step[] {
  const steps: Step[] = [];
  for (let index = 0; index < words.length; index++) {
    const { text, offset } = words[index] as Word;
    const binding = text === "->" || text === "→" ? bindingAt(words, index, dictionary) : undefined;
    steps.push(stepFor(text, dictionary.find(text), offset, binding));
    if (binding) index += binding.names.length + 1;
  }
  return steps;
}
