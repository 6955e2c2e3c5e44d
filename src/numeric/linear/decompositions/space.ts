/** Real or complex vectors in binary fixed point, for algorithms whose errors are small beside the whole matrix. */
import { at, generate } from "../../../support/arrays.ts";
import * as C from "../../arithmetic/complex.ts";
import * as Int from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import { type Field, type Pair, fixedPoint } from "../field.ts";
import { integerDot } from "../integer-product.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";

export type Scalar = Pair<bigint>;

/** A real vector has no imaginary parts. The vectors of one space are all real or all complex. */
export interface Vector {
  readonly re: readonly bigint[];
  readonly im: readonly bigint[];
}

export const entry = (v: Vector, index: number): Scalar => [at(v.re, index), v.im[index] ?? 0n];
export const conjugate = ([re, im]: Scalar): Scalar => [re, -im];
export const absSquared = ([re, im]: Scalar): bigint => re * re + im * im;

/** Σ conj(a) b. It is exact, and so has twice the bits after its point, as `lengthSquared` has. */
export function inner(a: Vector, b: Vector): Scalar {
  if (a.im.length === 0) return [integerDot(a.re, b.re), 0n];
  return [integerDot(a.re, b.re) + integerDot(a.im, b.im), integerDot(a.re, b.im) - integerDot(a.im, b.re)];
}

export const lengthSquared = (v: Vector): bigint => integerDot(v.re, v.re) + integerDot(v.im, v.im);

export class Space {
  readonly point: bigint;
  readonly one: bigint;
  private readonly field: Field<bigint>;

  constructor(
    readonly digits: number,
    readonly complex: boolean,
  ) {
    this.point = BigInt(Math.ceil(digits * Math.log2(10)));
    this.one = 1n << this.point;
    this.field = fixedPoint(Number(this.point));
  }

  vector(entries: readonly Scalar[]): Vector {
    return { re: entries.map(([re]) => re), im: this.complex ? entries.map(([, im]) => im) : [] };
  }

  /** `value` in one place, and zero in the others. */
  axis(length: number, index: number, value: Scalar = [this.one, 0n]): Vector {
    return this.vector(generate(length, (other) => (other === index ? value : [0n, 0n])));
  }

  /** The numbers, divided by 10^size. */
  read(cells: readonly C.Complex[], size: number): Vector {
    const { of } = this.field;
    return this.vector(cells.map((z) => [of(z.re, R.ZERO, -size), of(z.im, R.ZERO, -size)]));
  }

  columnsOf(m: Matrix, size: number): Vector[] {
    return generate(m.columns, (index) => this.read(M.column(m, index), size));
  }

  /** The matrix with these columns, times 10^size. */
  matrixOf(columns: readonly Vector[], size = 0): Matrix {
    const scale = Int.powerOfTen(this.digits);
    const real = (n: bigint): R.Real =>
      n === 0n ? R.ZERO : R.fromScaled((n * scale) >> this.point, size - this.digits);
    return M.build(at(columns, 0).re.length, columns.length, this.complex, (row, column) => {
      const [re, im] = entry(at(columns, column), row);
      return C.of(real(re), real(im));
    });
  }

  /** Whether the number with this square is zero through half of the digits, and so presumably a rounding error. */
  isNegligible(square: bigint): boolean {
    return square < this.one;
  }

  /** The quotient of two numbers that have their points in the same place. */
  ratio([re, im]: Scalar, bottom: bigint): Scalar {
    return [(re << this.point) / bottom, im === 0n ? 0n : (im << this.point) / bottom];
  }

  /** The inner product of `v` with each of the vectors. */
  coordinates(vectors: readonly Vector[], v: Vector): Vector {
    return this.vector(vectors.map((u) => inner(u, v)).map(([re, im]) => [re >> this.point, im >> this.point]));
  }

  /** x a + y b, for a real x. */
  combine(x: bigint, a: Vector, [yRe, yIm]: Scalar, b: Vector): Vector {
    const { point } = this;
    if (!this.complex) return { re: a.re.map((n, k) => (x * n + yRe * (b.re[k] as bigint)) >> point), im: a.im };
    return {
      re: a.re.map((n, k) => (x * n + yRe * (b.re[k] as bigint) - yIm * (b.im[k] as bigint)) >> point),
      im: a.im.map((n, k) => (x * n + yRe * (b.im[k] as bigint) + yIm * (b.re[k] as bigint)) >> point),
    };
  }

  /** Of length 1, however short `v` is, as long as it is not zero. */
  normalised(v: Vector): Vector {
    const length = Int.root(lengthSquared(v) << (2n * this.point), 2);
    const scaled = (n: bigint): bigint => (n << (2n * this.point)) / length;
    return { re: v.re.map(scaled), im: v.im.map(scaled) };
  }
}
