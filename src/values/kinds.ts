import { attempt, fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import { type Env, type Kind, type ReadLiteral, withModes } from "./kind.ts";
import { complexKind } from "./kinds/complex.ts";
import { dateKind } from "./kinds/date.ts";
import { errorKind } from "./kinds/error.ts";
import { errorFormKind } from "./kinds/error-form.ts";
import { formulaKind } from "./kinds/formula.ts";
import { fractionKind } from "./kinds/fraction.ts";
import { hmsKind } from "./kinds/hms.ts";
import { infinityKind } from "./kinds/infinity.ts";
import { integerKind } from "./kinds/integer.ts";
import { intervalKind } from "./kinds/interval.ts";
import { matrixKind } from "./kinds/matrix.ts";
import { moduloKind } from "./kinds/modulo.ts";
import { plotKind } from "./kinds/plot.ts";
import { programKind } from "./kinds/program.ts";
import { quantityKind } from "./kinds/quantity.ts";
import { realKind } from "./kinds/real.ts";
import { textKind } from "./kinds/text.ts";
import { variableKind } from "./kinds/variable.ts";
import { joinDigits, longestOf } from "./scanner.ts";
import type { Json, Value } from "./value.ts";

/** Each widens to the next, where an operation has no code for it or that code declines. */
const TOWER = { integer: integerKind, fraction: fractionKind, real: realKind, complex: complexKind };

const OTHERS = {
  hms: hmsKind,
  date: dateKind,
  infinity: infinityKind,
  errorform: errorFormKind,
  interval: intervalKind,
  modulo: moduloKind,
  text: textKind,
  variable: variableKind,
  program: programKind,
  plot: plotKind,
  error: errorKind,
};

/** These hold other values, and extend every operation to themselves. The outermost is last. */
const WRAPPERS = { matrix: matrixKind, quantity: quantityKind, formula: formulaKind };

/** Among an operation's arguments, the kind that comes last here is asked first. */
const KINDS = { ...TOWER, ...OTHERS, ...WRAPPERS };

export type KindName = keyof typeof KINDS;
export type PayloadOf<Name extends KindName> = (typeof KINDS)[Name] extends Kind<infer Payload> ? Payload : never;
export const KIND_NAMES = Object.keys(KINDS) as readonly KindName[];

export interface ListedKind extends Kind<unknown> {
  readonly name: KindName;
  readonly place: number;
  /** Itself, and the kinds above it in the tower. */
  readonly widening: ListedKind[];
}

const LISTED = KIND_NAMES.map((name, place): ListedKind => ({ ...KINDS[name], name, place, widening: [] }));
const NUMBERS = LISTED.filter(({ name }) => name in TOWER);
for (const kind of LISTED) kind.widening.push(kind, ...NUMBERS.slice(kind.place + 1));

const BY_NAME = new Map<string, ListedKind>(LISTED.map((kind) => [kind.name, kind]));

let lastNamed: ListedKind | undefined;

/** Each step of a program asks this several times, nearly always of the same kind. */
export function kindNamed(name: string): ListedKind {
  if (lastNamed?.name !== name) lastNamed = BY_NAME.get(name);
  if (!lastNamed) throw new Error(`no kind of value is named ${name}`);
  return lastNamed;
}

export const lastFirst = (kinds: readonly ListedKind[]): ListedKind[] =>
  [...new Set(kinds)].sort((a, b) => b.place - a.place);

/** The kinds to ask about these values, in turn. Numbers alone go up the tower from the widest of them. */
export function kindsToAsk(args: readonly Value[]): readonly ListedKind[] {
  let widest = 0;
  for (const arg of args) widest = Math.max(widest, kindNamed(arg.kind).place);
  return NUMBERS[widest]?.widening ?? lastFirst(args.map((arg) => kindNamed(arg.kind))).filter(isOutsideTower);
}

const isOutsideTower = ({ name }: ListedKind): boolean => !(name in TOWER);

/** Reals are by far the commonest, and a quantity is whatever else has a `_`. */
const READERS: readonly Kind<unknown>[] = [realKind, ...LISTED.filter(({ name }) => name !== "quantity"), quantityKind];

const DIGITS_AS_UNITS = /^[-+]?(?:0x[\da-f]+_[\da-f]{2,}|\d[\w.]*_1)$/i;

let longestPattern: ReadLiteral["endAt"] | undefined;
let lastReader: ReadLiteral | undefined;

export function readerFor(env: Env): ReadLiteral {
  if (lastReader?.env === env) return lastReader;
  const read: ReadLiteral = Object.assign((text: string) => readLiteral(text, env), {
    env,
    endAt: (text: string, offset: number) =>
      (longestPattern ??= longestOf(LISTED.flatMap(({ pattern }) => pattern ?? [])))(text, offset),
    suffixAt: (text: string, offset: number) =>
      LISTED.map((kind) => kind.suffixAt?.(text, offset, read) ?? "").join(""),
  });
  return (lastReader = read);
}

function withoutGrouping(written: string, read: ReadLiteral): string {
  const text = joinDigits(written, (units) => attempt(() => read(`_${units}`)) !== undefined);
  if (DIGITS_AS_UNITS.test(text)) {
    read.env.note("digits-as-units", `what follows _ in ${quoted(text)} names a unit; for digits, leave the _ out`);
  }
  return text;
}

/** Undefined if the text is no literal at all. */
export function readLiteral(written: string, env: Env): Value | undefined {
  const inner = readerFor(env);
  const text = written.includes("_") ? withoutGrouping(written, inner) : written;
  for (const kind of READERS) {
    const value = kind.read?.(text, env, inner);
    if (value) return value;
  }
  return undefined;
}

export function readValue(text: string, env: Env): Value {
  return readLiteral(text, env) ?? fail("syntax", `${quoted(text)} is not a value`);
}

/** The inverse of a value's `save`. */
export function loadValue(saved: Json, env: Env): Value {
  if (typeof saved === "string") return readValue(saved, env.modes.intMode ? withModes(env, { intMode: false }) : env);
  const [name, ...rest] = Array.isArray(saved) ? (saved as readonly Json[]) : [];
  const value = typeof name === "string" ? kindNamed(name).load?.(rest, (inner) => loadValue(inner, env)) : undefined;
  return value ?? fail("file", "a saved value is damaged");
}
