/** Zassenhaus's method: factor modulo a prime, lift to a high power of it, and put the pieces together. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import { nextPrime, primeFactors } from "../../numeric/integers/primes.ts";
import { at, generate, largest } from "../../support/arrays.ts";
import { Modular, type Residues } from "./modular.ts";
import * as P from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";
import { recombine } from "./recombine.ts";

/** Of this many primes, the one that gives the fewest pieces is used. */
const PRIMES_TRIED = 4;

const X: Residues = [0n, 1n];

interface SameDegree {
  readonly product: Residues;
  readonly degree: number;
}

/** The irreducible polynomials whose degree divides d are the factors of `x^(p^d) - x`. */
function byDegree(f: Residues, field: Modular): SameDegree[] {
  const groups: SameDegree[] = [];
  for (let [degree, raised] = [1, X]; 2 * degree < f.length; degree++) {
    raised = field.powerModulo(raised, field.modulus, f);
    const product = field.gcd(f, field.sub(raised, X));
    if (product.length === 1) continue;
    groups.push({ product, degree });
    f = field.divide(f, product).quotient;
  }
  return f.length > 1 ? [...groups, { product: f, degree: f.length - 1 }] : groups;
}

/** Cantor and Zassenhaus: an arbitrary polynomial is a square modulo about half of the factors. */
function splitEvenly({ product, degree }: SameDegree, field: Modular, seed = 1n): Residues[] {
  if (product.length - 1 === degree) return [product];
  const half = (field.modulus ** BigInt(degree) - 1n) / 2n;
  for (;;) {
    const arbitrary = field.of(generate(product.length - 1, () => (seed = (seed * 48_271n) % 2_147_483_647n)));
    const part = field.gcd(product, field.sub(field.powerModulo(arbitrary, half, product), [1n]));
    if (part.length === 1 || part.length === product.length) continue;
    const parts = [part, field.divide(product, part).quotient];
    return parts.flatMap((each) => splitEvenly({ product: each, degree }, field, seed));
  }
}

function factorModuloPrime(f: readonly bigint[]): { field: Modular; pieces: Residues[] } {
  const tried: { field: Modular; groups: SameDegree[]; count: number }[] = [];
  const slope = f.map((c, k) => c * BigInt(k)).slice(1);
  for (let prime = 3n; tried.length < PRIMES_TRIED && tried.at(-1)?.count !== 1; prime = nextPrime(prime)) {
    const field = new Modular(prime);
    const image = field.of(f);
    if (image.length < f.length || field.gcd(image, field.of(slope)).length > 1) continue;
    const groups = byDegree(field.monic(image), field);
    const count = groups.reduce((total, { product, degree }) => total + (product.length - 1) / degree, 0);
    tried.push({ field, groups, count });
  }
  const { field, groups } = tried.reduce((best, other) => (other.count < best.count ? other : best));
  return { field, pieces: groups.flatMap((group) => splitEvenly(group, field)) };
}

/** Hensel lifting: each round makes the monic pieces right modulo one more power of the prime. */
function lift(f: readonly bigint[], pieces: readonly Residues[], field: Modular, ring: Modular): Residues[] {
  const [monic, image] = [ring.monic(ring.of(f)), field.product(pieces)];
  const shares = pieces.map((piece) => field.inverseModulo(field.divide(image, piece).quotient, piece));
  let lifted = [...pieces];
  for (let reached = field.modulus; reached < ring.modulus; reached *= field.modulus) {
    const error = field.of(ring.sub(monic, ring.product(lifted)).map((c) => c / reached));
    lifted = lifted.map((piece, k) => {
      const correction = field.remainder(field.mul(error, at(shares, k)), at(pieces, k));
      return ring.add(piece, ring.mul(correction, [reached]));
    });
  }
  return lifted;
}

const wholeOf = (c: Polynomial): bigint => P.rationalOf(c)?.num ?? 0n;

function zassenhaus(p: Polynomial, v: number): Polynomial[] {
  const f = P.coefficients(p, v).map(wholeOf);
  const { field, pieces } = factorModuloPrime(f);
  if (pieces.length === 1) return [p];
  // Mignotte's bound on the coefficients of a factor, with room for their signs.
  const digits = largest(f, Int.log10) + Math.log10(f.length) + (f.length + 1) * Math.log10(2);
  const ring = new Modular(field.modulus ** BigInt(Math.ceil(digits / Int.log10(field.modulus))));
  return recombine(p, lift(f, pieces, field, ring), (chosen, rest) => {
    const [head, tail] = [wholeOf(P.leading(rest, v)), wholeOf(at(P.coefficients(rest, v), 0))];
    const [last = 0n] = ring.balanced(ring.product([[head], ...chosen.map((piece) => piece.slice(0, 1))]));
    if (last === 0n || (head * tail) % last !== 0n) return undefined;
    return P.normalized(P.fromCoefficients(ring.balanced(ring.product([[head], ...chosen])).map(P.whole), v));
  });
}

/** The irreducible factors of a normalized, square-free polynomial in `v` alone. */
export function factorUnivariate(p: Polynomial, v: number): Polynomial[] {
  const list = P.coefficients(p, v);
  if (list.length <= 2) return [p];
  if (P.isZero(at(list, 0))) return [P.variable(v), ...factorUnivariate(P.fromCoefficients(list.slice(1), v), v)];
  // Such polynomials as `x^60 - 1` fall into many pieces modulo any prime, so they are first factored in a power of x.
  const spacing = list.reduce((common, c, k) => (P.isZero(c) ? common : Int.gcd(common, BigInt(k))), 0n);
  if (spacing === 1n) return zassenhaus(p, v);
  const stride = Number(primeFactors(spacing)[0]);
  const thinned = list.filter((_, k) => k % stride === 0);
  return factorUnivariate(P.fromCoefficients(thinned, v), v).flatMap((factor) =>
    zassenhaus(P.substitute(factor, v, P.power(P.variable(v), stride)), v),
  );
}
