/** Presses keys against the pure input layer, with no terminal, and gives the screen as text. */
import { readFileSync } from "node:fs";
import { runJob } from "../../src/input/jobs.ts";
import { type Input, press } from "../../src/input/press.ts";
import { hintJob, previewJob } from "../../src/input/prompt.ts";
import { type Session, emptyMemory, startSession, stateOf } from "../../src/input/session.ts";
import type { Host } from "../../src/input/task.ts";
import { isNamedKey, keyFromCharacter } from "../../src/keymap/keys.ts";
import { buildKeymap } from "../../src/keymap/layering.ts";
import { parseOrpierc } from "../../src/keymap/orpierc.ts";
import { readSettings } from "../../src/keymap/settings.ts";
import { peek } from "../../src/state/stack.ts";
import { initialState } from "../../src/state/state.ts";
import type { Row } from "../../src/support/spans.ts";
import { styleFor } from "../../src/values/modes.ts";
import { renderFrame } from "../../src/view/frame.ts";
import type { Surroundings } from "../../src/view/surroundings.ts";
import { Interpreter } from "../../src/words/interpreter.ts";

/** Keys as they are typed: characters, with `<return>`, `<C-a>` and `<M-x>` for the rest. */
export function keysOf(typed: string): Input[] {
  return [...typed.matchAll(/<((?:[CM]-)+(?:<\w+>|.))>|<[\w-]+>|./gsu)].flatMap(([text, modified]) => {
    if (modified) return [modified];
    return isNamedKey(text) ? [text] : [...text].map(keyFromCharacter);
  });
}

/** All that the calculator makes of an orpierc's text. */
export function configure(text: string, file = "/config/my.orpierc") {
  const orpierc = parseOrpierc(text, file);
  const { settings, vocabulary, problems } = readSettings(orpierc);
  const { keymap, problems: keyProblems } = buildKeymap(orpierc);
  return { settings, keymap, interpreter: new Interpreter(vocabulary), problems: [...problems, ...keyProblems] };
}

const DEFAULTS = configure("");

export const rowText = (row: Row) => row.map(({ text }) => text).join("");

export interface Options {
  readonly orpierc?: string;
  readonly columns?: number;
  readonly rows?: number;
  readonly host?: Partial<Host>;
  readonly surroundings?: Partial<Surroundings>;
}

export class Calculator {
  session: Session;
  hasQuit = false;
  /** What has left the calculator, oldest first. */
  readonly clipboard: string[] = [];
  readonly shownInEditor: string[] = [];
  readonly files = new Map<string, string>();
  private readonly host: Host;
  private readonly surroundings: Surroundings;

  constructor({ orpierc, columns = 80, rows = 24, host, surroundings }: Options = {}) {
    const { settings, keymap, interpreter } = orpierc === undefined ? DEFAULTS : configure(orpierc);
    this.session = startSession(emptyMemory(initialState(settings.modes)), keymap, interpreter, { columns, rows });
    this.surroundings = { ...settings, version: "1.2.3", unicode: true, ...surroundings };
    this.host = {
      calculate: (job, state) => runJob(job, state, interpreter),
      copy: (text) => (this.clipboard.push(text), "sent"),
      createFile: (path, text) => {
        this.files.set(path, text);
        return path;
      },
      recover: () => undefined,
      redraw: () => undefined,
      suspend: () => undefined,
      breathe: () => undefined,
      ...host,
      edit: (text) => {
        this.shownInEditor.push(text);
        return host?.edit?.(text) ?? text;
      },
    };
  }

  press(input: Input) {
    const task = press(this.session, input);
    let turn = task.next();
    while (!turn.done) {
      const { name, args } = turn.value;
      let answer: unknown;
      try {
        answer = Reflect.apply(this.host[name], this.host, args);
      } catch (thrown) {
        turn = task.throw(thrown);
        continue;
      }
      turn = task.next(answer);
    }
    this.session = turn.value.session;
    this.hasQuit ||= turn.value.effects.quit === true;
    return this;
  }

  type(keys: string) {
    for (const key of keysOf(keys)) this.press(key);
    return this;
  }

  paste(pasted: string) {
    return this.press({ pasted });
  }

  /** Runs a line of words, with no need to spell its characters as keys. */
  words(line: string) {
    return this.type(":").paste(line).type("<return>");
  }

  resize(columns: number, rows: number) {
    this.session = { ...this.session, size: { columns, rows } };
    return this;
  }

  get state() {
    return stateOf(this.session);
  }

  /** Every level in full, oldest first. */
  get levels() {
    return peek(this.state.stack).map((value) => value.show(styleFor(this.state.modes, "screen")));
  }

  get stack() {
    return this.levels.join(" | ");
  }

  get message() {
    return this.session.message?.text;
  }

  get frame() {
    const job = previewJob(this.session);
    return renderFrame(this.session, { ...this.surroundings, preview: job && this.host.calculate(job, this.state) });
  }

  get hint() {
    const job = hintJob(this.session);
    return job && this.host.calculate(job, this.state).text;
  }

  get lines() {
    return this.frame.map((row) => rowText(row).trimEnd());
  }

  get screen() {
    return this.lines.join("\n");
  }
}

export const after = (keys: string, options?: Options) => new Calculator(options).type(keys);

/** The lines `keys => stack` of a file in test/keys. The levels of a stack are separated by ` | `, oldest first. */
export function keyTranscripts(name: string) {
  return readFileSync(`test/keys/${name}.txt`, "utf8")
    .split("\n")
    .filter((line) => line !== "" && !line.startsWith("// "))
    .map((line) => line.split(/ +=>(?: |$)/).map((side) => side.trim()) as [keys: string, stack: string]);
}
