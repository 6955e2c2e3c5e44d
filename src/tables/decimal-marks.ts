import { fail } from "../support/errors.ts";
import { quoted, shortened } from "../support/text.ts";
import { place, textAt } from "./rows.ts";
import type { Row } from "./rows.ts";
import { isAmbiguous, requiredMark, requiredMarks } from "./spelling.ts";
import type { DecimalMark } from "./spelling.ts";

export const MARK_NAMES = { ".": "point", ",": "comma" } as const;

/** The decimal mark of each column: the one its own numbers need, else the other columns', else the usual one. */
export function findMarks(
  body: readonly Row[],
  columns: readonly number[],
  delimiter: string | undefined,
  notes: string[],
): DecimalMark[] {
  const own = columns.map((column) => ownMark(body, column));
  const [shared, conflicting] = new Set(own.filter((mark) => mark !== undefined));
  const doubts: string[] = [];
  const marks = columns.map((column, index) => {
    const mark = own[index] ?? (conflicting ? undefined : shared);
    if (mark) return mark;
    checkPointIsUsual(body, column, delimiter, conflicting !== undefined, doubts);
    return ".";
  });
  notes.push(...doubts.slice(0, 1));
  return marks;
}

function ownMark(body: readonly Row[], column: number): DecimalMark | undefined {
  const [mark, other] = requiredMarks(body.map((row) => row.spellings[column]));
  if (!mark || !other) return mark;
  const example = (wanted: DecimalMark): string => {
    const row = body.find(({ spellings }) => spellings[column] && requiredMark(spellings[column]) === wanted);
    return row ? `${place(row, column)}: ${quoted(textAt(row, column))} needs a decimal ${MARK_NAMES[wanted]}` : "";
  };
  return fail("file", `${example(other)}, but ${example(mark)}; write the whole column one way`);
}

/** For a column that nothing settles: fails where 1,234 or 1.234 is anyone's guess, and notes a lesser doubt. */
function checkPointIsUsual(
  body: readonly Row[],
  column: number,
  delimiter: string | undefined,
  marksConflict: boolean,
  doubts: string[],
): void {
  const ambiguous = body.filter(({ spellings }) => spellings[column] && isAmbiguous(spellings[column]));
  const withComma = ambiguous.find((row) => textAt(row, column).includes(","));
  const row = withComma ?? ambiguous[0];
  if (!row) return;
  const subject = `${place(row, column)}: ${quoted(textAt(row, column))}`;
  const reading = (mark: DecimalMark): string => shortened(row.spellings[column]?.[mark] ?? "");
  const anyCell = (pattern: RegExp): boolean => body.some((other) => pattern.test(textAt(other, column)));
  // A format that writes 35 without decimals would not write 6.1 as 6.100.
  const looksGrouped = anyCell(/^-?\d+$/) && anyCell(/\.\d\d0$/);
  // Semicolons are used with both marks. Commas separate columns mostly where the decimal mark is a point.
  if (marksConflict || delimiter === ";" || (withComma && delimiter !== ",") || (looksGrouped && delimiter === "\t")) {
    fail(
      "file",
      `${subject} is ambiguous; give --decimal point for ${reading(".")} or --decimal comma for ${reading(",")}`,
    );
  }
  // Beside 987 or a euro sign, the point in 1.234 may well group thousands.
  const hintsAtThousands = looksGrouped || anyCell(/^-?\d{3}$|€/);
  if (withComma || hintsAtThousands || delimiter === "\t") {
    doubts.push(`${subject} is read as ${reading(".")}; give --decimal comma for ${reading(",")}`);
  }
}
