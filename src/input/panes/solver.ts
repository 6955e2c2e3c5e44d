/** The solver: a form with a line for each variable of an equation. */
import type { Key } from "../../keymap/keys.ts";
import { pushed, withVariable } from "../../state/state.ts";
import { at } from "../../support/arrays.ts";
import { VariableValue } from "../../values/kinds/variable.ts";
import { styleFor } from "../../values/modes.ts";
import type { Value } from "../../values/value.ts";
import { describeFailure, stateWith } from "../calculate.ts";
import { isReturn, lineOf, wholeLine } from "../line-text.ts";
import { type ModeOf, STACK_MODE, type Session, committed, inMode, say, stateOf } from "../session.ts";
import { type Task, ask } from "../task.ts";
import { noteResult } from "../trail.ts";
import { type Step, type Turn, refused } from "../turn.ts";
import { asEquation, equationChoices, namesIn } from "./equations.ts";
import { editField, readField, valueFrom } from "./field.ts";

type SolverMode = ModeOf<"solver">;

function openOn(session: Session, equation: Value, title?: string): Session | Turn {
  const expr = asEquation(equation);
  const names = expr ? namesIn(expr, stateOf(session).variables) : [];
  if (names.length === 0) return refused(session, "solver: the equation has no variable");
  return inMode(session, { type: "solver", equation, title, names, selected: 0, field: lineOf("") });
}

export function openSolver(session: Session): Step {
  const { stack, variables } = stateOf(session);
  const top = stack?.top instanceof VariableValue ? variables.get(stack.top.value) : stack?.top;
  if (top && asEquation(top)) return openOn(session, top);
  const among = { title: "Equations", entries: equationChoices(session) };
  return inMode(session, { type: "help", line: lineOf(""), selected: 0, among, from: STACK_MODE });
}

export function* openChosen(session: Session, literal: string, title: string): Task<Session | Turn> {
  const equation = yield* valueFrom(session, { type: "field", text: literal });
  return openOn(session, equation, title);
}

/** Stores what has been typed, if anything, and moves on by some lines. */
function* stored(session: Session, mode: SolverMode, lines: number): Task<Session> {
  const { names, selected, field } = mode;
  const next = { ...mode, selected: (selected + lines + names.length) % names.length, field: lineOf("") };
  if (wholeLine(field).trim() === "") return inMode(session, next);
  const state = withVariable(stateOf(session), at(names, selected), yield* readField(session, field));
  return inMode(committed(session, state), { ...next, solved: undefined });
}

/** What has been typed on the line is a guess. */
function* solve(session: Session, mode: SolverMode): Task<Session | Turn> {
  const name = at(mode.names, mode.selected);
  const guess = wholeLine(mode.field).trim() === "" ? [] : [yield* readField(session, mode.field)];
  const start = stateWith(session, [mode.equation, ...guess]);
  const { state: after, failure, notes = [] } = yield* ask("calculate", { type: "solve", name }, start);
  const answer = after?.stack?.top;
  if (!answer) return refused(session, describeFailure(failure));
  const state = pushed(withVariable(stateOf(session), name, answer), [answer]);
  const next = inMode(committed(session, state), { ...mode, field: lineOf(""), solved: name });
  const shown = answer.abridged(styleFor(state.modes, "words"), 60);
  const said = [`${name} = ${shown} is stored and pushed`, ...notes.map(({ message }) => message)].join("; ");
  return say(noteResult(next, `solver ${name}`), said, notes.length > 0 ? "warning" : "plain");
}

const MOVES: Readonly<Record<Key, number>> = { "<up>": -1, "C-p": -1, "<down>": 1, "C-n": 1 };

export function solverKey(session: Session, mode: SolverMode, key: Key): Step | undefined {
  if (key === "<tab>") return solve(session, mode);
  const lines = isReturn(key) ? 1 : MOVES[key];
  if (lines) return stored(session, mode, lines);
  const field = editField(session, mode.field, key);
  return field && inMode(session, { ...mode, field });
}
