/** Errors and notes, on standard error. */
import type { Note } from "../support/notes.ts";
import { LINE_BREAK, positionIn } from "../support/text.ts";
import { head, tail, textWidth } from "../support/width.ts";
import type { ErrorValue } from "../values/kinds/error.ts";
import { toJson } from "./output.ts";
import { complain, isTerminal, writeOutput } from "./streams.ts";

/** Words, and where they came from. */
export interface Source {
  readonly text: string;
  readonly name?: string;
  readonly firstLine?: number;
}

function placeOf(error: ErrorValue, source: Source): { line: number; column: number } {
  const { line, column } = positionIn(source.text, error.value.offset ?? 0);
  return { line: line + (source.firstLine ?? 1) - 1, column };
}

export function errorAsJson(error: ErrorValue, source?: Source): string {
  const place = source ? { ...placeOf(error, source), file: source.name ?? null } : {};
  return toJson({ error: { ...error.fields(), ...place } });
}

/** The line with the fault, and a mark under the place. */
function excerpt(error: ErrorValue, { text }: Source): string[] {
  const { offset = 0, length = 1 } = error.value;
  const before = tail(
    text
      .slice(Math.max(0, offset - 200), offset)
      .split(LINE_BREAK)
      .at(-1) ?? "",
    36,
  );
  const after = head(text.slice(offset, offset + 200).split(LINE_BREAK)[0] ?? "", 40);
  return [
    `  ${before}${after}`,
    `  ${" ".repeat(textWidth(before))}${"^".repeat(Math.max(1, Math.min(length, after.length)))}`,
  ];
}

/** `columnOf` says what the column counts in, where that is not the line named. */
export function describeError(error: ErrorValue, source: Source, columnOf?: string): string {
  const { line, column } = placeOf(error, source);
  return `${source.name === undefined ? "" : `${source.name}, `}line ${line}, column ${column}${columnOf ? ` of ${columnOf}` : ""}: ${error.show()}`;
}

export function reportError(error: ErrorValue, source: Source | undefined, json: boolean): void {
  if (json) writeOutput(`${errorAsJson(error, source)}\n`);
  if (source) complain(describeError(error, source), ...excerpt(error, source));
  else complain(error.show());
}

/** Notes are for a person, so a script's log gets none. */
export function reportNotes(notes: readonly Note[], place?: string): void {
  if (notes.length === 0 || !isTerminal(2)) return;
  for (const { message } of notes) complain(`${place === undefined ? "" : `${place}: `}note: ${message}`);
}
