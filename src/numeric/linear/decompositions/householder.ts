/** Orthonormal bases by Householder reflections. QR, singular vectors and eigenvectors all get theirs here. */
import { at, generate } from "../../../support/arrays.ts";
import * as C from "../../arithmetic/complex.ts";
import * as Int from "../../arithmetic/integer.ts";
import type { Context } from "../../arithmetic/real.ts";
import * as M from "../matrix.ts";
import type { Matrix } from "../matrix.ts";
import { settled, sizeOf } from "./settle.ts";
import { type Scalar, Space, type Vector, absSquared, conjugate, entry, inner, lengthSquared } from "./space.ts";

interface Mirror {
  readonly normal: Vector;
  readonly square: bigint;
}

/** It grows as Gram and Schmidt's does, and so is unique, but it stays orthogonal however alike the vectors are. */
class Basis {
  readonly vectors: Vector[] = [];
  private readonly mirrors: Mirror[] = [];

  constructor(
    private readonly space: Space,
    private readonly length: number,
  ) {}

  private reflect(v: Vector, { normal, square }: Mirror): Vector {
    const [re, im] = inner(normal, v);
    return this.space.combine(this.space.one, v, this.space.ratio([-2n * re, -2n * im], square), normal);
  }

  /** Adds the direction in which `v` leaves the span so far, if it does. */
  private add(v: Vector): void {
    const { space, length, mirrors } = this;
    const place = mirrors.length;
    const reflected = mirrors.reduce((u, mirror) => this.reflect(u, mirror), v);
    const tail = space.vector(generate(length, (index) => (index < place ? [0n, 0n] : entry(reflected, index))));
    const square = lengthSquared(tail);
    if (space.isNegligible(square)) return;

    // The tail is reflected onto the axis on the side away from its first entry, so that nothing cancels.
    const first = entry(tail, place);
    const [re, im]: Scalar =
      absSquared(first) === 0n ? [space.one, 0n] : entry(space.normalised(space.vector([first])), 0);
    const image = space.axis(length, place, [-re, -im]);
    const normal = space.combine(space.one, tail, [-Int.root(square, 2), 0n], image);
    mirrors.push({ normal, square: lengthSquared(normal) });
    this.vectors.push(mirrors.reduceRight((u, mirror) => this.reflect(u, mirror), image));
  }

  /** Adds the first, second, … of `count` candidates, until there are `size` vectors. */
  fill(size: number, count: number, candidate: (index: number) => Vector): this {
    for (let index = 0; index < count && this.vectors.length < size; index++) this.add(candidate(index));
    return this;
  }
}

/** Orthonormal vectors, the first of which span the given ones. Axes supply any that are lacking. */
export function orthonormal(space: Space, vectors: readonly Vector[], length: number, size: number): Vector[] {
  return new Basis(space, length)
    .fill(size, vectors.length, (index) => at(vectors, index))
    .fill(size, length, (index) => space.axis(length, index)).vectors;
}

/**
 * An orthonormal basis that depends only on the span of the vectors: the one that comes from the shadows of the axes.
 * So the first entry of a lone vector that is not zero is positive. Undefined if the vectors seem dependent.
 */
export function standardBasis(space: Space, vectors: readonly Vector[]): Vector[] | undefined {
  const [size, length] = [vectors.length, at(vectors, 0).re.length];
  const span = new Basis(space, length).fill(size, size, (index) => space.normalised(at(vectors, index))).vectors;
  if (span.length < size) return undefined;
  const zero = space.axis(length, 0, [0n, 0n]);
  const shadow = (axis: number): Vector =>
    span.reduce((sum, u) => space.combine(space.one, sum, conjugate(entry(u, axis)), u), zero);
  return new Basis(space, length).fill(size, length, shadow).vectors;
}

/** Q has orthonormal columns, as many as the shorter side of m. R is upper triangular, with no negative diagonal. */
export function qr(m: Matrix, context: Context): readonly [q: Matrix, r: Matrix] {
  const size = sizeOf(m);
  return settled(m, context, (digits) => {
    const space = new Space(digits, M.anyComplex(m));
    const columns = space.columnsOf(m, size);
    const q = orthonormal(space, columns, m.rows, Math.min(m.rows, m.columns));
    const r = space.matrixOf(
      columns.map((column) => space.coordinates(q, column)),
      size,
    );
    const upper = M.build(r.rows, r.columns, space.complex, (i, j) => (i > j ? C.ZERO : M.cell(r, i, j)));
    return [space.matrixOf(q), upper];
  });
}
