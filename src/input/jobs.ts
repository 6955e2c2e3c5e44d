/** Everything that can take long. A job is plain data and changes nothing, so it can be stopped and run elsewhere. */
import { applicable } from "../engine/applicable.ts";
import { allOperations, findOperation } from "../operations/registry.ts";
import { samplePlot } from "../plot/sample.ts";
import type { Samples } from "../plot/samples.ts";
import type { Extent } from "../plot/scale.ts";
import { peek } from "../state/stack.ts";
import { type State, pushed } from "../state/state.ts";
import { fail, toCalcError } from "../support/errors.ts";
import type { Note } from "../support/notes.ts";
import type { Env } from "../values/kind.ts";
import { readValue } from "../values/kinds.ts";
import { ErrorValue, type Failure } from "../values/kinds/error.ts";
import { PlotValue } from "../values/kinds/plot.ts";
import type { Style } from "../values/modes.ts";
import { tokenize } from "../values/scanner.ts";
import { pushAlgebraic } from "../words/algebraic.ts";
import type { Interpreter } from "../words/interpreter.ts";
import { hintFor } from "./panes/hints.ts";
import { fieldValue, pastedBlock } from "./panes/reading.ts";
import { solvedFor } from "./panes/solving.ts";
import { tabularValues } from "./pasted-values.ts";

export type Job =
  /** An operation's name, or a word of the user's. */
  | { readonly type: "target"; readonly name: string }
  | { readonly type: "words" | "algebra" | "value" | "values" | "paste"; readonly text: string }
  /** One value for a cell or a line of the solver, and a pasted block of cells. */
  | { readonly type: "field" | "block"; readonly text: string }
  /** Solves the equation at the bottom of the stack. A value after it is a guess. */
  | { readonly type: "solve"; readonly name: string }
  /** A remark on level 1, and the words that fit the stack, with spaces between them. */
  | { readonly type: "hint" | "applicable" }
  /** The whole stack as text, a value to a line. */
  | { readonly type: "text"; readonly style: Style }
  /** Samples the plot at level 1. */
  | { readonly type: "plot"; readonly window?: Extent };

/** It has the one field that suits the job, or else `failure`. */
export interface Outcome {
  readonly state?: State;
  readonly text?: string;
  readonly samples?: Samples;
  readonly failure?: Failure;
  /** Remarks on a job that succeeded. */
  readonly notes?: readonly Note[];
}

const outcomeOf = (result: State | ErrorValue): Outcome =>
  result instanceof ErrorValue ? { failure: result.value } : { state: result };

function pushValues(text: string, state: State, env: Env): State {
  const values = tokenize(text).map((token) => {
    try {
      return readValue(token.text, env);
    } catch (thrown) {
      const { code, message, offset = 0 } = toCalcError(thrown);
      return fail(code, message, token.offset + offset);
    }
  });
  return pushed(state, values);
}

function pushPasted(text: string, state: State, env: Env): State {
  const values = tabularValues(text, env);
  return values ? pushed(state, values) : pushValues(text, state, env);
}

function perform(job: Job, state: State, interpreter: Interpreter): Outcome {
  const env = interpreter.env(state);
  switch (job.type) {
    case "target": {
      const operation = findOperation(job.name);
      return outcomeOf(
        operation?.name === job.name ? interpreter.runOperation(state, operation) : interpreter.run(state, job.name),
      );
    }
    case "words":
      return outcomeOf(interpreter.run(state, job.text));
    case "algebra":
      return { state: pushAlgebraic(job.text, state, env) };
    case "value":
      return { state: pushed(state, [readValue(job.text, env)]) };
    case "values":
      return { state: pushValues(job.text, state, env) };
    case "paste":
      return { state: pushPasted(job.text, state, env) };
    case "field":
      return { state: pushed(state, [fieldValue(job.text, state, interpreter)]) };
    case "block":
      return { state: pushed(state, [pastedBlock(job.text, env)]) };
    case "solve":
      return { state: pushed(state, [solvedFor(job.name, peek(state.stack), env)]) };
    case "hint":
      return { text: state.stack ? hintFor(state.stack.top, env) : undefined };
    case "applicable":
      return {
        text: applicable(allOperations(), state, env)
          .map(({ word }) => word)
          .join(" "),
      };
    case "text":
      return {
        text: peek(state.stack)
          .map((value) => value.show({ ...job.style, names: env }))
          .join("\n"),
      };
    case "plot": {
      const plot = state.stack?.top;
      return plot instanceof PlotValue ? { samples: samplePlot(plot.value, job.window, env) } : {};
    }
  }
}

export function runJob(job: Job, state: State, interpreter: Interpreter): Outcome {
  // A job that was stopped halfway may have left some.
  interpreter.notebook.take();
  try {
    const outcome = perform(job, state, interpreter);
    return outcome.failure ? outcome : { ...outcome, notes: interpreter.notebook.take() };
  } catch (thrown) {
    const error = toCalcError(thrown);
    return outcomeOf(ErrorValue.from(error, { offset: error.offset }));
  }
}
