import { refuse } from "../../support/limits.ts";
import { type BinaryName, type Mpfr, ROUND, type UnaryName, mpfr } from "./mpfr.ts";
import * as R from "../arithmetic/real.ts";

/** Thrown when a ball has grown too wide to go on with. The calculation is then repeated with more bits. */
export const TOO_WIDE = new Error("the working precision is too low");

function insist(narrowEnough: boolean): void {
  if (!narrowEnough) throw TOO_WIDE;
}

/** An upper bound on log2(2^a + 2^b). */
function together(a: number, b: number): number {
  return a === -Infinity ? b : b === -Infinity ? a : Math.max(a, b) + 1;
}

/** Owns the MPFR numbers of one attempt at a calculation, and sets their precision. */
export class Workspace {
  readonly library: Mpfr = mpfr();
  private readonly numbers: number[] = [];

  constructor(readonly bits: number) {}

  /** A ball from an MPFR call that fills in its centre, given the error that it inherits from its arguments. */
  make(
    fill: (result: number) => number,
    inherited: (size: number) => number = () => -Infinity,
    bits = this.bits,
  ): Ball {
    const { library } = this;
    const pointer = library.r_t();
    library.r_init2(pointer, bits);
    this.numbers.push(pointer);
    const inexact = fill(pointer) !== 0;
    const sign = library.r_number_p(pointer) ? Math.sign(library.r_sgn(pointer)) : refuse("exponent");
    if (sign === 0 && inexact) refuse("exponent");
    const size = sign === 0 ? -Infinity : library.r_get_exp(pointer);
    return new Ball(this, pointer, sign, size, together(inherited(size), inexact ? size - bits : -Infinity));
  }

  /** Lends `use` some bytes of MPFR's memory. */
  borrow<T>(bytes: number, use: (pointer: number) => T): T {
    const pointer = this.library.g_malloc(bytes);
    const result = use(pointer);
    this.library.g_free(pointer);
    return result;
  }

  of(x: R.Real | number): Ball {
    if (typeof x === "number") return this.make((result) => this.library.r_set_si(result, x, ROUND.nearest));
    return this.read(x, this.bits);
  }

  /** For a sine or cosine, which use up the digits before the point. Only the argument has to carry those. */
  angle(x: R.Real): Ball {
    return this.read(x, this.bits + Math.ceil(Math.max(0, R.exponent(x)) * Math.log2(10)));
  }

  private read(x: R.Real, bits: number): Ball {
    const { library } = this;
    const text = `${x.isZero() ? "0" : R.toExponential(x)}\0`;
    return this.borrow(text.length, (pointer) => {
      Buffer.from(library.memory.buffer).write(text, pointer, "latin1");
      return this.make((result) => library.r_strtofr(result, pointer, 0, 10, ROUND.nearest), undefined, bits);
    });
  }

  pi(): Ball {
    return this.make((result) => this.library.r_const_pi(result, ROUND.nearest));
  }

  release(): void {
    for (const pointer of this.numbers) {
      this.library.r_clear(pointer);
      this.library.r_t_free(pointer);
    }
  }
}

/**
 * A binary number with a bound on its distance from the true value. Each function widens the bound by the
 * steepest slope it has over the ball. Sizes, errors and slopes are all base-2 logarithms.
 */
export class Ball {
  constructor(
    readonly space: Workspace,
    private readonly pointer: number,
    private readonly centreSign: number,
    /** 2^(size − 1) ≤ |centre| < 2^size. */
    readonly size: number,
    /** The true value is within 2^error of the centre. */
    readonly error: number,
  ) {}

  get isExact(): boolean {
    return this.error === -Infinity;
  }

  /** The sign of the true value. */
  get sign(): number {
    insist(this.isExact || this.error < this.size - 3);
    return this.centreSign;
  }

  /** A bound on the magnitude of everything in the ball. */
  private get reach(): number {
    return together(this.size, this.error);
  }

  /** A bound from below on the magnitude of everything in a ball that is clear of zero. */
  private get clearance(): number {
    insist(this.sign !== 0);
    return this.size - 2;
  }

  /** The centre as a decimal, rounded in a direction. */
  toReal(digits: number, rounding: R.Rounding): R.Real {
    const { library } = this.space;
    return this.space.borrow(digits + 16, (exponentAt) => {
      const textAt = exponentAt + 4;
      library.r_get_str(textAt, exponentAt, 10, digits, this.pointer, ROUND[rounding]);
      const memory = Buffer.from(library.memory.buffer);
      const text = memory.toString("latin1", textAt, memory.indexOf(0, textAt));
      return R.of(`${text}e${memory.readInt32LE(exponentAt) - digits}`);
    });
  }

