/** The files in the data folder. Each instance writes a pair of its own, so none can overwrite another's. */
import * as fs from "node:fs";
import { join } from "node:path";
import { CalcError, systemCause, systemCode } from "../support/errors.ts";
import { tildePath } from "../support/paths.ts";
import type { Env } from "../values/kind.ts";
import { FilePair, makePrivateFolder } from "./file-pair.ts";
import { NewerFormat, type Saved, decodeFile } from "./format.ts";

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

  constructor(readonly path: string) {}

  filesOf(id: string): FilePair {
    return new FilePair(join(this.path, `tsrpn-${id}`));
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
    for (const path of this.filesOf(id).paths) {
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
    for (const path of this.filesOf(id).paths) quietly(() => fs.rmSync(path));
  }

  /** Clears away what killed instances were in the middle of writing, and fails if we could not write either. */
  prepare(): void {
    makePrivateFolder(this.path);
    fs.accessSync(this.path, fs.constants.W_OK);
    for (const name of this.names()) {
      const pid = /^tsrpn-\w+-(\d+)\.\d+\.tmp$/.exec(name)?.[1];
      if (pid !== undefined && !isRunning(Number(pid))) quietly(() => fs.rmSync(join(this.path, name)));
    }
  }
}
