/** Typing the name of an operation, a constant or a variable. */
import { type Abbreviation, inOrder, matchAbbreviations } from "../keymap/abbreviations.ts";
import { autobind, lookUp } from "../keymap/keymap.ts";
import { type Key, textOf } from "../keymap/keys.ts";
import { pushed } from "../state/state.ts";
import { isNameText, VariableValue } from "../values/kinds/variable.ts";
import { runTarget } from "./actions.ts";
import { calculate } from "./calculate.ts";
import { type ModeOf, STACK_MODE, type Session, committed, inMode, say, stateOf } from "./session.ts";
import { type Step, andThen, idle } from "./turn.ts";

const withoutLast = (text: string): string => text.replace(/.$/u, "");

/**
 * The first release ignores a second letter that fits none of its words, so `'se` runs `sq`. Macros may rely on that,
 * so it holds even where the letter starts a later word.
 */
function matchingOperations(session: Session, text: string): Abbreviation[] {
  const programs = session.interpreter.dictionary.programs(stateOf(session));
  const matching = (typed: string): Abbreviation[] => matchAbbreviations(session.keymap.abbreviations, programs, typed);
  const matches = matching(text);
  if (text.length !== 2 || !matches[0]?.late || matches[0].name === text) return matches;
  const [established] = matching(text.charAt(0));
  return established && !established.late ? [established, ...matches] : matches;
}

/** Enter takes the first, unless another has been selected. */
export function matchingNames(session: Session, { of, text }: ModeOf<"name">): Abbreviation[] {
  if (of === "operation") return matchingOperations(session, text);
  return inOrder(session.interpreter.catalog.constants())
    .filter(({ name }) => name.startsWith(text))
    .map(({ name, description }) => ({ name, target: description }));
}

export const pushConstant = (session: Session, name: string): Step =>
  calculate(session, { type: "values", text: `const:${name}` });

function takeName(session: Session, mode: ModeOf<"name">): Step {
  const match = matchingNames(session, mode)[mode.selected ?? 0];
  const closed = inMode(session, STACK_MODE);
  if (!match || (mode.text === "" && mode.selected === undefined)) return closed;
  if (mode.of === "constant") return pushConstant(closed, match.name);
  const bound = { ...closed, autobindings: autobind(session.keymap, session.autobindings, match.target) };
  return andThen(runTarget(bound, match.target), (ran) =>
    match.name.startsWith(mode.text)
      ? ran
      : say(ran, `${mode.text} ran ${match.name}; type more for another`, "warning"),
  );
}

const MOVES: Readonly<Record<Key, number>> = { "<tab>": 1, "<down>": 1, "<s-tab>": -1, "<up>": -1 };

export function nameKey(session: Session, mode: ModeOf<"name">, key: Key): Step | undefined {
  const { type, of, text, selected = 0 } = mode;
  const bound = lookUp(session.keymap.tables.abbrev, key);
  if (bound === "abbrev_exit") return inMode(session, STACK_MODE);
  if (bound === "abbrev_enter") return takeName(session, mode);
  if (bound === "abbrev_backspace") return inMode(session, { type, of, text: withoutLast(text) });
  const move = MOVES[key];
  if (move) {
    const { length } = matchingNames(session, mode);
    return inMode(session, { ...mode, selected: (selected + move + length) % length });
  }
  const character = textOf(key);
  if (character === undefined) return undefined;
  const longer = { type, of, text: text + character };
  return matchingNames(session, longer).length > 0
    ? inMode(session, longer)
    : idle(session, `No ${of} starts with ${longer.text}`);
}

export function matchingVariables(session: Session, stem: string): string[] {
  return [...stateOf(session).variables.keys()].filter((name) => name.startsWith(stem)).sort();
}

/** Each match in turn, and after the last, what was typed. */
function completeVariable(session: Session, { stem, completed = 0 }: ModeOf<"variable">): Step {
  const matches = matchingVariables(session, stem);
  if (matches.length === 0) return idle(session, `No variable starts with ${stem}`);
  const text = matches[completed % (matches.length + 1)] ?? stem;
  return inMode(session, { type: "variable", text, stem, completed: completed + 1 });
}

export function variableKey(session: Session, mode: ModeOf<"variable">, key: Key): Step | undefined {
  const { text } = mode;
  const typed = (name: string): Session => inMode(session, { type: "variable", text: name, stem: name });
  const closed = inMode(session, STACK_MODE);
  switch (lookUp(session.keymap.tables.variable, key)) {
    case "variable_cancel":
      return closed;
    case "variable_enter":
      return text === "" ? closed : committed(closed, pushed(stateOf(session), [new VariableValue(text)]));
    case "variable_backspace":
      return typed(withoutLast(text));
    case "variable_complete":
      return completeVariable(session, mode);
    default: {
      const character = textOf(key) ?? "";
      return isNameText(character) ? typed(text + character) : undefined;
    }
  }
}
