import * as fs from "node:fs";
import { dirname } from "node:path";
import { type Block, lengthOf } from "../state/packing.ts";
import { systemCode } from "../support/errors.ts";

const PRIVATE = 0o600;

type Temporaries = readonly [file: string] | readonly [file: string, copy: string];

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

  /** The first write makes the backup too. */
  private temporariesFor(draft: number): Temporaries {
    makePrivateFolder(dirname(this.stem));
    const temporary = `${this.stem}.${draft}.tmp`;
    return fs.existsSync(this.paths[0]) ? [temporary] : [temporary, `${this.stem}.${draft}.copy.tmp`];
  }

  private publish(draft: number, [temporary, copy]: Temporaries): void {
    const [main, backup] = this.paths;
    if (draft < this.published) return;
    if (copy) fs.renameSync(copy, backup);
    else if (this.flushed === this.published) fs.renameSync(main, backup);
    fs.renameSync(temporary, main);
    this.published = draft;
  }

  /** Once this returns, the contents survive the death of the process. */
  write(pieces: Block): void {
    const draft = ++this.drafts;
    const temporaries = this.temporariesFor(draft);
    try {
      for (const path of temporaries) fs.writeFileSync(path, Buffer.concat(pieces), { mode: PRIVATE });
      this.publish(draft, temporaries);
    } finally {
      if (this.published !== draft) discard(temporaries);
    }
  }

  /** The same off the main thread, for much data or a slow disk. It gives way to any write that is begun later. */
  async writeInBackground(contents: Promise<Block>): Promise<void> {
    const draft = ++this.drafts;
    const [pieces, temporaries] = [await contents, this.temporariesFor(draft)];
    // A large file takes long to free. While it is open, that waits for the closing, which is off the main thread.
    const replaced = await fs.promises.open(this.paths[this.flushed === this.published ? 1 : 0]).catch(() => undefined);
    try {
      for (const path of temporaries) await writePieces(path, pieces);
      this.publish(draft, temporaries);
    } finally {
      if (this.published !== draft) discard(temporaries);
      await replaced?.close();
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

function discard(temporaries: Temporaries): void {
  for (const path of temporaries) fs.rmSync(path, { force: true });
}

async function writePieces(path: string, pieces: Block): Promise<void> {
  const file = await fs.promises.open(path, "w", PRIVATE);
  try {
    const { bytesWritten } = await file.writev([...pieces]);
    // A write that stops short does not say why, and the next one does.
    if (bytesWritten < lengthOf(pieces)) await file.writeFile(Buffer.concat(pieces).subarray(bytesWritten));
  } finally {
    await file.close();
  }
}

/** Not every file system can flush a folder. */
function unlessUnsupported(thrown: unknown): void {
  if (!["EINVAL", "ENOTSUP", "EPERM"].includes(systemCode(thrown) ?? "")) throw thrown;
}
