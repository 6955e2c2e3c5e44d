import { fail } from "../../support/errors.ts";
import * as Int from "../arithmetic/integer.ts";

/** The greatest common divisor, with the smallest x and y for which it is a x + b y. */
export function extendedGcd(a: bigint, b: bigint): [gcd: bigint, x: bigint, y: bigint] {
  if (b === 0n) return [Int.abs(a), BigInt(Int.sign(a)), 0n];
  const gcd = Int.gcd(a, b);
  const period = Int.abs(b) / gcd;
  const inverse = Int.inverseModulo(a / gcd, period);
  const isAboveHalf = 2n * inverse > period || (2n * inverse === period && a < 0n);
  const x = isAboveHalf ? inverse - period : inverse;
  return [gcd, x, (gcd - a * x) / b];
}

/** The least x ≥ 0 with each residue for its modulus. The moduli are positive, and may share factors. */
export function chineseRemainder(congruences: readonly (readonly [residue: bigint, modulus: bigint])[]): bigint {
  let [x, period] = [0n, 1n];
  for (const [residue, modulus] of congruences) {
    const [shared, multiple] = extendedGcd(period, modulus);
    if ((residue - x) % shared !== 0n)
      fail("domain", "there is no solution: two residues disagree about a factor that their moduli share");
    x += period * Int.remainder(((residue - x) / shared) * multiple, modulus / shared);
    period = Int.multiply(period, modulus / shared);
  }
  return x;
}
