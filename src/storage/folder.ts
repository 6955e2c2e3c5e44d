/** The files in the data folder. Each instance writes a pair of its own, so none can overwrite another's. */
import * as fs from "node:fs";
import { join } from "node:path";
import { CalcError, systemCause, systemCode } from "../support/errors.ts";
import { tildePath } from "../support/paths.ts";
import type { Env } from "../values/kind.ts";
import { NewerFormat, type Saved, decodeFile } from "./format.ts";

const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;

export interface StateFile extends Saved {
  readonly id: string;
}

export const newId = (): string => `${Date.now().toString(36)}-${process.pid}`;

export function isRunning(pid: number | null): boolean {
  try {
    return pid !== null && pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return systemCode(thrown) === "EPERM";
  }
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
  private writes = 0;

  constructor(readonly path: string) {}

  private copiesOf(id: string): string[] {
    return [`tsrpn-${id}.json`, `tsrpn-${id}.backup.json`].map((name) => join(this.path, name));
  }

  private names(): string[] {
    try {
      return fs.readdirSync(this.path);
    } catch {
      return [];
    }
  }

  /** Whether tsrpn has ever saved here, even if what it saved is now damaged. */
  hasOwnState(): boolean {
    return this.names().some((name) => /^tsrpn-.*\.json/.test(name));
  }

  /** Newest first. */
  readAll(env: Env, except: string): StateFile[] {
    const ids = new Set(this.names().flatMap((name) => /^tsrpn-([\w-]+)(?:\.backup)?\.json$/.exec(name)?.[1] ?? []));
    ids.delete(except);
    return [...ids].flatMap((id) => this.readPair(id, env) ?? []).sort((a, b) => b.savedAt - a.savedAt);
  }

  private readPair(id: string, env: Env): StateFile | undefined {
    for (const path of this.copiesOf(id)) {
      try {
        return { ...decodeFile(fs.readFileSync(path), env), id };
      } catch (thrown) {
        if (thrown instanceof CalcError) this.setAside(path, thrown);
        else if (systemCode(thrown) !== "ENOENT")
          this.notices.push(`Cannot read ${tildePath(path)}: ${systemCause(thrown)}`);
      }
    }
    return undefined;
  }

  private setAside(path: string, reason: CalcError): void {
    const newer = reason instanceof NewerFormat;
    const aside = `${path}.${newer ? "newer" : "damaged"}`;
    const kept = quietly(() => fs.renameSync(path, aside)) ? aside : path;
    this.notices.push(`Saved state ${newer ? "from a newer tsrpn" : "that is damaged"} is kept as ${tildePath(kept)}`);
  }

  remove(id: string): void {
    for (const path of this.copiesOf(id)) quietly(() => fs.rmSync(path));
  }

  /** Clears away what killed instances were in the middle of writing, and fails if we could not write either. */
  prepare(): void {
    fs.mkdirSync(this.path, { recursive: true, mode: PRIVATE_FOLDER });
    fs.accessSync(this.path, fs.constants.W_OK);
    for (const name of this.names()) {
      const pid = /^tsrpn-\w+-(\d+)\.\d+\.tmp$/.exec(name)?.[1];
      if (pid !== undefined && !isRunning(Number(pid))) quietly(() => fs.rmSync(join(this.path, name)));
    }
  }

  private temporary(id: string): string {
    fs.mkdirSync(this.path, { recursive: true, mode: PRIVATE_FOLDER });
    return join(this.path, `tsrpn-${id}.${++this.writes}.tmp`);
  }

  /** Writes both copies atomically, off the main thread. It gives up if a later state has been written meanwhile. */
  async write(id: string, chunks: readonly Buffer[]): Promise<void> {
    for (const path of this.copiesOf(id)) {
      const temporary = this.temporary(id);
      const turn = this.writes;
      try {
        const file = await fs.promises.open(temporary, "wx", PRIVATE_FILE);
        await fs.promises
          .writeFile(file, coalesced(chunks))
          .then(() => file.sync())
          .finally(() => file.close());
        if (turn !== this.writes) return;
        fs.renameSync(temporary, path);
      } finally {
        fs.rmSync(temporary, { force: true });
      }
    }
    // The new names are durable only once the folder is flushed too. Not every system can do that.
    const folder = await fs.promises.open(this.path, "r").catch(() => undefined);
    await folder
      ?.sync()
      .catch(() => undefined)
      .finally(() => folder.close());
  }

  /** The same, for the last moment of the process. */
  writeNow(id: string, chunks: readonly Buffer[]): void {
    for (const path of this.copiesOf(id)) {
      const temporary = this.temporary(id);
      try {
        flushed(fs.openSync(temporary, "wx", PRIVATE_FILE), coalesced(chunks));
        fs.renameSync(temporary, path);
      } finally {
        fs.rmSync(temporary, { force: true });
      }
    }
    quietly(() => flushed(fs.openSync(this.path, "r"), []));
  }
}

/** Many small writes are slow, and so is copying much. */
function coalesced(chunks: readonly Buffer[]): Buffer[] {
  const firstSmall = chunks.findLastIndex((chunk) => chunk.length > 100_000) + 1;
  return [...chunks.slice(0, firstSmall), Buffer.concat(chunks.slice(firstSmall))];
}

function flushed(descriptor: number, chunks: readonly Buffer[]): void {
  try {
    for (const chunk of chunks) fs.writeFileSync(descriptor, chunk);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
