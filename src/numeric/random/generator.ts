/** Where random bits come from. None of this is fit for secrets. */

/** Gives 32 random bits at each call. */
export type Source = () => number;

const WORD = 2 ** 32;

export const UNSEEDED: Source = () => Math.floor(Math.random() * WORD);

/** Doty-Humphrey's small fast counting generator, run in until neighbouring seeds have nothing in common. */
export function seeded(seed: number): Source {
  let [a, b, c, counter] = [0, seed % WORD, Math.floor(seed / WORD), 1];
  const next: Source = () => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (let round = 0; round < 20; round++) next();
  return next;
}

/** Each use takes the next seed. They run from 1, since zero stands for none. */
export const nextSeed = (seed: number): number => (seed % Number.MAX_SAFE_INTEGER) + 1;

/** Scattered, so that the sequence after `2 seed` is not the one after `1 seed` less its first number. */
export function firstSeed(chosen: bigint): number {
  const largest = BigInt(Number.MAX_SAFE_INTEGER);
  const source = seeded(Number(((chosen % largest) + largest) % largest));
  return nextSeed((source() >>> 11) * WORD + source());
}
