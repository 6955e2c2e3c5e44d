import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";
import type { Env, Kind } from "./kind.ts";
import { complexKind } from "./kinds/complex.ts";
import { errorKind } from "./kinds/error.ts";
import { errorFormKind } from "./kinds/error-form.ts";
import { formulaKind } from "./kinds/formula.ts";
import { fractionKind } from "./kinds/fraction.ts";
import { hmsKind } from "./kinds/hms.ts";
import { integerKind } from "./kinds/integer.ts";
import { intervalKind } from "./kinds/interval.ts";
import { matrixKind } from "./kinds/matrix.ts";
import { moduloKind } from "./kinds/modulo.ts";
import { plotKind } from "./kinds/plot.ts";
import { programKind } from "./kinds/program.ts";
import { quantityKind } from "./kinds/quantity.ts";
import { realKind } from "./kinds/real.ts";
import { variableKind } from "./kinds/variable.ts";
import type { Json, Value } from "./value.ts";

/** Every kind of value. Among an operation's arguments, the kind that comes last here takes charge. */
const KINDS = {
  integer: integerKind,
  fraction: fractionKind,
  real: realKind,
  complex: complexKind,
  hms: hmsKind,
  errorform: errorFormKind,
  interval: intervalKind,
  modulo: moduloKind,
  matrix: matrixKind,
  quantity: quantityKind,
  formula: formulaKind,
  variable: variableKind,
  program: programKind,
  plot: plotKind,
  error: errorKind,
};

export type KindName = keyof typeof KINDS;
export type PayloadOf<Name extends KindName> = (typeof KINDS)[Name] extends Kind<infer Payload> ? Payload : never;

export interface RankedKind extends Kind<unknown> {
  readonly name: KindName;
  readonly rank: number;
}

const RANKED = Object.entries(KINDS).map(([name, kind], rank): RankedKind => ({
  ...kind,
  name: name as KindName,
  rank,
}));
const BY_NAME = new Map<string, RankedKind>(RANKED.map((kind) => [kind.name, kind]));

let lastNamed: RankedKind | undefined;

/** Each step of a program asks this several times, nearly always of the same kind. */
export function kindNamed(name: string): RankedKind {
  if (lastNamed?.name !== name) lastNamed = BY_NAME.get(name);
  if (!lastNamed) throw new Error(`no kind of value is named ${name}`);
  return lastNamed;
}

export function leadingKind(args: readonly Value[]): RankedKind | undefined {
  let leader: RankedKind | undefined;
  for (const arg of args) {
    const kind = kindNamed(arg.kind);
    if (!leader || kind.rank > leader.rank) leader = kind;
  }
  return leader;
}

/** Reals are by far the commonest, and a quantity is whatever else has a `_`. */
const READERS: readonly Kind<unknown>[] = [realKind, ...RANKED.filter(({ name }) => name !== "quantity"), quantityKind];

/** Undefined if the text is no literal at all. */
export function readLiteral(text: string, env: Env): Value | undefined {
  const inner = (part: string): Value | undefined => readLiteral(part, env);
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
  if (typeof saved === "string") return readValue(saved, env);
  const [name, ...rest] = Array.isArray(saved) ? (saved as readonly Json[]) : [];
  const value = typeof name === "string" ? kindNamed(name).load?.(rest, (inner) => loadValue(inner, env)) : undefined;
  return value ?? fail("file", "a saved value is damaged");
}
