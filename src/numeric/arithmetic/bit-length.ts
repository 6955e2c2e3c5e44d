const FITS_DOUBLE = 1n << 1000n;

/** Searches by shifting, because printing a huge integer costs far more. */
export function bitLength(n: bigint): number {
  let rest = n < 0n ? -n : n;
  let length = 0;
  if (rest >= FITS_DOUBLE) {
    for (let step = BigInt.asUintN(2 ** 16, rest) === rest ? 2 ** 15 : 2 ** 30; step >= 512; step /= 2) {
      const shifted = rest >> BigInt(step);
      if (shifted !== 0n) [rest, length] = [shifted, length + step];
    }
  }
  if (rest === 0n) return 0;
  // The logarithm is near enough to leave at most three bits.
  const most = Math.max(0, Math.floor(Math.log2(Number(rest))) - 1);
  return length + most + 32 - Math.clz32(Number(rest >> BigInt(most)));
}