  private unary(name: UnaryName, slope: (size: number) => number): Ball {
    return this.space.make(
      (result) => this.space.library[`r_${name}`](result, this.pointer, ROUND.nearest),
      (size) => (this.isExact ? -Infinity : this.error + slope(size)),
    );
  }

  private binary(name: BinaryName, other: Ball, inherited: number): Ball {
    const call = this.space.library[`r_${name}`];
    return this.space.make(
      (result) => call(result, this.pointer, other.pointer, ROUND.nearest),
      () => inherited,
    );
  }

  private ball(other: Ball | number): Ball {
    return typeof other === "number" ? this.space.of(other) : other;
  }

  /** The slopes given for periodic and exponential functions only hold over a ball narrower than 1. */
  private narrow(): this {
    insist(this.error < -3);
    return this;
  }

  /** Far outside the range, no precision would make the ball narrow enough to find that out. */
  private exponent(): this {
    if (this.size > 31 && this.sign !== 0) refuse("exponent");
    return this.narrow();
  }

  neg(): Ball {
    return this.centreSign === 0 ? this : this.unary("neg", () => 0);
  }

  add(other: Ball | number): Ball {
    const y = this.ball(other);
    return this.binary("add", y, together(this.error, y.error));
  }

  sub(other: Ball | number): Ball {
    const y = this.ball(other);
    return this.binary("sub", y, together(this.error, y.error));
  }

  mul(other: Ball | number): Ball {
    const y = this.ball(other);
    return this.binary("mul", y, together(this.error + y.reach, y.error + this.reach));
  }

  div(other: Ball | number): Ball {
    const y = this.ball(other);
    return this.binary("div", y, together(this.error - y.clearance, y.error + this.reach - 2 * y.clearance));
  }

  square(): Ball {
    return this.mul(this);
  }

  sqrt(): Ball {
    return this.sign === 0 ? this : this.unary("sqrt", () => -this.clearance / 2);
  }

  exp(): Ball {
    return this.exponent().unary("exp", (size) => size + 1);
  }

  expm1(): Ball {
    return this.exponent().unary("expm1", (size) => Math.max(size, 0) + 2);
  }

  ln(): Ball {
    const { clearance } = this;
    return this.unary("log", () => -clearance);
  }

  ln1p(): Ball {
    const { clearance } = this.add(1);
    return this.unary("log1p", () => -clearance);
  }

  sin(): Ball {
    return this.narrow().unary("sin", () => 0);
  }

  cos(): Ball {
    return this.narrow().unary("cos", () => 0);
  }

  sinh(): Ball {
    return this.exponent().unary("sinh", (size) => Math.max(size, 0) + 2);
  }

  cosh(): Ball {
    return this.exponent().unary("cosh", (size) => size + 1);
  }

  tanh(): Ball {
    return this.unary("tanh", () => 0);
  }

  asinh(): Ball {
    return this.unary("asinh", () => (this.size > 2 ? -this.clearance : 0));
  }

  /** The angle of the point (x, this), which is π on the negative axis. */
  atan2(x: Ball): Ball {
    if (this.sign === 0) return x.sign < 0 ? this.space.pi() : this;
    const radius = x.size > this.size ? x.clearance : this.clearance;
    return this.binary("atan2", x, together(this.error - radius, x.error + this.reach - 2 * radius));
  }

  erf(): Ball {
    return this.unary("erf", () => 1);
  }

  erfc(): Ball {
    // Relative to erfc itself, the slope is below 2|x| + 2.
    const steepness = Math.max(this.size, 0) + 2;
    insist(this.error + steepness < -3);
    return this.unary("erfc", (size) => size + steepness + 1);
  }

  /** Bounds |ψ(x)|, which is below ln|x| + 1/distance + 4 at that distance from the nearest pole. */
  private logGammaSlope(poleDistance: number): number {
    const slope = Math.max(Math.log2(Math.abs(this.size) + 4), -poleDistance) + 3;
    insist(this.error < poleDistance - 3);
    return slope;
  }

  gamma(poleDistance: number): Ball {
    const slope = this.logGammaSlope(poleDistance);
    insist(this.error + slope < -3);
    return this.unary("gamma", (size) => size + slope + 1);
  }

  /** ln |Γ(x)|. */
  lnGamma(poleDistance: number): Ball {
    const { space } = this;
    const error = this.error + this.logGammaSlope(poleDistance);
    return space.borrow(4, (sign) =>
      space.make(
        (result) => space.library.r_lgamma(result, sign, this.pointer, ROUND.nearest),
        () => error,
      ),
    );
  }

  digamma(poleDistance: number): Ball {
    insist(this.error < poleDistance - 3);
    return this.unary("digamma", () => Math.max(-poleDistance, -2 * poleDistance) + 5);
  }
}
