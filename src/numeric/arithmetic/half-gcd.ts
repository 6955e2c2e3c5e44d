/**
 * The fast path of `gcd`. The leading digits of two numbers decide the first of Euclid's steps, so those steps are found
 * from short numbers and applied to the long ones all at once. Every matrix here has determinant ±1, so the gcd is kept
 * even where the leading digits mislead.
 */
import { bitLength } from "./bit-length.ts";

/** The steps that turn x and y into p x + q y and r x + s y. */
type Steps = readonly [p: bigint, q: bigint, r: bigint, s: bigint];

const DOUBLE_BITS = 52;

/** Up to here the steps come from doubles, as in Lehmer's method. Longer numbers are halved recursively. */
const LEHMER_BITS = 4000;

function stepsInDoubles(a: number, b: number, least: number): Steps {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (b >= least) {
    const times = Math.floor(a / b);
    const [rest, nextR, nextS] = [a - times * b, p - times * r, q - times * s];
    if (rest < least) break;
    a = b;
    b = rest;
    p = r;
    q = s;
    r = nextR;
    s = nextS;
  }
  return [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/** Euclid's steps on the first `bits` of a ≥ b, which has `length`, for as long as both keep more than half of those. */
function leadingSteps(a: bigint, b: bigint, length: number, bits: number): Steps {
  const [dropped, kept] = [BigInt(length - bits), (bits >> 1) + 1];
  let [x, y] = [a >> dropped, b >> dropped];
  if (bits <= DOUBLE_BITS) return stepsInDoubles(Number(x), Number(y), 2 ** kept);
  const most = bits <= LEHMER_BITS ? DOUBLE_BITS : bits >> 1;
  let [p, q, r, s] = [1n, 0n, 0n, 1n];
  for (let size = bits; size > kept + DOUBLE_BITS / 4 && y >> BigInt(kept) !== 0n; size = bitLength(x)) {
    const [u, v, [e, f, g, h]] = advanced(x, y, leadingSteps(x, y, size, Math.min(most, 2 * (size - kept))));
    if (v >> BigInt(kept - 2) === 0n) break;
    [x, y, p, q, r, s] = [u, v, e * p + f * r, e * q + f * s, g * p + h * r, g * q + h * s];
  }
  return [p, q, r, s];
}

/** The pair after the steps, in order and without signs; or after one division, if they gain nothing. */
function advanced(a: bigint, b: bigint, [p, q, r, s]: Steps): [a: bigint, b: bigint, taken: Steps] {
  let [x, y] = [p * a + q * b, r * a + s * b];
  if (x < 0n) [x, p, q] = [-x, -p, -q];
  if (y < 0n) [y, r, s] = [-y, -r, -s];
  if (x < a && y < a) return x < y ? [y, x, [r, s, p, q]] : [x, y, [p, q, r, s]];
  const times = a / b;
  return [b, a - times * b, [0n, 1n, 1n, -times]];
}

/** A smaller pair with the same gcd as a ≥ b > 0. */
export function shorterPair(a: bigint, b: bigint): readonly [a: bigint, b: bigint, taken: Steps] {
  const length = bitLength(a);
  return advanced(a, b, leadingSteps(a, b, length, length <= 4 * LEHMER_BITS ? DOUBLE_BITS : length >> 1));
}
