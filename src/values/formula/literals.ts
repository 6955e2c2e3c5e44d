/** The literals of a formula: those that the scanner finds, and the spellings of other languages. */
import { CalcError, fail } from "../../support/errors.ts";
import { quoted } from "../../support/text.ts";
import { UNSIGNED } from "../format-real.ts";
import type { ReadLiteral } from "../kind.ts";
import { matchAt } from "../scanner.ts";
import type { Value } from "../value.ts";
import type { Dialect } from "./notation/dialects.ts";

const WOLFRAM = new RegExp(String.raw`-?${UNSIGNED}\*\^[-+]?\d+|\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}`, "y");
const FORTRAN_DOUBLE = /-?(?:\d+\.\d*|\.\d+|\d+)[dD][-+]?\d+/y;

/** The literal as it is written, and as tsrpn would write it. */
function spellingAt(text: string, offset: number, dialect: Dialect, read: ReadLiteral): [string, string] {
  const wolfram = dialect.wolfram && matchAt(WOLFRAM, text, offset);
  if (wolfram) return [wolfram, wolfram.replaceAll("*^", "e").replaceAll("{", "[").replaceAll("}", "]")];
  const double = dialect.likeFortran && matchAt(FORTRAN_DOUBLE, text, offset);
  if (double) return [double, double.replace(/d/i, "e")];
  const written = text.slice(offset, read.endAt(text, offset));
  return [written, written];
}

export function literalAt(
  text: string,
  offset: number,
  dialect: Dialect,
  read: ReadLiteral,
): { value: Value; end: number } | undefined {
  try {
    const [written, plain] = spellingAt(text, offset, dialect, read);
    // A literal that is spelt like a name gives way to the user's variable.
    const name = /^-?(\p{L}+)$/u.exec(written)?.[1];
    if (written === "" || (name !== undefined && read.env.variables.has(name))) return undefined;
    const suffix = read.suffixAt(text, offset + written.length);
    const value = read(plain + suffix) ?? fail("syntax", `${quoted(written)} is not a number`);
    return { value, end: offset + written.length + suffix.length };
  } catch (thrown) {
    throw thrown instanceof CalcError ? new CalcError(thrown.code, thrown.message, offset) : thrown;
  }
}
