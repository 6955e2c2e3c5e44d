import { refuse } from "../../../support/limits.ts";
import { type Binary, type Estimate, big, log2, shifted, squareRoot } from "../../arithmetic/binary.ts";
import { powerOfTen } from "../../arithmetic/integer.ts";
import * as R from "../../arithmetic/real.ts";
import { BITS_PER_DIGIT, TOO_WIDE, insist, together } from "./bounds.ts";
import { FIXED_POINT, LARGEST_ANGLE, MOST_BITS } from "./fixed-point.ts";
import { type Kernels, SMALL } from "./kernels.ts";
import { MPFR } from "./mpfr.ts";

const EXACT = -Infinity;

/** e^x is far out of range once |x| passes 2^this, and no factor that is in range brings it back. */
const LARGEST_GROWTH = 38;

/** The precision of one attempt at a calculation. */
export class Workspace {
  /** What `reserve` has asked of the next attempt. */
  wanted = 0;

  constructor(
    readonly bits: number,
    /** How many of the bits are there to be lost. */
    private readonly spare = 0,
  ) {}

  /** Starts the calculation again with more bits, unless it can afford to lose this many. */
  reserve(lost: number): void {
    if (lost <= this.spare + 20) return;
    this.wanted = Math.ceil(lost);
    throw TOO_WIDE;
  }

  /** A JavaScript number stands for its exact binary value. */
  of(x: R.Real | bigint | number): Ball {
    if (typeof x === "bigint") return this.ball({ mantissa: x, exponent: 0, error: EXACT });
    if (typeof x !== "number") return this.read(x);
    const size = Math.log2(Math.abs(x));
    if (Number.isInteger(x)) return new Ball(this, big(x), 0, size, EXACT);
    if (!Number.isFinite(x)) refuse("exponent");
    return this.of(2 * x).doubled(-1);
  }

  /** x + y, summed in decimal where it would cancel in binary. */
  sum(x: R.Real, y: R.Real): Ball {
    return Math.abs(R.exponent(x) - R.exponent(y)) <= 1
      ? this.read(R.add(x, y, R.EXACT))
      : this.read(x).add(this.read(y));
  }

  /** For a sine or cosine, which use up the digits before the point. Only the argument has to carry those. */
  angle(x: R.Real): Ball {
    if (R.exponent(x) < 3) return this.read(x);
    const { mantissa, exponent, size, error } = new Workspace(
      this.bits + Math.ceil(R.exponent(x) * BITS_PER_DIGIT),
    ).read(x);
    return new Ball(this, mantissa, exponent, size, error);
  }

  private read(x: R.Real): Ball {
    const { mantissa, exponent } = R.toScaled(x);
    return new Ball(this, mantissa, 0, log2(mantissa), EXACT).timesTenTo(exponent);
  }

  get kernels(): Kernels {
    return this.bits <= MOST_BITS ? FIXED_POINT : MPFR;
  }

  pi(): Ball {
    return this.ball(this.kernels.pi(this.bits));
  }

  ball({ mantissa, exponent, error }: Estimate): Ball {
    return this.rounded(mantissa, exponent, log2(mantissa, this.bits) + exponent, error);
  }

  /** Cuts a mantissa down to the precision. */
  rounded(mantissa: bigint, exponent: number, size: number, error: number): Ball {
    const excess = Math.ceil(size - exponent) - this.bits;
    if (excess <= 0) return new Ball(this, mantissa, exponent, size, error);
    return new Ball(this, mantissa >> big(excess), exponent + excess, size, together(error, exponent + excess));
  }

  /** A quotient or root whose mantissa was cut short, unless it `cameOut`. Then it sheds its zeros, to stay exact. */
  truncated(mantissa: bigint, exponent: number, size: number, error: number, cameOut: boolean): Ball {
    if (!cameOut) return new Ball(this, mantissa, exponent, size, together(error, exponent));
    const zeros = Math.round(log2(mantissa & -mantissa));
    return new Ball(this, shifted(mantissa, -zeros), exponent + zeros, size, EXACT);
  }
}

