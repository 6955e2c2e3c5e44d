/** The discrete Fourier transform, in about n log n steps at any length. */
import { at, generate } from "../../../support/arrays.ts";
import * as C from "../../arithmetic/complex.ts";
import * as R from "../../arithmetic/real.ts";
import type { Context } from "../../arithmetic/real.ts";
import { cos, sin } from "../../functions/trigonometry.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { settled, sizeOf } from "./settle.ts";
import { type Scalar, Space, conjugate, entry } from "./space.ts";

/** Up to this prime, summing directly is quicker than a convolution. */
const LARGEST_RADIX = 100;

class Transformer {
  private readonly circles = new Map<number, Scalar[]>();

  constructor(private readonly space: Space) {}

  private times([a, b]: Scalar, [c, d]: Scalar): Scalar {
    return [(a * c - b * d) >> this.space.point, (a * d + b * c) >> this.space.point];
  }

  /** e^(−2πi k / n) for each k. */
  private circle(n: number): Scalar[] {
    const known = this.circles.get(n);
    if (known) return known;
    const context = R.nearest(this.space.digits + 3);
    const angle = R.div(R.of(-360), R.of(n), context);
    const step = entry(this.space.read([C.of(cos(angle, "deg", context), sin(angle, "deg", context))], 0), 0);
    const roots: Scalar[] = [[this.space.one, 0n]];
    while (roots.length < n) roots.push(this.times(at(roots, roots.length - 1), step));
    this.circles.set(n, roots);
    return roots;
  }

  /** Cooley and Tukey's method: the transforms of every pth number are merged, for the least prime p of the length. */
  forward(xs: readonly Scalar[]): readonly Scalar[] {
    const n = xs.length;
    if (n === 1) return xs;
    let radix = 2;
    while (n % radix !== 0) if (++radix > LARGEST_RADIX) return this.byConvolution(xs);
    const [part, roots, { point }] = [n / radix, this.circle(n), this.space];
    const parts = generate(radix, (first) => this.forward(generate(part, (index) => at(xs, first + radix * index))));
    return generate(n, (k) => {
      let [re, im] = [0n, 0n];
      for (let first = 1; first < radix; first++) {
        const [a, b] = at(at(parts, first), k % part);
        const [c, d] = at(roots, (first * k) % n);
        re += a * c - b * d;
        im += a * d + b * c;
      }
      const [a, b] = at(at(parts, 0), k % part);
      return [a + (re >> point), b + (im >> point)];
    });
  }

  backward(xs: readonly Scalar[]): Scalar[] {
    const n = BigInt(xs.length);
    return this.forward(xs.map(conjugate)).map(([re, im]) => [re / n, -im / n]);
  }

  /** Bluestein's method: as 2jk = j² + k² − (k − j)², the sum is a convolution, which can be padded to a power of 2. */
  private byConvolution(xs: readonly Scalar[]): Scalar[] {
    const n = xs.length;
    const padded = 2 ** Math.ceil(Math.log2(2 * n - 1));
    const roots = this.circle(2 * n);
    const chirp = (k: number): Scalar => (k < n ? at(roots, (k * k) % (2 * n)) : [0n, 0n]);
    const signal = this.forward(generate(padded, (k) => this.times(xs[k] ?? [0n, 0n], chirp(k))));
    const kernel = this.forward(generate(padded, (k) => conjugate(chirp(Math.min(k, padded - k)))));
    const convolution = this.backward(signal.map((z, k) => this.times(z, at(kernel, k))));
    return generate(n, (k) => this.times(at(convolution, k), chirp(k)));
  }
}

/** Of a row, or of each column. Only the backward one divides by the length. It is a real matrix if it can be. */
export function fourierTransform(m: Matrix, direction: "forward" | "backward", context: Context): Matrix {
  if (m.rows === 1 && m.columns > 1) return M.transpose(fourierTransform(M.transpose(m), direction, context));
  const size = sizeOf(m);
  const [result] = settled(m, context, (digits) => {
    const space = new Space(digits + Math.ceil(2 * Math.log10(m.rows)), true);
    const transformer = new Transformer(space);
    const columns = space
      .columnsOf(m, size)
      .map((column) => space.vector(transformer[direction](generate(m.rows, (row) => entry(column, row)))));
    return [space.matrixOf(columns, size)];
  });
  return result.im?.every((x) => x.isZero()) ? M.map(result, false, (z) => z) : result;
}
