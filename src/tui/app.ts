/** Feeds keys to the input layer in order, answers its requests, and sends each new session to the screen and the store. */
import type { Vocabulary } from "../engine/vocabulary.ts";
import type { Job, Outcome } from "../input/jobs.ts";
import { type Input, isCancel, isQuickEscape, press } from "../input/press.ts";
import { hintJob, previewJob } from "../input/prompt.ts";
import { type Session, stateOf } from "../input/session.ts";
import type { Request } from "../input/task.ts";
import { type Turn, refused } from "../input/turn.ts";
import type { Settings } from "../keymap/settings.ts";
import type { State } from "../state/state.ts";
import type { Store } from "../storage/store.ts";
import { fail, toCalcError } from "../support/errors.ts";
import { span } from "../support/spans.ts";
import { renderFrame } from "../view/frame.ts";
import { copyToClipboard } from "./clipboard.ts";
import type { Editor } from "./editor.ts";
import { createFile } from "./outside.ts";
import { type Running, runBriefly, runInWorker } from "./runner.ts";
import type { Terminal } from "./terminal.ts";

/** In milliseconds. */
const SLICE = 70;
const PREVIEW_SLICE = 25;
const HINT_SLICE = 15;
const HINT_AFTER = 60;
const WORKING_AFTER = 200;
const TICK = 100;
const BREATH = 15;

const HINT_TRIES = 6;

export interface Parts {
  readonly terminal: Terminal;
  readonly editor: Editor;
  readonly store: Store;
  readonly settings: Settings;
  readonly vocabulary: Vocabulary;
  readonly version: string;
  readonly workspace: string | undefined;
  readonly suspend: () => Promise<void>;
  readonly quit: () => void;
}

export class App {
  private readonly queue: Input[] = [];
  private busy = false;
  /** When the current key's work began, not counting time spent in an editor or suspended. */
  private startedAt = 0;
  private breathedAt = 0;
  private running?: Running;
  private hint?: { readonly of: State; readonly text: string | undefined };
  private hintTimer?: NodeJS.Timeout;

  constructor(
    private session: Session,
    private readonly parts: Parts,
  ) {}

  receive(input: Input): void {
    if (input === "C-z" && this.running) return void this.parts.suspend();
    clearTimeout(this.hintTimer);
    this.queue.push(input);
    if (this.busy) return this.stopIfAsked();
    this.busy = true;
    // Deferred, so that a burst of keys is queued whole and painted once.
    queueMicrotask(() => void this.drain());
  }

  save(): void {
    this.parts.store.save(this.session);
  }

  /** A session is saved before it is shown. */
  paint(): void {
    const { terminal, store, settings, version, workspace } = this.parts;
    this.save();
    if (!terminal.isTaken) return;
    const { size, unicode } = terminal.painter;
    const session = { ...this.session, size };
    const job = this.busy ? undefined : previewJob(session);
    const preview = job && runBriefly(job, stateOf(session), session.interpreter, PREVIEW_SLICE);
    const working = this.busy && this.elapsed >= WORKING_AFTER ? this.elapsed : undefined;
    const hint = this.hintFor(session);
    const surroundings = { ...settings, version, workspace, unicode, warning: store.warning, working, preview, hint };
    try {
      terminal.paint(renderFrame(session, surroundings));
    } catch (thrown) {
      // The session is saved already, so giving up here would make every later start fail too.
      terminal.painter.enter();
      terminal.paint([[span(`Cannot show this; try undo (${toCalcError(thrown).message})`, "error")]]);
    }
  }

  /** A hint is worked out in a pause between keys, and shown by a frame of its own. */
  private hintFor(session: Session): string | undefined {
    const [job, state] = [this.parts.settings.hints && !this.busy && hintJob(session), stateOf(session)];
    clearTimeout(this.hintTimer);
    if (!job) return undefined;
    if (this.hint?.of === state) return this.hint.text;
    // Code that has not run before is slow, so a hint that misses its slice gets another.
    const work = (tries: number): void => {
      const outcome = runBriefly(job, state, session.interpreter, HINT_SLICE);
      if (!outcome && tries > 1) return void (this.hintTimer = setTimeout(work, HINT_AFTER, tries - 1));
      this.hint = { of: state, text: outcome?.text };
      if (this.hint.text) this.paint();
    };
    this.hintTimer = setTimeout(work, HINT_AFTER, HINT_TRIES);
    return undefined;
  }

