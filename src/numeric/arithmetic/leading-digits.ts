import * as Int from "./integer.ts";

export interface LeadingDigits {
  readonly digits: string;
  readonly length: number;
  /** False when n is so near a round number, and so long, that the digits are rounded rather than cut. */
  readonly sure: boolean;
}

/** The first digits of a huge n and how many it has in all, found without printing it. */
export function leadingDigits(n: bigint, radix: number, count: number): LeadingDigits {
  const GUARD = 12;
  const base = BigInt(radix);
  const dropped = Math.max(0, Math.floor(Int.log10(n) / Math.log10(radix)) - count - GUARD);
  const describe = (head: bigint, sure: boolean): LeadingDigits => {
    const text = head.toString(radix);
    return { digits: text.slice(0, count), length: text.length + dropped, sure };
  };
  if (Number.isInteger(Math.log2(radix))) return describe(n >> BigInt(dropped * Math.log2(radix)), true);

  // radix^dropped by squaring, keeping only its upper bits.
  const keptBits = Math.ceil((count + 2 * GUARD) * Math.log2(radix)) + 64;
  let [divisor, shift] = [1n, 0n];
  for (const bit of dropped.toString(2)) {
    divisor = divisor * divisor * (bit === "1" ? base : 1n);
    const excess = BigInt(Math.max(0, Int.bitLength(divisor) - keptBits));
    [divisor, shift] = [divisor >> excess, 2n * shift + excess];
  }
  const head = (n >> shift) / divisor;
  const [low, high] = [describe(head - 2n, true), describe(head + 2n, false)];
  if (low.digits === high.digits && low.length === high.length) return low;
  return dropped < 2_000_000 ? describe(n / base ** BigInt(dropped), true) : high;
}
