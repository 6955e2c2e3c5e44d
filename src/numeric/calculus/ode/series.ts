/** Taylor series whose coefficients are worked out on demand, so that a series can be defined by its own derivative. */
import { at, generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { type Float, type Floats, ONE, ZERO, negate as negated, signOf, toReal, whole } from "./floats.ts";

export class Series {
  readonly known: Float[] = [];

  constructor(
    private readonly next: (k: number) => Float,
    /** The coefficients after this one are zero. */
    readonly degree = Infinity,
  ) {}

  at(k: number): Float {
    if (k > this.degree) return ZERO;
    while (this.known.length <= k) this.known.push(this.next(this.known.length));
    return this.known[k] as Float;
  }

  upTo(order: number): Float[] {
    return generate(Math.min(order, this.degree) + 1, (k) => this.at(k));
  }
}

export const constant = (x: Float): Series => new Series(() => x, 0);
export const negate = (x: Series): Series => new Series((k) => negated(x.at(k)), x.degree);

export const singular = (): never => fail("singular", "the formula has no series here");

/** The series of one formula about one point, and what they ask of the step from there. */
export class Expansion {
  /** Each must stay positive, or a switch has changed. */
  readonly margins: Series[] = [];
  /** The arguments of exponentials, which may be too small to show now and still rise to a peak. */
  readonly exponents: Series[] = [];

  constructor(readonly floats: Floats) {}

  add(x: Series, y: Series): Series {
    return new Series((k) => this.floats.add(x.at(k), y.at(k)), Math.max(x.degree, y.degree));
  }

  subtract(x: Series, y: Series): Series {
    return this.add(x, negate(y));
  }

  multiply(x: Series, y: Series): Series {
    if (y.degree === 0) return new Series((k) => this.floats.mul(x.at(k), y.at(0)), x.degree);
    if (x.degree === 0) return this.multiply(y, x);
    return new Series((k) => this.convolution(x, y, k, 0), x.degree + y.degree);
  }

  private convolution(x: Series, y: Series, k: number, from: number): Float {
    const [first, last] = [Math.max(from, k - y.degree), Math.min(k, x.degree)];
    if (first > last) return ZERO;
    x.at(last);
    y.at(k - first);
    return this.floats.convolution(x.known, y.known, k, first, last);
  }

  divide(x: Series, y: Series): Series {
    if (signOf(y.at(0)) === 0) singular();
    const quotient: Series = new Series(
      (k) => this.floats.div(this.floats.add(x.at(k), negated(this.convolution(y, quotient, k, 1))), y.at(0)),
      y.degree === 0 ? x.degree : Infinity,
    );
    return quotient;
  }

  derivative(x: Series): Series {
    return new Series((k) => this.floats.mul(x.at(k + 1), whole(k + 1)), x.degree - 1);
  }

  /** From its first value and its derivative, which may be made of the series itself. */
  integral(value: Float, derivativeOf: (self: Series) => Series): Series {
    let derivative: Series | undefined;
    const self: Series = new Series((k) =>
      k === 0 ? value : this.floats.div((derivative ??= derivativeOf(self)).at(k - 1), whole(k)),
    );
    return self;
  }

  /** A function of x, by the chain rule. */
  chained(x: Series, value: Float, slopeOf: (self: Series) => Series): Series {
    return this.integral(value, (self) => this.multiply(this.derivative(x), slopeOf(self)));
  }

  /** Two functions, each the derivative of the other but for a factor, as the sine and cosine are. This gives the first. */
  paired(x: Series, values: readonly Float[], factors: readonly Float[]): Series {
    const pair: Series[] = [0, 1].map((index) =>
      this.chained(x, at(values, index), () => this.multiply(at(pair, 1 - index), constant(at(factors, index)))),
    );
    return at(pair, 0);
  }

  wholePower(x: Series, n: number): Series {
    if (n <= 1) return n === 1 ? x : n === 0 ? constant(ONE) : this.divide(constant(ONE), this.wholePower(x, -n));
    const half = this.wholePower(x, n >> 1);
    const square = this.multiply(half, half);
    return n % 2 === 0 ? square : this.multiply(square, x);
  }

  /** At zero exactly, either sign may be the one ahead. Both margins are watched, and one ends the step at once. */
  sign(x: Series): number {
    const sign = signOf(x.at(0));
    if (sign >= 0) this.margins.push(x);
    if (sign <= 0) this.margins.push(negate(x));
    return sign;
  }

  floor(x: Series): Series {
    const floor = constant(this.floats.of(toReal(x.at(0)).floor()));
    this.margins.push(this.subtract(x, floor), this.subtract(this.add(floor, constant(ONE)), x));
    return floor;
  }
}