  private get elapsed(): number {
    return performance.now() - this.startedAt;
  }

  private async drain(): Promise<void> {
    this.breathedAt = performance.now();
    for (let input = this.queue.shift(); input !== undefined; input = this.queue.shift()) {
      const { session, effects } = await this.handle(input);
      this.session = session;
      if (effects.quit) return this.parts.quit();
      if (this.queue.length > 0) await this.breathe();
    }
    this.busy = false;
    this.paint();
  }

  private async handle(input: Input): Promise<Turn> {
    const task = press({ ...this.session, size: this.parts.terminal.painter.size }, input);
    this.startedAt = performance.now();
    try {
      let turn = task.next();
      while (!turn.done) {
        turn = await this.answer(turn.value).then(
          (result) => task.next(result),
          (thrown: unknown) => task.throw(thrown),
        );
      }
      return turn.value;
    } catch (thrown) {
      // Sessions are immutable, so the one before the key is still whole.
      return refused(this.session, toCalcError(thrown).message);
    }
  }

  private async answer(request: Request): Promise<unknown> {
    const { terminal, editor, store } = this.parts;
    switch (request.name) {
      case "calculate":
        return this.calculate(...request.args);
      case "edit":
        this.save();
        return this.away(terminal.lend(() => editor.edit(...request.args)));
      case "copy":
        return copyToClipboard(...request.args);
      case "createFile":
        return createFile(...request.args);
      case "recover":
        return store.recover();
      case "redraw":
        return terminal.painter.enter();
      case "suspend":
        return this.away(this.parts.suspend());
      case "breathe":
        return this.breatheOrStop();
    }
  }

  private away<Result>(absence: Promise<Result>): Promise<Result> {
    return absence.finally(() => (this.startedAt = performance.now()));
  }

  private async calculate(job: Job, state: State): Promise<Outcome> {
    await this.breatheOrStop();
    const { interpreter } = this.session;
    const quick = runBriefly(job, state, interpreter, SLICE);
    if (quick) return quick;

    this.running = runInWorker(job, state, interpreter, this.parts.vocabulary);
    const tick = (): void => {
      this.stopIfAsked();
      this.paint();
      timer = setTimeout(tick, TICK);
    };
    let timer = setTimeout(tick, Math.max(0, WORKING_AFTER + 2 - this.elapsed));
    const outcome = await this.running.outcome;
    clearTimeout(timer);
    this.running = undefined;
    return outcome;
  }

  /** An Esc typed ahead may be meant for something else, so it stops only work that has become long. */
  private takeCancel(): boolean {
    const cancels = (input: Input): boolean =>
      isCancel(input) || (typeof input === "string" && isQuickEscape(this.session, input));
    const index = this.elapsed >= WORKING_AFTER ? this.queue.findIndex(cancels) : -1;
    const input = this.queue[index];
    if (typeof input !== "string") return false;
    // A key that came hard on the heels of Esc is still to be run.
    this.queue.splice(index, 1, ...(isCancel(input) ? [] : [input.slice("M-".length)]));
    return true;
  }

  private stopIfAsked(): void {
    if (this.running && this.takeCancel()) this.running.stop();
  }

  /** Lets signals, saves and new keys through during a long run of keys. */
  private async breathe(): Promise<boolean> {
    if (performance.now() - this.breathedAt < BREATH) return false;
    await new Promise(setImmediate);
    this.breathedAt = performance.now();
    return true;
  }

  private async breatheOrStop(): Promise<void> {
    if (!(await this.breathe()) || this.elapsed < WORKING_AFTER) return;
    if (this.takeCancel()) fail("stopped", "Stopped");
    this.paint();
  }
}
