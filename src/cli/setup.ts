import { type Orpierc, describeProblem } from "../keymap/orpierc.ts";
import { type Settings, readSettings } from "../keymap/settings.ts";
import { type State, initialState } from "../state/state.ts";
import { CalcError } from "../support/errors.ts";
import { Interpreter } from "../words/interpreter.ts";
import { UsageError } from "./command.ts";
import type { Flags } from "./options.ts";
import { complain } from "./streams.ts";

/** What every way of running starts from, other than the full screen. */
export interface Setup {
  readonly orpierc: Orpierc;
  readonly settings: Settings;
  readonly interpreter: Interpreter;
  readonly fresh: State;
}

export function setUp(orpierc: Orpierc, { precision }: Flags): Setup {
  const { settings, vocabulary, problems } = readSettings(orpierc);
  for (const problem of problems) complain(describeProblem(problem));
  const fresh = initialState({ ...settings.modes, ...(precision && { precision }) });
  return { orpierc, settings, interpreter: new Interpreter(vocabulary), fresh };
}

/** A file that cannot be read is a wrong call, not a failed calculation. */
export function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw thrown instanceof CalcError ? new UsageError(thrown.message) : thrown;
  }
}
