import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";

export interface Token {
  readonly text: string;
  readonly offset: number;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const COMMENT = /\/\/[^\n]*/y;
const GAP = /(?:\s|\/\/[^\n]*)*/y;
const PLAIN_RUN = /[^\s()[\]{}']+/y;
const SPACED_MARK = /[#@][ \t]+(?=[\p{L}\d-])/uy;

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** Splits text at white space, except inside brackets and quotes. `//` starts a comment. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = endOf(GAP, text, 0); start < text.length;) {
    const end = tokenEnd(text, start);
    const token = text.slice(start, end);
    // A program keeps its comments until its own words are read.
    const hasComment = token.includes("//") && !token.startsWith("{");
    tokens.push({ text: hasComment ? token.replace(/(?<=\s)\/\/[^\n]*/g, "") : token, offset: start });
    start = endOf(GAP, text, end);
  }
  return tokens;
}

function tokenEnd(text: string, start: number): number {
  const open: number[] = [];
  // The screen shows `# 12` and `@ x` with a space, and what it shows can be read back.
  let index = endOf(SPACED_MARK, text, start);
  while ((index = endOf(PLAIN_RUN, text, index)) < text.length) {
    const character = text.charAt(index);
    if (character === "'") {
      const closing = text.indexOf("'", index + 1);
      index = closing < 0 ? fail("syntax", "the ' is never closed", index) : closing + 1;
    } else if (character in CLOSERS) {
      if (character === "{" && open.length === 0 && index > start) break;
      checkLimit("nesting", open.push(index++));
    } else if (")]}".includes(character)) {
      const opener = open.pop();
      if (CLOSERS[text.charAt(opener ?? -1)] !== character) fail("syntax", `the ${character} closes nothing`, index);
      index++;
      if (character === "}" && open.length === 0) break;
    } else if (open.length === 0) {
      break;
    } else {
      index = endOf(COMMENT, text, index + 1);
    }
  }
  const unclosed = open.pop();
  return unclosed === undefined ? index : fail("syntax", `the ${text.charAt(unclosed)} is never closed`, unclosed);
}
