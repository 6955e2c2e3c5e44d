import { at } from "../../../support/arrays.ts";
import { LIMITS, checkLimit } from "../../../support/limits.ts";
import * as C from "../../arithmetic/complex.ts";
import type { Context } from "../../arithmetic/real.ts";
import type { Ball, Workspace } from "./ball.ts";
import { BITS_PER_DIGIT, together } from "./bounds.ts";
import { type Hints, RANGE, certainParts } from "./certain.ts";

/** What real and complex balls share, so that one formula serves both. */
export interface Enclosure<T> {
  readonly space: Workspace;
  readonly size: number;
  readonly error: number;
  readonly reach: number;
  neg(): T;
  add(other: T | Ball | number): T;
  sub(other: T | Ball | number): T;
  mul(other: T | Ball | number): T;
  div(other: T | Ball | number): T;
  inverse(): T;
  exp(): T;
  ln(): T;
  /** The imaginary part, if there is one, is widened by a factor of 2^tilt less. */
  widened(error: number, tilt?: number): T;
}

type Operand = ComplexBall | Ball | number;

/** A ball for each part, so that a tiny part keeps its own digits. */
export class ComplexBall implements Enclosure<ComplexBall> {
  constructor(
    readonly re: Ball,
    readonly im: Ball = re.space.of(0),
  ) {}

  static of(space: Workspace, z: C.Complex): ComplexBall {
    return new ComplexBall(space.of(z.re), space.of(z.im));
  }

  get space(): Workspace {
    return this.re.space;
  }

  get size(): number {
    return together(2 * this.re.size, 2 * this.im.size) / 2;
  }

  get error(): number {
    return together(this.re.error, this.im.error);
  }

  get reach(): number {
    return together(this.size, this.error);
  }

  widened(error: number, tilt = 0): ComplexBall {
    return new ComplexBall(this.re.widened(error), this.im.widened(error + Math.min(0, tilt)));
  }

  neg(): ComplexBall {
    return new ComplexBall(this.re.neg(), this.im.neg());
  }

  add(w: Operand): ComplexBall {
    const { re, im } = this;
    return w instanceof ComplexBall ? new ComplexBall(re.add(w.re), im.add(w.im)) : new ComplexBall(re.add(w), im);
  }

  sub(w: Operand): ComplexBall {
    return this.add(typeof w === "number" ? -w : w.neg());
  }

  mul(w: Operand): ComplexBall {
    const { re, im } = this;
    if (!(w instanceof ComplexBall)) return new ComplexBall(re.mul(w), im.mul(w));
    return new ComplexBall(re.mul(w.re).sub(im.mul(w.im)), re.mul(w.im).add(im.mul(w.re)));
  }

  div(w: Operand): ComplexBall {
    return w instanceof ComplexBall ? this.mul(w.inverse()) : new ComplexBall(this.re.div(w), this.im.div(w));
  }

  absSquared(): Ball {
    return this.re.square().add(this.im.square());
  }

  inverse(): ComplexBall {
    return new ComplexBall(this.re, this.im.neg()).div(this.absSquared());
  }

  exp(): ComplexBall {
    checkLimit("angleExponent", this.im.size / BITS_PER_DIGIT - 1);
    return new ComplexBall(this.im.cos(), this.im.sin()).mul(this.re.exp());
  }

  ln(): ComplexBall {
    return new ComplexBall(this.absSquared().ln().doubled(-1), this.im.atan2(this.re));
  }
}

export function certainComplex(
  context: Context,
  formula: (space: Workspace) => Pick<ComplexBall, "re" | "im">,
  hints?: Hints,
): C.Complex {
  // As `C.flushed` does, for a part that could not even be rounded.
  const unlessVanishing = (part: Ball, other: Ball): Ball =>
    part.reach < Math.min(-RANGE, other.size - LIMITS.precision.most * BITS_PER_DIGIT) ? part.space.of(0) : part;
  const sound = ({ re, im }: Pick<ComplexBall, "re" | "im">): Ball[] => [
    unlessVanishing(re, im),
    unlessVanishing(im, re),
  ];
  const parts = certainParts(context, (space) => sound(formula(space)), hints);
  return C.of(at(parts, 0), at(parts, 1));
}
