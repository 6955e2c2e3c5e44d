import { mapHistory } from "../engine/history.ts";
import { type Memory, emptyMemory } from "../input/session.ts";
import { depthOf, peek } from "../state/stack.ts";
import { type State, initialState, widened, withModeChange, withVariable } from "../state/state.ts";
import { systemCause } from "../support/errors.ts";
import { tildePath } from "../support/paths.ts";
import type { Env } from "../values/kind.ts";
import type { Modes } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { Folder, type StateFile, isRunning, newId } from "./folder.ts";
import type { Saved } from "./format.ts";
import { importOrpie } from "./orpie-import.ts";
import { Saver } from "./saver.ts";

const MEMORY_FIELDS = ["history", "autobindings", "trail", "lines", "recorded"] as const;

export interface Opened {
  readonly memory: Memory;
  readonly notices: readonly string[];
  /** How many levels `recover` would bring back. */
  readonly recoverable: number;
}

const stackOf = (file: StateFile): State["stack"] => widened(file.memory.history.present).stack;

/** Enough to tell a state that will be slow to encode. */
const roughSize = ({ stack, hidden }: State): number =>
  20 * (depthOf(stack) + depthOf(hidden)) + (stack?.top.bytes ?? 0);

/** Saves one instance's memory continuously, and joins it with what other instances have left. */
export class Store {
  /** Set for as long as saving fails. */
  warning?: string;
  onWarning: () => void = () => undefined;

  private readonly id = newId();
  private readonly folder: Folder;
  private readonly variableTimes = new Map<string, number>();
  private readonly absorbed = new Map<string, number>();
  /** Files to remove once ours has taken their place. */
  private obsolete: string[] = [];
  private memory = emptyMemory(initialState());
  private readonly saver: Saver;
  private lastTime = 0;
  private changed = false;
  private closed = false;

  constructor(
    path: string,
    private readonly configured: Partial<Modes>,
    private readonly env: Env,
  ) {
    this.folder = new Folder(path);
    this.saver = new Saver(this.folder.filesOf(this.id), {
      contents: () => this.contents(),
      flushed: () => this.saved(),
      failed: (thrown) => this.warn(thrown),
    });
  }

  open(): Opened {
    const files = this.folder.readAll(this.env, this.id);
    const [newest] = files;
    const fresh = initialState(this.configured);
    const imported = newest || this.folder.hasOwnState() ? undefined : importOrpie(this.folder.path, fresh, this.env);
    this.memory = emptyMemory(fresh);
    if (imported?.memory) this.save(imported.memory);
    if (newest) {
      this.lastTime = newest.savedAt;
      for (const [id, time] of files.flatMap((file) => file.absorbed)) {
        if (files.some((file) => file.id === id)) this.absorbed.set(id, time);
      }
      this.memory = this.joined(newest, files);
      // A running instance still shows its stack, so that stays its own to lose.
      for (const file of files)
        if ((file === newest || !this.isRecoverable(file)) && !isRunning(file.pid)) this.absorb(file);
    }
    const other = files.slice(1).find((file) => this.isRecoverable(file));
    const notices = [...this.folder.notices.splice(0), ...(imported ? [imported.notice] : [])];
    return { memory: this.memory, notices, recoverable: other ? depthOf(stackOf(other)) : 0 };
  }

  /** The newest memory, with each variable as it was last left anywhere, and any settings changed since. */
  private joined(newest: StateFile, files: readonly StateFile[]): Memory {
    const latest = new Map<string, Value | undefined>();
    for (const file of files) {
      for (const [name, time] of file.variableTimes) {
        if (time <= (this.variableTimes.get(name) ?? -1)) continue;
        this.variableTimes.set(name, time);
        if (file !== newest) latest.set(name, file.memory.history.present.variables.get(name));
      }
    }
    const settings = Object.entries(this.configured).filter(
      ([mode, value]) => newest.configured[mode as keyof Modes] !== value,
    );
    const update = (state: State): State =>
      [...latest].reduce(
        (next, [name, value]) => withVariable(next, name, value),
        withModeChange(state, Object.fromEntries(settings)),
      );
    // The steps to undo get them too, or the first undo would take them away again.
    return { ...newest.memory, history: mapHistory(newest.memory.history, update) };
  }

  private isRecoverable(file: StateFile): boolean {
    return this.absorbed.get(file.id) !== file.savedAt && stackOf(file) !== null;
  }

  private absorb(file: StateFile): void {
    this.absorbed.set(file.id, file.savedAt);
    if (!isRunning(file.pid)) this.obsolete.push(file.id);
  }

  /** The newest stack that another instance saved and that we have not taken over. */
  recover(): Value[] | undefined {
    const file = this.folder.readAll(this.env, this.id).find((other) => this.isRecoverable(other));
    if (!file) return undefined;
    // The file stays until the next start, which merges its variables.
    this.absorbed.set(file.id, file.savedAt);
    return peek(stackOf(file));
  }

  /** Gets ready for the first save, and so finds out early whether the folder can be written. */
  probe(): void {
    this.saver.prepare();
    try {
      this.folder.prepare();
    } catch (thrown) {
      this.warn(thrown);
    }
  }

  /** The clock may be set back, but what was saved later must still count as later. */
  private now(): number {
    return (this.lastTime = Math.max(Date.now(), this.lastTime + 1));
  }

  save(memory: Memory): void {
    if (MEMORY_FIELDS.every((field) => memory[field] === this.memory[field])) return;
    const [before, after] = [this.memory.history.present.variables, memory.history.present.variables];
    for (const name of before === after ? [] : new Set([...before.keys(), ...after.keys()])) {
      if (before.get(name) !== after.get(name)) this.variableTimes.set(name, this.now());
    }
    this.memory = memory;
    this.changed = true;
    this.saver.save(roughSize(memory.history.present));
  }

  private contents(): Saved {
    const { memory, configured, variableTimes, absorbed } = this;
    const pid = this.closed ? null : process.pid;
    return { memory, configured, pid, savedAt: this.now(), variableTimes: [...variableTimes], absorbed: [...absorbed] };
  }

  private saved(): void {
    for (const id of this.obsolete) this.folder.remove(id);
    this.obsolete = [];
    this.setWarning(undefined);
  }

  private warn(thrown: unknown): void {
    this.setWarning(`Not saving: ${systemCause(thrown)} (${tildePath(this.folder.path)})`);
  }

  private setWarning(warning: string | undefined): void {
    if (warning === this.warning) return;
    this.warning = warning;
    this.onWarning();
  }

  /** Everything is on the disk when this returns. An instance that changed nothing leaves the folder as it was. */
  flush(): void {
    if (this.changed) this.saver.finish(false);
  }

  /** Quitting counts as a save, so of several instances the one quit last is the one that opens next. */
  close(how: "quit" | "killed"): void {
    this.closed = true;
    if (this.changed) this.saver.finish(how === "quit");
  }
}