/**
 * A binary number with a bound on its distance from the true value. Each function widens the bound by the steepest
 * slope that it has over the ball. Sizes, errors and slopes are all base-2 logarithms.
 */
export class Ball implements Binary {
  // Declared only: as fields they would be set twice, in the hottest constructor of all.
  declare readonly space: Workspace;
  declare readonly mantissa: bigint;
  declare readonly exponent: number;
  /** The magnitude of the centre. */
  declare readonly size: number;
  /** The true value is within 2^error of the centre. */
  declare readonly error: number;

  constructor(space: Workspace, mantissa: bigint, exponent: number, size: number, error: number) {
    this.space = space;
    this.mantissa = mantissa;
    this.exponent = exponent;
    this.size = size;
    this.error = error;
  }

  get isExact(): boolean {
    return this.error === EXACT;
  }

  get isZero(): boolean {
    return this.isExact && this.size === -Infinity;
  }

  get isClearOfZero(): boolean {
    return this.error < this.size - 3;
  }

  /** The sign of the true value. */
  get sign(): number {
    if (this.isZero) return 0;
    insist(this.isClearOfZero);
    return this.mantissa < 0n ? -1 : 1;
  }

  /** A bound on the magnitude of everything in the ball. */
  get reach(): number {
    return together(this.size, this.error);
  }

  /** A bound from below on the magnitude of everything in a ball that is clear of zero. */
  private get clearance(): number {
    insist(this.isClearOfZero);
    const spread = this.error - this.size;
    return spread < -48 ? this.size : this.size - 2 ** (spread + 1);
  }

  /** The centre alone, as an exact number. */
  get centre(): Ball {
    return new Ball(this.space, this.mantissa, this.exponent, this.size, EXACT);
  }

  /** The centre, to choose a method by. */
  toNumber(): number {
    return (this.mantissa < 0n ? -1 : 1) * 2 ** this.size;
  }

  widened(error: number): Ball {
    return new Ball(this.space, this.mantissa, this.exponent, this.size, together(this.error, error));
  }

  neg(): Ball {
    return new Ball(this.space, -this.mantissa, this.exponent, this.size, this.error);
  }

  /** Times 2^count. */
  doubled(count = 1): Ball {
    return new Ball(this.space, this.mantissa, this.exponent + count, this.size + count, this.error + count);
  }

  timesTenTo(count: number): Ball {
    const { space } = this;
    const places = Math.abs(count);
    if (places > space.bits) return this.mul(longPowerOfTen(count, space.bits));
    const power = new Ball(space, powerOfTen(places), 0, places * BITS_PER_DIGIT, EXACT);
    return count < 0 ? this.div(power) : this.mul(power);
  }

  private ball(other: Ball | number): Ball {
    return typeof other === "number" ? this.space.of(other) : other;
  }

  add(other: Ball | number): Ball {
    const { space } = this;
    const y = this.ball(other);
    if (y.size === -Infinity) return this.widened(y.error);
    if (this.size === -Infinity) return space.rounded(y.mantissa, y.exponent, y.size, together(this.error, y.error));
    const top = Math.ceil(Math.max(this.size, y.size));
    const lowest = Math.min(this.exponent, y.exponent);
    const exponent = Math.max(lowest, top - space.bits);
    const mantissa = shifted(this.mantissa, this.exponent - exponent) + shifted(y.mantissa, y.exponent - exponent);
    const error = together(together(this.error, y.error), exponent > lowest ? exponent + 1 : EXACT);
    return new Ball(space, mantissa, exponent, log2(mantissa, top - exponent) + exponent, error);
  }

  sub(other: Ball | number): Ball {
    return this.add(typeof other === "number" ? -other : other.neg());
  }

  mul(other: Ball | number): Ball {
    const y = this.ball(other);
    const error = together(this.error + y.reach, y.error + this.size);
    return this.space.rounded(this.mantissa * y.mantissa, this.exponent + y.exponent, this.size + y.size, error);
  }

