/** The spellings of the operators that entry understands, and the ones that mathjs has for them. */
import { type Dialect, entryFor } from "./dialects.ts";

export interface Operators {
  /** What may follow an operand, the factorial included. */
  readonly infix: RegExp;
  /** What may come before one, other than a sign. */
  readonly prefix: RegExp;
  meaning(written: string, place: "infix" | "prefix"): string;
}

const SPELLINGS: Readonly<Record<string, string>> = {
  "**": "^",
  "×": "*",
  "·": "*",
  "÷": "/",
  "%": "mod",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "<>": "!=",
  "/=": "!=",
  "&&": "and",
  "||": "or",
  ".and.": "and",
  ".or.": "or",
};

const WORD_END = String.raw`(?![\p{L}\d_])`;

/** In `x<<2026-12-21>`, the second `<` opens a date. */
const EVERYWHERE = String.raw`\*\*|&&|\|\||<<(?!\d{4}-\d\d-\d\d)|>>|[<>=!]=|!(?!!)|[-+*/^%×÷·&|<>≤≥≠]|mod${WORD_END}`;

function build(dialect: Dialect): Operators {
  const own = (...words: string[]): string[] =>
    words.flatMap((word) => {
      const symbol = dialect.operators[word]?.trim();
      return symbol ? [symbol.replace(/[.|]/g, "\\$&") + (/\w$/.test(symbol) ? WORD_END : "")] : [];
    });
  return {
    infix: new RegExp([...own("!=", "land", "lor"), EVERYWHERE, ...(dialect.likeC ? ["[?:]"] : [])].join("|"), "iuy"),
    prefix: new RegExp([...own("lnot"), "[~!]"].join("|"), "iuy"),
    meaning(written, place) {
      if (place === "prefix") return written === "~" ? written : "not";
      return entryFor(SPELLINGS, written.toLowerCase()) ?? written.toLowerCase();
    },
  };
}

const built = new Map<Dialect, Operators>();

export function operatorsOf(dialect: Dialect): Operators {
  const operators = built.get(dialect) ?? build(dialect);
  built.set(dialect, operators);
  return operators;
}
