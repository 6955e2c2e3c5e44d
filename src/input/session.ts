import { type History, advance, startHistory } from "../engine/history.ts";
import type { Autobinding, Keymap } from "../keymap/keymap.ts";
import type { Key } from "../keymap/keys.ts";
import type { Samples } from "../plot/samples.ts";
import type { State } from "../state/state.ts";
import type { Env } from "../values/kind.ts";
import type { Value } from "../values/value.ts";
import type { Interpreter } from "../words/interpreter.ts";
import type { HelpEntry } from "./help-index.ts";
import type { LineText } from "./line-text.ts";

export type Prompt = "words" | "algebra" | "trail-file";

/** What the keys mean at the moment. */
export type Mode =
  | { readonly type: "stack" }
  | { readonly type: "entry"; readonly text: string }
  | {
      readonly type: "name";
      readonly of: "operation" | "constant";
      readonly text: string;
      /** Which of the matches Enter takes, if not the first. */
      readonly selected?: number;
    }
  | {
      readonly type: "variable";
      readonly text: string;
      /** What was typed, and how many times in a row it has been completed since. */
      readonly stem: string;
      readonly completed?: number;
    }
  | {
      readonly type: "browse";
      readonly level: number;
      readonly mark?: number;
      /** The selected value's whole text and how far into it the line starts, once it has been scrolled. */
      readonly scroll?: { readonly text: string; readonly offset: number };
    }
  | {
      readonly type: "line";
      readonly prompt: Prompt;
      readonly line: LineText;
      /** How far back in the history the line is, and what had been typed before going there. */
      readonly recalled?: { readonly back: number; readonly draft: string };
      readonly fault?: { readonly offset: number; readonly length: number };
      readonly completions?: readonly string[];
    }
  | {
      readonly type: "help";
      readonly line: LineText;
      readonly selected: number;
      /** What is searched, if not everything. */
      readonly among?: { readonly title: string; readonly entries: readonly HelpEntry[] };
      readonly from: Mode;
    }
  | { readonly type: "trail"; readonly back: number }
  | {
      readonly type: "inspect";
      readonly value: Value;
      readonly text: string;
      readonly row: number;
      readonly from: Mode;
    }
  | {
      readonly type: "grid";
      readonly level: number;
      readonly row: number;
      readonly column: number;
      /** What is being typed into the cell, and whether Left and Right move within it. */
      readonly field?: LineText;
      readonly mends?: boolean;
      /** The history when the visit began, and the state and the cursor before each change since. */
      readonly before: History;
      readonly earlier: readonly { readonly state: State; readonly row: number; readonly column: number }[];
      readonly from: Mode;
    }
  | {
      readonly type: "solver";
      readonly equation: Value;
      readonly title?: string;
      readonly names: readonly string[];
      readonly selected: number;
      readonly field: LineText;
      /** The variable that was solved for, until another is changed. */
      readonly solved?: string;
    }
  | {
      readonly type: "plot";
      readonly value: Value;
      readonly samples: Samples;
      readonly cursor?: number;
      readonly from: Mode;
    }
  | { readonly type: "about" };

export type ModeOf<Type extends Mode["type"]> = Extract<Mode, { type: Type }>;

export const PAGES = ["keys", "autobindings", "inspector", "variables", "trail"] as const;
export type Page = (typeof PAGES)[number];

export interface TrailEntry {
  readonly calculation: string;
  readonly shown: string;
  /** Missing for a result too large to keep. */
  readonly result?: Value;
}

/** What outlives the program. */
export interface Memory {
  readonly history: History;
  readonly autobindings: readonly Autobinding[];
  readonly trail: readonly TrailEntry[];
  /** Past lines of each prompt, oldest first, and the last text that was written in the editor. */
  readonly lines: Readonly<Partial<Record<Prompt | "editor", readonly string[]>>>;
  readonly recorded: readonly Key[];
}

export interface Message {
  readonly text: string;
  readonly tone: "plain" | "warning" | "error";
}

export interface Session extends Memory {
  readonly keymap: Keymap;
  readonly interpreter: Interpreter;
  readonly size: { readonly columns: number; readonly rows: number };
  readonly mode: Mode;
  readonly page: Page;
  readonly message?: Message;
  /** The keys so far of a sequence. */
  readonly prefix?: string;
  readonly flags: { readonly inverse?: boolean; readonly hyperbolic?: boolean };
  readonly recording?: readonly Key[];
  /** Keys of a name or sequence not yet finished. If it turns out to stop the recording, they are no part of it. */
  readonly unrecorded?: readonly Key[];
  /** Characters that were ignored since the value or name being typed was begun. */
  readonly skipped?: string;
  readonly copied: readonly Value[];
  /** Editor text that did not parse, and the value that it was to replace. */
  readonly draft?: { readonly text: string; readonly replacing?: Value };
}

export const STACK_MODE: Mode = { type: "stack" };

export const emptyMemory = (state: State): Memory => ({
  history: startHistory(state),
  autobindings: [],
  trail: [],
  lines: {},
  recorded: [],
});

export function startSession(memory: Memory, keymap: Keymap, interpreter: Interpreter, size: Session["size"]): Session {
  const autobindings = memory.autobindings.filter(({ key }) => keymap.autobindKeys.includes(key));
  return { ...memory, autobindings, keymap, interpreter, size, mode: STACK_MODE, page: "keys", flags: {}, copied: [] };
}

export const stateOf = (session: Session): State => session.history.present;
export const envOf = (session: Session): Env => session.interpreter.env(stateOf(session));
export const inMode = (session: Session, mode: Mode): Session => ({ ...session, mode });
export const committed = (session: Session, state: State): Session => ({
  ...session,
  history: advance(session.history, state),
});
export const say = (session: Session, text: string, tone: Message["tone"] = "plain"): Session => ({
  ...session,
  message: { text, tone },
});
