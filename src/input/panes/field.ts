/** The value being typed into a cell of the grid or a line of the solver. */
import { lookUp } from "../../keymap/keymap.ts";
import type { Key } from "../../keymap/keys.ts";
import { fail } from "../../support/errors.ts";
import type { Value } from "../../values/value.ts";
import { describeFailure, stateWith } from "../calculate.ts";
import { EDITS } from "../entry/edits.ts";
import type { Job } from "../jobs.ts";
import { type LineText, editLine, lineOf, wholeLine } from "../line-text.ts";
import { type Session } from "../session.ts";
import { type Task, ask } from "../task.ts";

const PLAIN_NUMBER = /^-?[\d.]+(e-?\d*)?$/;

/** As on the stack, the key for minus changes the sign of a plain number. Undefined for a key that is not for typing. */
export function editField({ keymap }: Session, field: LineText, key: Key): LineText | undefined {
  const changesSign = lookUp(keymap.tables.edit, key) === "edit_minus" && PLAIN_NUMBER.test(wholeLine(field));
  return changesSign ? lineOf(EDITS.edit_minus(wholeLine(field)) ?? "") : editLine(field, key);
}

/** Runs a job on an empty stack. If it fails, so does the key, and what was typed stays to be mended. */
export function* valueFrom(session: Session, job: Job): Task<Value> {
  const { state, failure } = yield* ask("calculate", job, stateWith(session, []));
  return state?.stack?.top ?? fail(failure?.code ?? "internal", describeFailure(failure));
}

export const readField = (session: Session, field: LineText): Task<Value> =>
  valueFrom(session, { type: "field", text: wholeLine(field) });
