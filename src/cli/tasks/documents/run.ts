/** `--doc`: works through a document, and prints, replaces or checks it. */
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { systemCause, toCalcError } from "../../../support/errors.ts";
import { replaceFile } from "../../../support/replace-file.ts";
import { shortened } from "../../../support/text.ts";
import { ErrorValue } from "../../../values/kinds/error.ts";
import { UsageError } from "../../command.ts";
import { reportError, reportNotes } from "../../messages.ts";
import type { Options } from "../../options.ts";
import { forTerminal } from "../../output.ts";
import { type Setup, reading } from "../../setup.ts";
import { complain, isTerminal, readBytes, writeOutput } from "../../streams.ts";
import { type Decoded, decodeExactly } from "./bytes.ts";
import { codeStarts } from "./fences.ts";
import { workLine } from "./lines.ts";

interface Updated {
  readonly text: string;
  /** A message for each result that has changed. */
  readonly stale: readonly string[];
}

/** Undefined if a line fails, which is reported. The lines after it may depend on it, so they are not tried. */
function updated({ text, encode }: Decoded, path: string, { interpreter, fresh }: Setup): Updated | undefined {
  const name = path === "-" ? undefined : path;
  const [mark = ""] = /^(?:\ufeff|ï»¿)/.exec(text) ?? [];
  // The lines are the even pieces, and their ends the odd ones.
  const pieces = text.slice(mark.length).split(/(\r\n|\r|\n)/);
  const lines = pieces.filter((_, index) => index % 2 === 0);
  const fenced = codeStarts(lines);
  const hasFences = fenced.some((start) => start !== undefined);
  const isAllCode = /\.calc$/i.test(path) || (path === "-" && !hasFences);
  if (!isAllCode && !hasFences) complain(`${path} has no tsrpn code fence, and only a .calc file needs none`);
  const stale: string[] = [];
  let state = fresh;
  for (const [index, line] of lines.entries()) {
    const start = isAllCode ? 0 : fenced[index];
    if (start === undefined) continue;
    const place = `${name === undefined ? "" : `${name}, `}line ${index + 1}`;
    try {
      const worked = workLine(line.slice(start), state, interpreter);
      const { old = "", now = "" } = worked.result ?? {};
      // A result that the encoding cannot hold is this line's failure.
      encode(now);
      if (old !== now)
        stale.push(
          `${place}: the result is ${shortened(now, 80)}, ${old === "" ? "and is missing" : `not ${shortened(old, 80)}`}`,
        );
      if (old !== now) pieces[2 * index] = line.slice(0, start) + worked.line;
      reportNotes(interpreter.notebook.take(), place);
      state = worked.state;
    } catch (thrown) {
      const error = toCalcError(thrown);
      const failure = ErrorValue.from(error, { offset: start + (error.offset ?? 0) });
      return void reportError(failure, { text: line, name, firstLine: index + 1 }, false);
    }
  }
  return { text: mark + pieces.join(""), stale };
}

/** A link stays a link, and the file keeps its permissions. */
function replace(path: string, contents: Buffer): void {
  try {
    const real = realpathSync(path);
    accessSync(real, constants.W_OK);
    replaceFile(real, contents, statSync(real).mode & 0o7777);
  } catch (thrown) {
    throw new Error(`cannot write ${path}: ${systemCause(thrown)}`, { cause: thrown });
  }
}

export function runDocument(path: string, { stages, write, check }: Options, setup: Setup): number {
  if (stages.length > 0) throw new UsageError("--doc takes one file and no words");
  const bytes = reading(() => readBytes(path));
  if (write && (path === "-" || !statSync(path).isFile())) throw new UsageError("--write needs a file to replace");
  const decoded = decodeExactly(bytes);
  const document = updated(decoded, path, setup);
  if (!document) return 1;
  const { text, stale } = document;
  if (check) for (const message of stale) complain(message);
  else if (!write) writeOutput(isTerminal(1) ? forTerminal(text.replace(/\r\n?/g, "\n")) : decoded.encode(text));
  else if (stale.length > 0) replace(path, decoded.encode(text));
  return check && stale.length > 0 ? 1 : 0;
}
