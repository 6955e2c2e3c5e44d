import { dispatch, environment, startRoutine } from "../engine/dispatcher.ts";
import { remarkOn } from "../engine/remarks.ts";
import { NO_VOCABULARY, type Vocabulary } from "../engine/vocabulary.ts";
import type { Operation, Routine } from "../operations/operation.ts";
import { allListings } from "../operations/registry.ts";
import { push } from "../state/stack.ts";
import { type State, withStack } from "../state/state.ts";
import { at } from "../support/arrays.ts";
import { fail, toCalcError } from "../support/errors.ts";
import { LIMITS, refuse } from "../support/limits.ts";
import { Notebook } from "../support/notes.ts";
import { didYouMean } from "../support/suggest.ts";
import { shortened } from "../support/text.ts";
import { Catalog } from "../units/catalog.ts";
import type { Env } from "../values/kind.ts";
import { readLiteral } from "../values/kinds.ts";
import { ErrorValue, callsOf } from "../values/kinds/error.ts";
import { type Locals, ProgramValue } from "../values/kinds/program.ts";
import { tokenize } from "../values/scanner.ts";
import type { Value } from "../values/value.ts";
import { Dictionary, storedMeaning } from "./dictionary.ts";
import { bindLocals, withLocals } from "./locals.ts";
import { type Step, compile, stepFor } from "./steps.ts";

/** Words being run, or a control operation waiting for a program to finish. */
type Frame = Words | { readonly routine: Routine; readonly step: Step };

interface Words {
  readonly steps: readonly Step[];
  next: number;
  /** The stored program that they are. */
  readonly name: string | undefined;
  readonly locals: Locals | undefined;
  /** How many programs are running, this one included. */
  readonly calls: number;
  readonly routine: undefined;
}

/** Spelt out in one place, so that every frame has one shape. */
const words = (steps: readonly Step[], calls: number, locals?: Locals, name?: string): Words => ({
  steps,
  next: 0,
  name,
  locals,
  calls,
  routine: undefined,
});

/** Runs words. Calls nest on a list of frames, not on JavaScript's stack, which could not hold as many. */
export class Interpreter {
  readonly catalog: Catalog;
  readonly dictionary: Dictionary;
  readonly notebook: Notebook;
  private readonly compiled = new WeakMap<readonly string[], readonly Step[]>();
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
    return this.prepare(source)(state);
  }

  /** Reads words once, to run them on many states. */
  prepare(source: string): (state: State) => State | ErrorValue {
    try {
      const steps = compile(tokenize(source), this.dictionary);
      return (state) => this.runSteps(state, steps);
    } catch (thrown) {
      const error = toCalcError(thrown);
      return () => ErrorValue.from(error, { offset: error.offset ?? 0, length: 1 });
    }
  }

  runOperation(state: State, operation: Operation): State | ErrorValue {
    return this.runSteps(state, [stepFor(operation.name, operation)]);
  }

  private runSteps(start: State, steps: readonly Step[]): State | ErrorValue {
    const outermost = words(steps, 0);
    const frames: Frame[] = [outermost];
    let state = start;
    let current: Step | undefined;
    try {
      for (let frame: Frame | undefined = outermost; frame; frame = frames[frames.length - 1]) {
        if (frame.routine) {
          current = frame.step;
          const turn = frame.routine.next(state);
          state = turn.done ? turn.value : turn.value[1];
          if (turn.done) frames.pop();
          else frames.push(this.entering(turn.value[0] as ProgramValue, frames[frames.length - 2] as Words));
        } else if (frame.next === frame.steps.length) {
          frames.pop();
        } else {
          const step = (current = at(frame.steps, frame.next++));
          state = this.take(step, state, frame, frames);
        }
      }
      remarkOn(start, state, this.notebook.add);
      return state;
    } catch (thrown) {
      return failure(thrown, current, steps[outermost.next - 1], frames);
    }
  }

  /** One step. A step that runs other words only adds their frame. */
  private take(step: Step, state: State, frame: Words, frames: Frame[]): State {
    const local = frame.locals?.get(step.text);
    if (local) return withStack(state, push(state.stack, local));
    if (step.binding) {
      const [rest, locals] = bindLocals(step.binding.names, state, frame.locals);
      frames.push(words(step.binding.body, frame.calls, locals));
      return rest;
    }
    const meaning = storedMeaning(step.text, state) ?? step.meaning;
    if (!meaning) {
      const value = this.literal(step, state);
      const following = frame.steps[frame.next]?.text;
      return withStack(
        state,
        push(state.stack, frame.locals ? withLocals(value, frame.locals, following, this.env(state)) : value),
      );
    }
    if (meaning instanceof ProgramValue) frames.push(this.entering(meaning, frame, step.text));
    else if (meaning.run.type !== "control") return dispatch(meaning, meaning.run, state, this.env(state));
    else frames.push({ routine: startRoutine(meaning.run, state, this.env(state)), step });
    return state;
  }

  private entering(program: ProgramValue, caller: Words, name?: string): Words {
    if (caller.calls >= LIMITS.callNesting.most) refuse("callNesting");
    let steps = this.compiled.get(program.value);
    if (!steps) {
      steps = compile(
        program.value.map((text) => ({ text })),
        this.dictionary,
      );
      this.compiled.set(program.value, steps);
    }
    return words(steps, caller.calls + 1, program.locals, name);
  }

  private literal(step: Step, state: State): Value {
    if (step.literal && step.readIn === state.modes) return step.literal;
    step.literal = readLiteral(step.text, this.env(state)) ?? this.unknown(step.text, state);
    step.readIn = state.modes;
    return step.literal;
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

/** Names the word that failed and the calls that led to it, and places the fault at the first of them in the source. */
function failure(thrown: unknown, failed: Step | undefined, origin: Step | undefined, frames: Frame[]): ErrorValue {
  const error = toCalcError(thrown);
  const operation = failed?.meaning instanceof ProgramValue ? undefined : failed?.meaning;
  const word = failed && (failed.text === operation?.name ? operation.word : shortened(failed.text));
  const programs = frames.flatMap((frame) => (frame.routine ? [] : (frame.name ?? []))).reverse();
  const inside = failed === origin && !operation ? error.offset : undefined;
  const offset = origin?.offset === undefined ? undefined : origin.offset + (inside ?? 0);
  const length = inside === undefined ? origin?.text.length : 1;
  return ErrorValue.from(error, { word, calls: [...callsOf(error), ...programs], offset, length });
}
