import * as fs from "node:fs";
import { dirname } from "node:path";
import { systemCode } from "../support/errors.ts";

const PRIVATE_FILE = { mode: 0o600 };

export function makePrivateFolder(path: string): void {
  fs.mkdirSync(path, { recursive: true, mode: 0o700 });
}

/**
 * A file and its last good copy. The file is replaced atomically and flushed afterwards, so that no key waits for the
 * disk. It becomes the backup only once it has been flushed, so a power cut always leaves one of the two whole.
 */
export class FilePair {
  readonly paths: readonly [main: string, backup: string];
  private drafts = 0;
  private published = 0;
  private flushed = 0;

  constructor(private readonly stem: string) {
    this.paths = [`${stem}.json`, `${stem}.backup.json`];
  }

  private nextDraft(): { draft: number; temporary: string } {
    makePrivateFolder(dirname(this.stem));
    return { draft: ++this.drafts, temporary: `${this.stem}.${this.drafts}.tmp` };
  }

  private publish(draft: number, temporary: string): void {
    const [main, backup] = this.paths;
    if (draft < this.published) return fs.rmSync(temporary);
    if (!fs.existsSync(main)) {
      fs.copyFileSync(temporary, `${this.stem}.0.tmp`);
      fs.renameSync(`${this.stem}.0.tmp`, backup);
    } else if (this.flushed === this.published) {
      fs.renameSync(main, backup);
    }
    fs.renameSync(temporary, main);
    this.published = draft;
  }

  private discard(temporary: string, thrown: unknown): never {
    for (const path of [temporary, `${this.stem}.0.tmp`]) fs.rmSync(path, { force: true });
    throw thrown;
  }

  /** Once this returns, the contents survive the death of the process. */
  write(chunks: readonly Buffer[]): void {
    const { draft, temporary } = this.nextDraft();
    try {
      fs.writeFileSync(temporary, Buffer.concat(chunks), PRIVATE_FILE);
      this.publish(draft, temporary);
    } catch (thrown) {
      this.discard(temporary, thrown);
    }
  }

  /** The same off the main thread, for much data or a slow disk. */
  async writeInBackground(chunks: readonly Buffer[]): Promise<void> {
    const { draft, temporary } = this.nextDraft();
    // Many small writes are slow, and so is copying much.
    const firstSmall = chunks.findLastIndex((chunk) => chunk.length > 100_000) + 1;
    try {
      await fs.promises.writeFile(
        temporary,
        [...chunks.slice(0, firstSmall), Buffer.concat(chunks.slice(firstSmall))],
        PRIVATE_FILE,
      );
      this.publish(draft, temporary);
    } catch (thrown) {
      this.discard(temporary, thrown);
    }
  }

  /** Once this is done, what was written survives a power cut too. */
  async flush(): Promise<void> {
    const { published } = this;
    for (const path of [this.paths[0], dirname(this.stem)]) {
      const file = await fs.promises.open(path, "r").catch(() => undefined);
      await file
        ?.sync()
        .catch(unlessUnsupported)
        .finally(() => void file.close());
    }
    this.flushed = published;
  }

  flushNow(): void {
    for (const path of [this.paths[0], dirname(this.stem)].filter((present) => fs.existsSync(present))) {
      const descriptor = fs.openSync(path, "r");
      try {
        fs.fsyncSync(descriptor);
      } catch (thrown) {
        unlessUnsupported(thrown);
      } finally {
        fs.closeSync(descriptor);
      }
    }
    this.flushed = this.published;
  }
}

/** Not every file system can flush a folder. */
function unlessUnsupported(thrown: unknown): void {
  if (!["EINVAL", "ENOTSUP", "EPERM"].includes(systemCode(thrown) ?? "")) throw thrown;
}
