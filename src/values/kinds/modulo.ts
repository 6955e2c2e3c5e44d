import * as Int from "../../numeric/arithmetic/integer.ts";
import { attempt, fail } from "../../support/errors.ts";
import { checkLimit } from "../../support/limits.ts";
import type { Kind } from "../kind.ts";
import { type Abilities, type Json, type Typeset, Value } from "../value.ts";
import { FractionValue } from "./fraction.ts";
import { integer } from "./integer.ts";
import { asWhole } from "./real.ts";

export interface Residue {
  readonly residue: bigint;
  readonly modulus: bigint;
}

export class ModuloValue extends Value<Residue> {
  get kind(): string {
    return "modulo";
  }

  get abilities(): Abilities {
    return { exact: true, formula: true, cell: true };
  }

  get noun(): string {
    return "a modulo form";
  }

  show(): string {
    return `${this.value.residue}mod${this.value.modulus}`;
  }

  override tex(): Typeset {
    return { text: `${this.value.residue} \\bmod ${this.value.modulus}`, binds: "sum" };
  }

  override parts(): Value[] {
    return [integer(this.value.residue), integer(this.value.modulus)];
  }

  fields(): Record<string, Json> {
    return { residue: this.value.residue.toString(), modulus: this.value.modulus.toString() };
  }
}

export function modulo(n: bigint, modulus: bigint): ModuloValue {
  if (modulus <= 0n) fail("domain", "the modulus must be positive");
  // A larger one would be slow to show and to save.
  checkLimit("modulusDigits", Int.log10(modulus));
  return new ModuloValue({ residue: Int.remainder(n, modulus), modulus });
}

function residueOf(value: Value, modulus: bigint): bigint | undefined {
  if (value instanceof FractionValue) return value.value.num * Int.inverseModulo(value.value.den, modulus);
  if (!(value instanceof ModuloValue)) return asWhole(value);
  return value.value.modulus === modulus ? value.value.residue : fail("domain", "the moduli differ");
}

function onResidues(combine: (a: bigint, b: bigint, modulus: bigint) => bigint) {
  return (a: Value, b: Value): Value | undefined => {
    const { modulus } = (a instanceof ModuloValue ? a : (b as ModuloValue)).value;
    const [x, y] = [residueOf(a, modulus), residueOf(b, modulus)];
    return x === undefined || y === undefined ? undefined : modulo(combine(x, y, modulus), modulus);
  };
}

const subtract = onResidues((a, b) => a - b);

export const moduloKind: Kind<Residue> = {
  read(text) {
    const [, n, modulus] = /^([-+]?\d+)mod(\d+)$/i.exec(text) ?? [];
    return n && modulus ? modulo(BigInt(n), BigInt(modulus)) : undefined;
  },
  pattern: String.raw`-?\d+mod\d+`,
  equals(a, b) {
    const difference = attempt(() => subtract(a, b));
    return difference instanceof ModuloValue ? difference.value.residue === 0n : undefined;
  },
  from: (value) => (value instanceof ModuloValue ? value.value : undefined),
  arithmetic: {
    add: onResidues((a, b) => a + b),
    sub: subtract,
    mul: onResidues((a, b) => a * b),
    div: onResidues((a, b, modulus) => {
      // As in Emacs Calc, a factor that all three share is no obstacle: 2 / 4 is 2 modulo 6.
      const shared = Int.gcd(Int.gcd(a, b), modulus);
      return (a / shared) * Int.inverseModulo(b / shared, Int.remainder(b, modulus) === 0n ? 0n : modulus / shared);
    }),
    pow(a, b) {
      const exponent = asWhole(b);
      if (!(a instanceof ModuloValue) || exponent === undefined) return undefined;
      return modulo(Int.powerModulo(a.value.residue, exponent, a.value.modulus), a.value.modulus);
    },
  },
};