  div(other: Ball | number): Ball {
    const y = this.ball(other);
    const size = this.size - y.size;
    const error = together(this.error, y.error + size) - y.clearance;
    if (this.size === -Infinity) return new Ball(this.space, 0n, 0, size, error);
    const exponent = Math.min(Math.ceil(size) - this.space.bits, this.exponent - y.exponent);
    const top = shifted(this.mantissa, this.exponent - y.exponent - exponent);
    const mantissa = top / y.mantissa;
    return this.space.truncated(mantissa, exponent, size, error, error === EXACT && mantissa * y.mantissa === top);
  }

  square(): Ball {
    return this.mul(this);
  }

  inverse(): Ball {
    return this.space.of(1).div(this);
  }

  sqrt(): Ball {
    if (this.isZero) return this;
    const error = this.error - this.clearance / 2 - 1;
    const exponent = Math.min(Math.ceil(this.size / 2) - this.space.bits, Math.floor(this.exponent / 2));
    const square = shifted(this.mantissa, this.exponent - 2 * exponent);
    const root = squareRoot(square, this.size - 2 * exponent);
    return this.space.truncated(root, exponent, this.size / 2, error, this.isExact && root * root === square);
  }

  private through(name: Exclude<keyof Kernels, "pi">, slope: number): Ball {
    const { space } = this;
    const kernels = (name === "sin" || name === "cos") && this.size >= LARGEST_ANGLE ? MPFR : space.kernels;
    return space.ball(kernels[name](this, space.bits)).widened(this.error + slope);
  }

  /** Then a function is its first term. The slopes given here hold only over a narrow ball, which this insists on. */
  private get isTiny(): boolean {
    insist(this.error < -3);
    return this.size < -this.space.bits;
  }

  /** Far below the range it gives a stand-in, which can only vanish in a sum or be refused as a result. */
  exp(): Ball {
    const { space } = this;
    if (this.size > LARGEST_GROWTH) return this.sign > 0 ? refuse("exponent") : space.of(1).doubled(-(2 ** 44));
    if (this.isTiny) return space.of(1).widened(this.reach + 1);
    if (this.size > 28) {
      const doublings = Math.round(this.toNumber() / Math.LN2);
      return this.sub(space.of(2).ln().mul(doublings)).exp().doubled(doublings);
    }
    const power = this.through("exp", EXACT);
    return power.widened(this.error + power.size + 1);
  }

  expm1(): Ball {
    if (this.size >= SMALL) return this.exp().sub(1);
    return this.isTiny ? this.widened(2 * this.reach) : this.through("expm1", 1);
  }

  ln(): Ball {
    const { space, clearance } = this;
    if (this.isExact && this.size === 0 && this.sub(1).isZero) return space.of(0);
    if (Math.abs(this.size) < 2 ** 28) return this.through("log", -clearance);
    const doublings = Math.round(this.size);
    return this.doubled(-doublings).ln().add(space.of(2).ln().mul(doublings));
  }

  ln1p(): Ball {
    if (this.size >= SMALL) return this.add(1).ln();
    return this.isTiny ? this.widened(2 * this.reach) : this.through("log1p", 1);
  }

  sin(): Ball {
    return this.isTiny ? this.widened(2 * this.reach) : this.through("sin", 0);
  }

  cos(): Ball {
    return this.isTiny ? this.space.of(1).widened(2 * this.reach) : this.through("cos", 0);
  }

  /** The angle of the point (x, this), which is π on the negative axis. */
  atan2(x: Ball): Ball {
    const { space } = this;
    if (this.isZero) return x.sign < 0 ? space.pi() : this;
    const atan = (t: Ball): Ball => (t.isTiny ? t.widened(2 * t.reach) : t.through("atan", 0));
    if (this.size > x.size)
      return space
        .pi()
        .mul(this.sign)
        .doubled(-1)
        .sub(atan(x.div(this)));
    return x.sign > 0 ? atan(this.div(x)) : atan(this.div(x)).add(space.pi().mul(this.sign));
  }
}

/** 10^count by squaring, each of which doubles the error. */
function longPowerOfTen(count: number, bits: number): Ball {
  let power = new Workspace(bits + 64).of(1);
  for (const bit of Math.abs(count).toString(2)) power = power.square().mul(bit === "1" ? 10 : 1);
  return count < 0 ? power.inverse() : power;
}
