/** Polynomials in one variable with coefficients modulo a whole number, lowest power first. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import { at, generate } from "../../support/arrays.ts";
import { spend } from "../work.ts";

/** Zero is empty, and any other ends in a coefficient that is not zero. */
export type Residues = readonly bigint[];

export class Modular {
  private readonly stepsOfProduct: number;

  constructor(readonly modulus: bigint) {
    this.stepsOfProduct = 0.06 + (Int.log10(modulus) / 200) ** 1.5;
  }

  of(coefficients: readonly bigint[]): Residues {
    spend(coefficients.length * 2 * this.stepsOfProduct);
    const reduced = coefficients.map((c) => Int.remainder(c, this.modulus));
    while (reduced.at(-1) === 0n) reduced.pop();
    return reduced;
  }

  add(a: Residues, b: Residues): Residues {
    return this.of(generate(Math.max(a.length, b.length), (k) => (a[k] ?? 0n) + (b[k] ?? 0n)));
  }

  sub(a: Residues, b: Residues): Residues {
    return this.add(a, this.mul(b, [-1n]));
  }

  mul(a: Residues, b: Residues): Residues {
    spend(a.length * b.length * this.stepsOfProduct);
    const products = generate(a.length + b.length, () => 0n);
    a.forEach((x, i) => b.forEach((y, j) => (products[i + j] = at(products, i + j) + x * y)));
    return this.of(products);
  }

  product(factors: readonly Residues[]): Residues {
    return factors.reduce((total, factor) => this.mul(total, factor), [1n]);
  }

  private inverseOfLeading(a: Residues): bigint {
    return Int.inverseModulo(at(a, a.length - 1), this.modulus);
  }

  monic(a: Residues): Residues {
    return this.mul(a, [this.inverseOfLeading(a)]);
  }

  divide(a: Residues, b: Residues): { quotient: Residues; remainder: Residues } {
    spend(Math.max(1, a.length - b.length + 1) * b.length * this.stepsOfProduct);
    const [rest, inverse] = [[...a], this.inverseOfLeading(b)];
    const quotient: bigint[] = [];
    while (rest.length >= b.length) {
      const step = ((rest.pop() ?? 0n) * inverse) % this.modulus;
      const offset = rest.length + 1 - b.length;
      for (let k = offset; k < rest.length; k++) rest[k] = at(rest, k) - step * at(b, k - offset);
      quotient.push(step);
    }
    return { quotient: this.of(quotient.reverse()), remainder: this.of(rest) };
  }

  remainder(a: Residues, b: Residues): Residues {
    return this.divide(a, b).remainder;
  }

  powerModulo(base: Residues, exponent: bigint, divisor: Residues): Residues {
    let result: Residues = [1n];
    for (const bit of exponent.toString(2)) {
      result = this.remainder(this.mul(result, result), divisor);
      if (bit === "1") result = this.remainder(this.mul(result, base), divisor);
    }
    return result;
  }

  /** For a prime modulus. It is monic. */
  gcd(a: Residues, b: Residues): Residues {
    while (b.length > 0) [a, b] = [b, this.remainder(a, b)];
    return this.monic(a);
  }

  /** For a prime modulus, and polynomials without a common factor. */
  inverseModulo(a: Residues, divisor: Residues): Residues {
    let [r, next, s, nextS]: [Residues, Residues, Residues, Residues] = [a, divisor, [1n], []];
    while (next.length > 0) {
      const { quotient, remainder } = this.divide(r, next);
      [r, next, s, nextS] = [next, remainder, nextS, this.sub(s, this.mul(quotient, nextS))];
    }
    return this.mul(s, [this.inverseOfLeading(r)]);
  }

  /** With coefficients as near to zero as they can be. */
  balanced(a: Residues): bigint[] {
    return a.map((c) => (2n * c > this.modulus ? c - this.modulus : c));
  }
}
