/**
 * Finds where words, cells and literals end. What a literal means is up to its kind.
 *
 *   words    = { token | space | comment }
 *   token    = { character | text | formula | bracket }     up to a space; a program is a token of its own
 *   text     = " { character | \ character } "              on one line
 *   formula  = ' { character } '
 *   bracket  = ( words ) | [ words ] | { words }
 *   comment  = // to the end of the line
 *   items    = item { , item }                              an item is a token that may hold spaces
 *
 * In a formula no space need follow a literal, so there it ends where the longest `pattern` of any kind does.
 * Wherever digits run, `_` may group them.
 */
import { fail } from "../support/errors.ts";
import { checkLimit } from "../support/limits.ts";
import { plainPunctuation } from "../support/text.ts";

export interface Token {
  readonly text: string;
  readonly offset: number;
}

export const QUOTED_TEXT = String.raw`"(?:[^"\\\n\r]+(?=["\\])|\\.)*"`;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const COMMENT = /\/\/[^\n]*/y;
const GAP = /(?:\s|\/\/[^\n]*)*/y;
const PLAIN_RUN = /[^\s()[\]{}'"]+/y;
const ITEM_RUN = /[^()[\]{}'",]+/y;
/** It stops short of the character before a `//`, since only after a space does that start a comment. */
const INNER_RUN = /[^()[\]{}'"/]+(?!\/\/)/y;
const TEXT = new RegExp(QUOTED_TEXT, "y");
const TEXT_OR_COMMENT = new RegExp(String.raw`(${QUOTED_TEXT})|(?<=\s)//[^\n]*`, "g");
const TEXT_OR_OTHER = new RegExp(`(${QUOTED_TEXT})|[^"]+`, "g");

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** Changes everything but what stands in double quotes. */
export const outsideText = (source: string, change: (part: string) => string): string =>
  source.replace(TEXT_OR_OTHER, (part, text: string | undefined) => text ?? change(part));

/** The end of the bracket or the quotes that open at `start`, or else of the character there. */
export function groupEnd(text: string, start: number): number {
  const open: number[] = [];
  let index = start;
  do {
    const character = text.charAt(index);
    if (character === '"') {
      // A quote that is never closed is refused when it is read, so that a program that holds one still loads.
      index = Math.max(index + 1, endOf(TEXT, text, index));
    } else if (character === "'") {
      index = text.indexOf("'", index + 1) + 1 || fail("syntax", "the ' is never closed", index);
    } else if (character in CLOSERS) {
      checkLimit("nesting", open.push(index++));
    } else if (")]}".includes(character)) {
      if (CLOSERS[text.charAt(open.pop() ?? -1)] !== character) {
        fail("syntax", `the ${character} closes nothing`, index);
      }
      index++;
    } else {
      index = /\s/.test(character) ? endOf(COMMENT, text, index + 1) : index + 1;
    }
  } while (open.length > 0 && (index = endOf(INNER_RUN, text, index)) < text.length);
  const unclosed = open.pop();
  return unclosed === undefined ? index : fail("syntax", `the ${text.charAt(unclosed)} is never closed`, unclosed);
}

function tokenEnd(text: string, start: number): number {
  if (text.charAt(start) === "{") return groupEnd(text, start);
  // The screen shows `# 12` and `@ x` with a space, and what it shows can be read back.
  let index = "#@".includes(text.charAt(start)) ? endOf(/[#@][ \t]+(?=[\p{L}\d-])/uy, text, start) : start;
  while ((index = endOf(PLAIN_RUN, text, index)) < text.length && !/[\s{]/.test(text.charAt(index))) {
    index = groupEnd(text, index);
  }
  return index;
}

/** Most lines of a pipe hold nothing that groups, so only spaces part their words. */
const NEEDS_SCANNING = /[^ !$%&*-?A-Z^-z]|\/\//;

function splitAtSpaces(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length;) {
    const space = text.indexOf(" ", offset);
    const end = space < 0 ? text.length : space;
    if (end > offset) tokens.push({ text: text.slice(offset, end), offset });
    offset = end + 1;
  }
  return tokens;
}

/** It also undoes what word processors do to quotes and dashes. */
export function tokenize(source: string): Token[] {
  if (!NEEDS_SCANNING.test(source)) return splitAtSpaces(source);
  const text = /[^\0-\x7f]/.test(source) ? outsideText(source, plainPunctuation) : source;
  const tokens: Token[] = [];
  for (let start = endOf(GAP, text, 0); start < text.length;) {
    const end = tokenEnd(text, start);
    const token = text.slice(start, end);
    // A program keeps its comments until its own words are read.
    const hasComment = token.includes("//") && !token.startsWith("{");
    tokens.push({ text: hasComment ? token.replace(TEXT_OR_COMMENT, "$1") : token, offset: start });
    start = endOf(GAP, text, end);
  }
  return tokens;
}

/** What stands between commas, trimmed. */
export function splitItems(text: string): string[] {
  if (!/[()[\]{}'"]/.test(text)) return text.split(",").map((item) => item.trim());
  const items: string[] = [];
  let start = 0;
  for (let index = 0; (index = endOf(ITEM_RUN, text, index)) < text.length; index = groupEnd(text, index)) {
    if (text.charAt(index) !== ",") continue;
    items.push(text.slice(start, index).trim());
    start = index + 1;
  }
  items.push(text.slice(start).trim());
  return items;
}

/** Makes the function that finds the longest of the kinds' patterns, or a matrix, at a place in a formula. */
export function longestOf(patterns: readonly string[]): (text: string, offset: number) => number {
  const grouped = (pattern: string): RegExp =>
    new RegExp(pattern.replace(/\\d[+*]/g, String.raw`$&(?:(?<=\d)_\d+)*`), "uy");
  const forms = patterns.map(grouped);
  return (text, offset) =>
    text.charAt(offset) === "[" ? groupEnd(text, offset) : Math.max(...forms.map((form) => endOf(form, text, offset)));
}

const IN_A_BASE = /^[-+]?(?:0x|\d+#)|^#/i;

/** A number without the `_` that group its digits. A last `_` stays if units follow it. */
export function joinDigits(text: string, isUnits: (text: string) => boolean): string {
  if (!/^[-+]?[\d.#(]/.test(text)) return text;
  const digit = IN_A_BASE.test(text) ? /[\da-z]/i : /\d/;
  const groups = text.split("_");
  let joined = 1;
  for (; joined < groups.length; joined++) {
    const [before = "", group = ""] = groups.slice(joined - 1);
    if (!digit.test(before.slice(-1)) || !digit.test(group.charAt(0))) break;
    // EF names a unit, but not in 0xAB_CD_EF.
    const keepsRhythm = joined > 1 && (group.length === before.length ? /^[\da-f]+$/i : /^\d+$/).test(group);
    if (joined === groups.length - 1 && !keepsRhythm && isUnits(group)) break;
  }
  return [groups.slice(0, joined).join(""), ...groups.slice(joined)].join("_");
}
