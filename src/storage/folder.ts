/** The files in the data folder. Each instance writes a pair of its own, so none can overwrite another's. */
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { CalcError, isAbsent, systemCause, systemCode } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { OutOfMemory } from "../support/memory.ts";
import { tildePath } from "../support/paths.ts";
import type { Env } from "../values/kind.ts";
import { NewerFormat, VERSION } from "./envelope.ts";
import { FilePair, makePrivateFolder } from "./file-pair.ts";
import { type Saved, decodeFile } from "./format.ts";

export interface StateFile extends Saved {
  readonly id: string;
}

/** The first release takes no notice of a name with the version in it, and so leaves such a file alone. */
export const newId = (): string => `${Date.now().toString(36)}-${process.pid}.v${VERSION}`;

/** Such a file is never removed, so that the release which wrote it finds it again. */
export const isOfEarlierVersion = (id: string): boolean => !id.endsWith(`.v${VERSION}`);

const STATE_FILE = new RegExp(String.raw`^tsrpn-([\w-]+(?:\.v${VERSION})?)(?:\.backup)?\.json$`);

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return systemCode(thrown) === "EPERM";
  }
}

/** After the machine has restarted, the number belongs to some other process. */
export function isInUse({ instance: { pid, savedAt } }: StateFile): boolean {
  if (pid === null || !isRunning(pid)) return false;
  return savedAt > Date.now() - 1000 * (loadModule("node:os") as typeof import("node:os")).uptime();
}

function quietly(act: () => void): boolean {
  try {
    act();
    return true;
  } catch {
    return false;
  }
}

export class Folder {
  /** What the user should be told about the files that could not be used. */
  readonly notices: string[] = [];
  /** Files that we could neither read nor set aside. What they hold is unknown, so they are never removed. */
  private readonly unread = new Set<string>();

  constructor(readonly path: string) {}

  filesOf(id: string): FilePair {
    return new FilePair(join(this.path, `tsrpn-${id}`));
  }

  private names(): string[] {
    try {
      return fs.readdirSync(this.path);
    } catch (thrown) {
      const notice = `Cannot read ${tildePath(this.path)}: ${systemCause(thrown)}`;
      if (!isAbsent(thrown) && !this.notices.includes(notice)) this.notices.push(notice);
      return [];
    }
  }

  /** Whether tsrpn has ever saved here, even if what it saved is now damaged. */
  hasOwnState(): boolean {
    return this.names().some((name) => /^tsrpn-.*\.json/.test(name));
  }

  ids(): string[] {
    return [...new Set(this.names().flatMap((name) => STATE_FILE.exec(name)?.[1] ?? []))];
  }

  /** Newest first, and without the files that one of them has retired. */
  readAll(env: Env, except: readonly string[]): StateFile[] {
    const ids = this.ids().filter((id) => !except.includes(id));
    const read = (some: string[]): StateFile[] => some.flatMap((id) => this.readPair(id, env) ?? []);
    const current = read(ids.filter((id) => !isOfEarlierVersion(id)));
    const retired = current.flatMap(({ instance }) => instance.retired ?? []);
    const earlier = read(ids.filter((id) => isOfEarlierVersion(id) && !retired.includes(id)));
    return [...current, ...earlier].sort((a, b) => b.instance.savedAt - a.instance.savedAt);
  }

  private readPair(id: string, env: Env): StateFile | undefined {
    for (const path of this.filesOf(id).paths) {
      try {
        return { ...decodeFile(fs.readFileSync(path), env), id };
      } catch (thrown) {
        if (systemCode(thrown) === "ENOENT") continue;
        this.unread.add(path);
        if (thrown instanceof CalcError && !(thrown instanceof OutOfMemory)) this.setAside(path, thrown);
        else this.notices.push(`Cannot read ${this.describe(path)}: ${systemCause(thrown)}`);
      }
    }
    return undefined;
  }

  /** The name stands apart from the folder, so that a narrow screen does not break it in two. */
  private describe(path: string): string {
    return `${basename(path)} in ${tildePath(this.path)}`;
  }

  private setAside(path: string, reason: CalcError): void {
    const [suffix, what] =
      reason instanceof NewerFormat ? ["newer", "State from a newer tsrpn"] : ["damaged", "Damaged state"];
    const aside = `${path}.${suffix}`;
    const moved = !fs.existsSync(aside) && quietly(() => fs.renameSync(path, aside));
    this.notices.push(`${what} is kept as ${this.describe(moved ? aside : path)}`);
  }

  remove(id: string): void {
    // The backup goes first, or a kill in between would leave it to pass for a stack that nobody has taken over.
    for (const path of this.filesOf(id).paths.toReversed()) if (!this.unread.has(path)) quietly(() => fs.rmSync(path));
  }

  /** Clears away what killed instances were in the middle of writing, and fails if we could not write either. */
  prepare(): void {
    makePrivateFolder(this.path);
    fs.accessSync(this.path, fs.constants.W_OK);
    for (const name of this.names()) {
      const pid = Number(/^tsrpn-\w+-(\d+)\..*\.tmp$/.exec(name)?.[1]);
      if (pid && pid !== process.pid && !isRunning(pid)) quietly(() => fs.rmSync(join(this.path, name)));
    }
  }
}
