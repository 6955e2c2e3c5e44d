/** Reads an orpierc, with all that it includes, into one list of directives. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { decodeText } from "../support/encoding.ts";
import { fail, systemCause, toCalcError } from "../support/errors.ts";
import { installedFile } from "../support/installation.ts";
import { checkLimit } from "../support/limits.ts";
import { expandPath, homeFolder, tildePath } from "../support/paths.ts";
import { printable } from "../support/text.ts";
import { type Directive, parseDirective } from "./directives.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Line extends Place {
  readonly directive: Directive;
  /** Set for a line of Orpie's own stock file. */
  readonly stock: boolean;
}

export interface Problem extends Place {
  readonly message: string;
  /** It is no problem if a program is stored under this name. */
  readonly unlessStored?: string;
}

export interface Orpierc {
  readonly lines: readonly Line[];
  readonly problems: readonly Problem[];
}

export const NO_ORPIERC: Orpierc = { lines: [], problems: [] };

export const describeProblem = ({ file, line, message }: Problem): string =>
  printable(`${tildePath(file)}${line > 0 ? `:${line}` : ""}: ${message}`);

function isStock(path: string): boolean {
  return (
    /\/etc\/(orpie\/)?orpierc$/.test(path) && (!path.startsWith(`${homeFolder()}/`) || /opam|\.nix|brew/.test(path))
  );
}

function readFile(path: string): { text: string; identity: string } {
  try {
    // A device could keep us reading for ever.
    if (path !== "/dev/null" && statSync(path).isCharacterDevice()) throw new Error("it is a device");
    return { text: decodeText(readFileSync(path)), identity: path.startsWith("/dev/") ? path : realpathSync(path) };
  } catch (thrown) {
    return fail("file", `cannot read ${tildePath(path)}: ${systemCause(thrown)}`);
  }
}

class Reader {
  readonly lines: Line[] = [];
  readonly problems: Problem[] = [];
  private readonly open: string[] = [];
  private filesRead = 0;

  read(path: string): void {
    const { text, identity } = readFile(path);
    if (this.open.includes(identity)) fail("file", `${tildePath(path)} includes itself; remove this line`);
    checkLimit("includeNesting", this.open.length);
    // Files that include each other twice over would take for ever, well inside the nesting limit.
    checkLimit("includedFiles", ++this.filesRead);
    this.open.push(identity);
    this.readText(text, path);
    this.open.pop();
  }

  readText(text: string, file: string): void {
    const stock = isStock(file);
    text.split("\n").forEach((source, index) => {
      try {
        const directive = parseDirective(source);
        if (directive?.type === "include") this.include(directive.path, file);
        else if (directive) this.lines.push({ directive, file, line: index + 1, stock });
      } catch (thrown) {
        this.problems.push({ file, line: index + 1, message: toCalcError(thrown).message });
      }
    });
  }

  private include(written: string, from: string): void {
    const path = expandPath(written, dirname(from));
    if (existsSync(path)) return this.read(path);
    if (isStock(path)) return this.read(installedFile("etc/orpierc"));
    const shipped = installedFile(`etc/${written}`);
    this.read(/^\w+\.orpierc$/.test(written) && existsSync(shipped) ? shipped : path);
  }
}

export function readOrpierc(path: string): Orpierc {
  const reader = new Reader();
  try {
    // The working folder may have been deleted, so it is looked up only for a relative path.
    reader.read(expandPath(path, "."));
  } catch (thrown) {
    reader.problems.push({
      file: path,
      line: 0,
      message: toCalcError(thrown).message.replace(/^cannot read .*: /, "cannot be read: "),
    });
  }
  return reader;
}

/** An orpierc that is already in hand, as if it stood at `file`. */
export function parseOrpierc(text: string, file: string): Orpierc {
  const reader = new Reader();
  reader.readText(text, file);
  return reader;
}

/** Applies each line in turn. One that fails is added to `problems` and skipped. */
export function applyLines(lines: readonly Line[], problems: Problem[], apply: (line: Line) => void): void {
  for (const line of lines) {
    try {
      apply(line);
    } catch (thrown) {
      problems.push({ file: line.file, line: line.line, message: toCalcError(thrown).message });
    }
  }
}
