/** One line of an orpierc. */
import { fail } from "../support/errors.ts";
import { didYouMean } from "../support/suggest.ts";
import { plainPunctuation, quoted } from "../support/text.ts";
import type { UserDefinition } from "../units/catalog.ts";
import { type Key, isOctalCode, parseKeys } from "./keys.ts";

export const CONTEXTS = ["function", "command", "edit", "browse", "abbrev", "variable", "integer"] as const;
export type Context = (typeof CONTEXTS)[number];

export type Directive =
  | { readonly type: "include"; readonly path: string }
  | { readonly type: "set"; readonly name: string; readonly value: string }
  | { readonly type: "bind"; readonly keys: Key[]; readonly target: string }
  | { readonly type: "unbind"; readonly keys: Key[]; readonly context: Context }
  | { readonly type: "autobind"; readonly keys: Key[] }
  | { readonly type: "macro"; readonly keys: Key[]; readonly presses: Key[] }
  | { readonly type: "abbrev"; readonly name: string; readonly target: string }
  | { readonly type: "unabbrev"; readonly name: string }
  | { readonly type: "define"; readonly name: string; readonly source: string }
  | UserDefinition;

interface Field {
  readonly text: string;
  readonly isString: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { '"': '"', "\\": "\\", t: "\t", n: "\n", r: "\r" };

/** As in OCaml, three digits are a character's code in decimal. Any other backslash stays, as in `"\Ca"`. */
function unescaped(string: string): string {
  return string.replace(/\\(\d{3}|.)/g, (whole, escape: string) =>
    escape.length === 3 && Number(escape) < 256 ? String.fromCharCode(Number(escape)) : (ESCAPES[escape] ?? whole),
  );
}

function splitFields(line: string): Field[] {
  const fields: Field[] = [];
  const pattern = /\s*(?:#.*|"((?:[^"\\]|\\.)*)"|(=|[^\s"#=]+)|("))/gy;
  for (const [, string, bare, unclosed] of line.matchAll(pattern)) {
    if (unclosed) fail("syntax", 'a string is never closed; add a " after it, and write \\\\ for a backslash');
    if (bare && /^'.+/.test(bare)) fail("syntax", `strings go in double quotes: ${quoted(bare.replaceAll("'", ""))}`);
    if (string !== undefined) fields.push({ text: unescaped(string), isString: true });
    else if (bare !== undefined && (bare !== "=" || fields[0]?.text.toLowerCase() !== "set")) {
      fields.push({ text: bare, isString: false });
    }
  }
  return fields;
}

function readKeys({ text, isString }: Field): Key[] {
  if (!isString && !isOctalCode(text)) fail("syntax", `a key is a string or an octal code; try ${quoted(text)}`);
  return parseKeys(text);
}

function readWord({ text }: Field): string {
  return /^\S+$/.test(text) ? text : fail("syntax", `${quoted(text)} cannot be a name; use one word`);
}

type Form = readonly [usage: string, read: (first: Field, second: Field) => Directive];

const definition = (type: UserDefinition["type"], usage: string): Form => [
  usage,
  (name, value) => ({ type, name: readWord(name), text: value.text }),
];

const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ["include", ['"FILE"', (path) => ({ type: "include", path: path.text })]],
  ["set", ['NAME= "VALUE"', (name, value) => ({ type: "set", name: name.text.toLowerCase(), value: value.text })]],
  ["bind", ['"KEY" OPERATION', (key, target) => ({ type: "bind", keys: readKeys(key), target: readWord(target) })]],
  ...CONTEXTS.map((context): [string, Form] => [
    `unbind_${context}`,
    ['"KEY"', (key) => ({ type: "unbind", keys: readKeys(key), context })],
  ]),
  ["autobind", ['"KEY"', (key) => ({ type: "autobind", keys: readKeys(key) })]],
  [
    "macro",
    [
      '"KEY" "KEYS"',
      (key, keys) => ({ type: "macro", keys: readKeys(key), presses: keys.text ? parseKeys(keys.text) : [] }),
    ],
  ],
  [
    "abbrev",
    ['"NAME" OPERATION', (name, target) => ({ type: "abbrev", name: readWord(name), target: readWord(target) })],
  ],
  ["unabbrev", ['"NAME"', (name) => ({ type: "unabbrev", name: readWord(name) })]],
  ["define", ['"NAME" "WORDS"', (name, source) => ({ type: "define", name: readWord(name), source: source.text })]],
  ["base_unit", definition("base_unit", '"NAME" "PREFIX"')],
  ["unit", definition("unit", '"NAME" "VALUE_UNITS"')],
  ["constant", definition("constant", '"NAME" "VALUE_UNITS"')],
]);

/** Undefined for a line that is empty or a comment. */
export function parseDirective(line: string): Directive | undefined {
  const [keyword, ...fields] = splitFields(plainPunctuation(line));
  if (!keyword) return undefined;
  const name = keyword.text.toLowerCase();
  const [usage, read] =
    FORMS.get(name) ??
    fail(
      "syntax",
      `unknown directive ${quoted(keyword.text)}${didYouMean(name, FORMS.keys()) || "; start a comment with #"}`,
    );
  const [first, second] = fields;
  if (!first || fields.length !== usage.split(" ").length)
    fail("syntax", `write it as: ${name} ${usage.replace("= ", "=")}`);
  return read(first, second ?? first);
}
