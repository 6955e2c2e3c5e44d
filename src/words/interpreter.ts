import { dispatch, environment, startRoutine } from "../engine/dispatcher.ts";
import { remarkOn } from "../engine/remarks.ts";
import { NO_VOCABULARY, type Vocabulary } from "../engine/vocabulary.ts";
import type { Operation, Routine } from "../operations/operation.ts";
import { allListings } from "../operations/registry.ts";
import { push } from "../state/stack.ts";
import { type State, withStack } from "../state/state.ts";
import { fail, toCalcError } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { Notebook } from "../support/notes.ts";
import { didYouMean } from "../support/suggest.ts";
import { shortened } from "../support/text.ts";
import { Catalog } from "../units/catalog.ts";
import type { Env } from "../values/kind.ts";
import { readLiteral } from "../values/kinds.ts";
import { ErrorValue } from "../values/kinds/error.ts";
import { ProgramValue } from "../values/kinds/program.ts";
import { tokenize } from "../values/scanner.ts";
import type { Value } from "../values/value.ts";
import { Dictionary } from "./dictionary.ts";

interface Step {
  readonly text: string;
  readonly offset: number | undefined;
  /** With neither of these, it is a literal or a stored program. */
  readonly operation: Operation | undefined;
  readonly defined: ProgramValue | undefined;
  /** A literal is read once, and again only if the modes that it may depend on have changed. */
  literal: { readonly value: Value; readonly modes: State["modes"] } | undefined;
}

function stepFor(text: string, meaning: Operation | ProgramValue | undefined, offset?: number): Step {
  const isDefined = meaning instanceof ProgramValue;
  return {
    text,
    offset,
    operation: isDefined ? undefined : meaning,
    defined: isDefined ? meaning : undefined,
    literal: undefined,
  };
}

/** Words being run, or a control operation waiting for a program to finish. */
type Frame =
  | { readonly steps: readonly Step[]; next: number; readonly name?: string; readonly routine?: undefined }
  | { readonly routine: Routine; readonly step: Step };

/** Runs words. Calls nest on a list of frames, not on JavaScript's stack, which could not hold as many. */
export class Interpreter {
  readonly catalog: Catalog;
  readonly dictionary: Dictionary;
  readonly notebook: Notebook;
  private readonly compiled = new WeakMap<Value, readonly Step[]>();
  private lastEnv?: Env;

  constructor(vocabulary: Vocabulary = NO_VOCABULARY) {
    this.catalog = new Catalog(vocabulary.units);
    this.dictionary = new Dictionary(vocabulary);
    this.notebook = new Notebook(vocabulary.notes);
  }

  env(state: State): Env {
    const last = this.lastEnv;
    if (last?.modes === state.modes && last.variables === state.variables) return last;
    return (this.lastEnv = environment(state, this.catalog, this.notebook.add));
  }

  /** The state after the words, or the error that stopped them. */
  run(state: State, source: string): State | ErrorValue {
    try {
      const tokens = tokenize(source);
      return this.runSteps(
        state,
        tokens.map(({ text, offset }) => stepFor(text, this.dictionary.find(text), offset)),
      );
    } catch (thrown) {
      const error = toCalcError(thrown);
      return ErrorValue.from(error, { offset: error.offset ?? 0, length: 1 });
    }
  }

  runOperation(state: State, operation: Operation): State | ErrorValue {
    return this.runSteps(state, [stepFor(operation.name, operation)]);
  }

  private runSteps(start: State, steps: readonly Step[]): State | ErrorValue {
    const outermost: Frame = { steps, next: 0 };
    const frames: Frame[] = [outermost];
    let state = start;
    let calls = 0;
    let current: Step | undefined;
    const enter = (program: Value, name?: string): void => {
      checkLimit("callNesting", ++calls);
      frames.push({ steps: this.compile(program), next: 0, name });
    };
    try {
      for (let frame = frames.at(-1); frame; frame = frames[frames.length - 1]) {
        if (frame.routine) {
          current = frame.step;
          const turn = frame.routine.next(state);
          state = turn.done ? turn.value : turn.value[1];
          if (turn.done) frames.pop();
          else enter(turn.value[0]);
          continue;
        }
        const step = frame.steps[frame.next++];
        if (!step) {
          frames.pop();
          calls--;
          continue;
        }
        current = step;
        const { operation } = step;
        const program = storedProgram(state, step) ?? step.defined;
        if (program) enter(program, step.text);
        else if (!operation) state = withStack(state, push(state.stack, this.literal(step, state)));
        else if (operation.run.type !== "control") state = dispatch(operation, operation.run, state, this.env(state));
        else frames.push({ routine: startRoutine(operation.run, state, this.env(state)), step });
      }
      remarkOn(start, state, this.notebook.add);
      return state;
    } catch (thrown) {
      return failure(thrown, current, steps[outermost.next - 1], frames);
    }
  }

  private compile(program: Value): readonly Step[] {
    let steps = this.compiled.get(program);
    if (!steps) {
      steps = (program as ProgramValue).value.map((text) => stepFor(text, this.dictionary.find(text)));
      this.compiled.set(program, steps);
    }
    return steps;
  }

  private literal(step: Step, state: State): Value {
    if (step.literal?.modes === state.modes) return step.literal.value;
    const value = readLiteral(step.text, this.env(state)) ?? this.unknown(step.text, state);
    step.literal = { value, modes: state.modes };
    return value;
  }

  private unknown(text: string, state: State): never {
    if (/^[-+]?[\d.#([]/.test(text)) {
      fail("syntax", `not a number${/^[-+]?\d+,\d/.test(text) ? "; write it with a decimal point and no commas" : ""}`);
    }
    if (state.variables.has(text)) fail("unknown-word", `unknown word; the variable is written @${shortened(text)}`);
    const known = [...this.dictionary.words(state), ...allListings().map(({ name }) => name)];
    return fail("unknown-word", `unknown word${didYouMean(text, known)}`);
  }
}

function storedProgram({ variables }: State, step: Step): ProgramValue | undefined {
  if (variables.size === 0) return undefined;
  const stored = variables.get(step.text);
  return stored instanceof ProgramValue && !/^-?\d+$/.test(step.text) ? stored : undefined;
}

/** Names the word that failed, and places the fault at the word of the source text that led to it. */
function failure(thrown: unknown, failed: Step | undefined, origin: Step | undefined, frames: Frame[]): ErrorValue {
  const error = toCalcError(thrown);
  const operation = failed?.operation;
  const word = failed && (failed.text === operation?.name ? operation.word : shortened(failed.text));
  const within = frames.map((frame) => (frame.routine ? undefined : frame.name)).findLast((name) => name !== undefined);
  const inside = failed === origin && !operation ? error.offset : undefined;
  const offset = origin?.offset === undefined ? undefined : origin.offset + (inside ?? 0);
  return ErrorValue.from(error, { word, within, offset, length: inside === undefined ? origin?.text.length : 1 });
}
