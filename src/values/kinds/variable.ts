import { fail } from "../../support/errors.ts";
import { quoted, shortened } from "../../support/text.ts";
import type { Env, Kind } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Abilities, type Json, Value } from "../value.ts";

export const isNameText = (text: string): boolean => /^[\p{L}\p{M}\d_-]+$/u.test(text);

export class VariableValue extends Value<string> {
  get kind(): string {
    return "variable";
  }

  get abilities(): Abilities {
    return { cell: true };
  }

  get noun(): string {
    return "a variable";
  }

  show(style: Style): string {
    return style.medium === "screen" && !style.full ? `@ ${this.value}` : `@${this.value}`;
  }

  fields(): Record<string, Json> {
    return { name: this.value };
  }
}

/** A variable's value; anything else as it is. */
export function resolve(value: Value, env: Env): Value {
  if (!(value instanceof VariableValue)) return value;
  return (
    env.variables.get(value.value) ?? fail("unset-variable", `the variable ${shortened(value.value)} has no value`)
  );
}

export const variableKind: Kind<string> = {
  read(text) {
    if (!text.startsWith("@")) return undefined;
    const name = text.slice(1).trimStart();
    return isNameText(name) ? new VariableValue(name) : fail("syntax", `${quoted(name)} cannot name a variable`);
  },
  from: (value) => (value instanceof VariableValue ? value.value : undefined),
};
