import { type History, type Reach, within } from "../engine/history.ts";
import { type Memory, emptyMemory } from "../input/session.ts";
import { type State, changedVariables, initialState } from "../state/state.ts";
import { systemCause } from "../support/errors.ts";
import { tildePath } from "../support/paths.ts";
import type { Env } from "../values/kind.ts";
import type { Modes } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { Folder, type StateFile, isInUse, isOfEarlierVersion, newId } from "./folder.ts";
import type { Saved } from "./format.ts";
import { haveSameStack, latestTimes, levelsIn, merged, valuesIn } from "./merge.ts";
import { importOrpie } from "./orpie-import.ts";
import { Saver } from "./saver.ts";

/** How many stacks wait for `recover` before the oldest is let go. */
export const MOST_WAITING = 20;
const RETRY_MILLISECONDS = 1000;

const SAVED_REACH: Reach = { steps: 25, bytes: 128 * 2 ** 20 };

/** Between keys there is time to write one large step, such as a cleared stack, but not a run of huge integers. */
function quickToSave(history: History): History {
  const largest = Math.max(0, ...[...history.past, ...history.future].map(({ bytes }) => bytes));
  return within(history, { ...SAVED_REACH, bytes: largest + 2 ** 20 });
}

const stepsIn = ({ past, future }: History): number => past.length + future.length;

export interface Opened {
  readonly memory: Memory;
  readonly notices: readonly string[];
  /** How many levels `recover` would bring back, unless an earlier start has said so already. */
  readonly recoverable: number;
}

const isUnchanged = (a: Memory, b: Memory): boolean =>
  (["history", "trail", "lines", "recorded"] as const).every((field) => a[field] === b[field]) &&
  a.autobindings.length === b.autobindings.length &&
  a.autobindings.every((binding, index) => binding === b.autobindings[index]);

/** Saves one instance's memory continuously, and joins it with what other instances have left. */
export class Store {
  /** Set for as long as saving fails. */
  warning?: string;
  onWarning: () => void = () => undefined;

  private readonly id = newId();
  private readonly folder: Folder;
  private readonly saver: Saver;
  private memory = emptyMemory(initialState());
  private variableTimes = new Map<string, number>();
  private absorbed = new Map<string, number>();
  /** Files to remove once ours has taken their place. */
  private obsolete: string[] = [];
  private retired: string[] = [];
  private basedOn = 0;
  private stackChangedAt = 0;
  private lastTime = 0;
  private changed = false;
  private closed = false;
  private retry?: NodeJS.Timeout;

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
    const [newest, ...others] = this.folder.readAll(this.env, [this.id]);
    const notices = this.folder.notices.splice(0);
    if (!newest) return this.openAfresh(notices);

    const files = [newest, ...others];
    const absorbed = latestTimes(files.map(({ instance }) => instance.absorbed));
    this.absorbed = new Map([...absorbed].filter(([id]) => files.some((file) => file.id === id)));
    const retired = files.flatMap(({ instance }) => instance.retired ?? []);
    this.retired = this.folder.ids().filter((id) => retired.includes(id));
    this.variableTimes = latestTimes(files.map(({ instance }) => instance.variableTimes));
    this.basedOn = this.lastTime = newest.instance.savedAt;
    this.memory = merged(newest, others, this.configured);

    const waiting = others
      .filter((file) => this.isRecoverable(file) && !haveSameStack(file, newest))
      .slice(0, MOST_WAITING);
    // A running instance still shows its stack, so that stays its own to lose.
    for (const file of files.filter((file) => !waiting.includes(file) && !isInUse(file))) {
      this.absorb(file);
      (isOfEarlierVersion(file.id) ? this.retired : this.obsolete).push(file.id);
    }
    const [next] = waiting;
    const isNews = next && next.instance.savedAt > newest.instance.basedOn;
    return { memory: this.memory, notices, recoverable: isNews ? levelsIn(next) : 0 };
  }

  private openAfresh(notices: readonly string[]): Opened {
    const fresh = initialState(this.configured);
    const imported =
      notices.length > 0 || this.folder.hasOwnState() ? undefined : importOrpie(this.folder.path, fresh, this.env);
    this.memory = emptyMemory(fresh);
    if (imported?.memory) this.save(imported.memory);
    return { memory: this.memory, notices: imported ? [imported.notice] : notices, recoverable: 0 };
  }

  private isRecoverable(file: StateFile): boolean {
    return this.absorbed.get(file.id) !== file.instance.stackChangedAt && levelsIn(file) > 0;
  }

  private absorb(file: StateFile): void {
    this.absorbed.set(file.id, file.instance.stackChangedAt);
  }

  /** The newest stack that another instance saved and that we have not taken over. */
  recover(): Value[] | undefined {
    const file = this.folder.readAll(this.env, [this.id, ...this.retired]).find((other) => this.isRecoverable(other));
    if (!file) return undefined;
    // The file stays until the next start, which merges its variables.
    this.absorb(file);
    return valuesIn(file);
  }

  /** Gets ready for the first save, and so finds out early whether the folder can be written. */
  probe(): void {
    void this.saver.prepare();
    try {
      this.folder.prepare();
      if (!this.changed) this.setWarning(undefined);
    } catch (thrown) {
      this.warn(thrown);
    }
  }

  /** The clock may be set back, but what was saved later must still count as later. */
  private now(): number {
    return (this.lastTime = Math.max(Date.now(), this.lastTime + 1));
  }

  save(memory: Memory): void {
    if (isUnchanged(memory, this.memory)) return;
    this.noteChanges(this.memory.history.present, memory.history.present);
    this.memory = memory;
    this.changed = true;
    this.saver.save();
  }

  private noteChanges(before: State, after: State): void {
    const now = this.now();
    if (before.stack !== after.stack || before.hidden !== after.hidden) this.stackChangedAt = now;
    for (const name of changedVariables(before, after)) this.variableTimes.set(name, now);
  }

  private contents(): Saved {
    const instance = {
      pid: this.closed ? null : process.pid,
      savedAt: this.now(),
      basedOn: this.basedOn,
      stackChangedAt: this.stackChangedAt,
      variableTimes: [...this.variableTimes],
      absorbed: [...this.absorbed],
      retired: this.retired,
      configured: this.configured,
    };
    const history = within(this.memory.history, SAVED_REACH);
    return { instance, memory: { ...this.memory, history: this.closed ? history : quickToSave(history) } };
  }

  private saved(): void {
    for (const id of this.obsolete.splice(0)) this.folder.remove(id);
    this.setWarning(undefined);
  }

  /** Keeps trying, so that mending the cause is enough and no key is needed. */
  private warn(thrown: unknown): void {
    this.setWarning(`Not saving: ${systemCause(thrown)} (${tildePath(this.folder.path)})`);
    const again = (): void => (this.changed ? this.saver.save() : this.probe());
    if (!this.closed) this.retry = setTimeout(again, RETRY_MILLISECONDS).unref();
  }

  private setWarning(warning: string | undefined): void {
    clearTimeout(this.retry);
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
    clearTimeout(this.retry);
    const history = within(this.memory.history, SAVED_REACH);
    if (this.changed) this.saver.finish(how === "quit" || stepsIn(quickToSave(history)) < stepsIn(history));
  }
}
