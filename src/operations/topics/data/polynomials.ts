/** Polynomials as rows of coefficients, each with its own units. */
import * as R from "../../../numeric/arithmetic/real.ts";
import { polynomialAt, polynomialFit } from "../../../numeric/statistics/curves.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { type Powers, product, quotient, raise, samePowers } from "../../../units/powers.ts";
import { type Env, call, withContext } from "../../../values/kind.ts";
import { ComplexValue, asComplex, complex } from "../../../values/kinds/complex.ts";
import { ErrorFormValue, errorForm } from "../../../values/kinds/error-form.ts";
import { integer } from "../../../values/kinds/integer.ts";
import { type Grid, rowOf } from "../../../values/kinds/matrix.ts";
import { measured, withUnits } from "../../../values/kinds/quantity.ts";
import { asReal, real } from "../../../values/kinds/real.ts";
import { convert, stepOf } from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { pairsIn } from "./points.ts";

/** Only the constant term can be a reading, such as a temperature. */
export function coefficientUnits(y: Powers, x: Powers, power: number, env: Env): Powers {
  return power === 0 ? y : stepOf(quotient(y, raise(x, power)), env);
}

/** With standard errors if they are asked for, or if the points have errors. */
export function fittedPolynomial(table: Grid, degree: number, withErrors: boolean, env: Env): Value {
  const { x, y } = pairsIn(table, env);
  const fit = polynomialFit({ xs: x.numbers, ys: y.numbers, sigmas: y.sigmas }, degree, env);
  const errors = withErrors || y.sigmas ? fit.errors() : undefined;
  const cells = fit.coefficients.map((coefficient, index) =>
    withUnits(
      errors ? errorForm(coefficient, at(errors, index)) : real(coefficient),
      coefficientUnits(y.units, x.units, degree - index, env),
      env,
    ),
  );
  return rowOf(cells, env);
}

function horner(coefficients: readonly Value[], x: Value, env: Env): Value {
  const wide = withContext(env, R.guarded(env));
  return coefficients.reduce((sum, coefficient, index) =>
    call("add", [call("mult", [sum, x], wide), coefficient], index === coefficients.length - 1 ? env : wide),
  );
}

function withoutUnits(coefficients: readonly Value[], x: Value, env: Env): Value {
  if (x instanceof ErrorFormValue && coefficients.length > 1) {
    // Horner's rule would take each use of x for an independent measurement.
    const wide = withContext(env, R.guarded(env));
    const mean = real(x.value.mean);
    const derivative = coefficients
      .slice(0, -1)
      .map((coefficient, index) => call("mult", [coefficient, real(R.of(coefficients.length - 1 - index))], wide));
    const error = call("mult", [withoutUnits(derivative, mean, wide), errorForm(R.ZERO, x.value.sigma)], wide);
    return call("add", [withoutUnits(coefficients, mean, wide), error], env);
  }
  const all = [x, ...coefficients];
  const [point, ...terms] = all.map((value) => asComplex(value, env));
  const isRounded = !all.every((value) => value.abilities.exact);
  if (!isRounded || !point || !terms.every((term) => term !== undefined)) return horner(coefficients, x, env);
  const z = polynomialAt(terms, point, env);
  return all.some((value) => value instanceof ComplexValue) ? complex(z) : real(z.re);
}

const isBareZero = (value: Value, env: Env): boolean => asReal(value, env)?.isZero() === true;

function asFormula(coefficients: readonly Value[], x: Value, env: Env): Value {
  const term = (coefficient: Value, index: number): Value => {
    const power = BigInt(coefficients.length - 1 - index);
    if (power === 0n) return coefficient;
    return call("mult", [coefficient, power === 1n ? x : call("pow", [x, integer(power)], env)], env);
  };
  return coefficients
    .slice(1)
    .reduce(
      (sum, coefficient, index) =>
        asReal(measured(coefficient).magnitude, env)?.lt(0)
          ? call("sub", [sum, term(call("neg", [coefficient], env), index + 1)], env)
          : call("add", [sum, term(coefficient, index + 1)], env),
      term(at(coefficients, 0), 0),
    );
}

/** The coefficients say which units they were made for, where that matters: 20 °C is not 20 K, nor twice 10 °C. */
function unitsOfX(coefficients: readonly Value[], given: Powers, env: Env): Powers {
  const [linear, constant] = coefficients.slice(-2).map((value) => measured(value).units);
  if (!linear || !constant || given.length === 0) return given;
  const made = quotient(constant, linear);
  const isReading = (units: Powers): boolean => !samePowers(stepOf(units, env), units);
  if (isReading(made) || (isReading(given) && made.length === 1)) return made;
  return isReading(given) ? fail("units", "the coefficients are not per degree of one scale") : given;
}

export function polynomialValue(coefficients: readonly Value[], x: Value, env: Env): Value {
  if (coefficients.length === 0) return real(R.ZERO);
  if (x.abilities.unknown) return asFormula(coefficients, x, env);
  const wide = withContext(env, R.guarded(env));
  const degree = coefficients.length - 1;
  const xUnits = unitsOfX(coefficients, measured(x).units, env);
  // A bare zero will do for a term in any units.
  const last = Math.max(
    0,
    coefficients.findLastIndex((value) => !isBareZero(value, env)),
  );
  const yUnits = product(measured(at(coefficients, last)).units, raise(xUnits, degree - last));
  const magnitudes = coefficients.map((value, index) =>
    isBareZero(value, env)
      ? value
      : convert(measured(value), coefficientUnits(yUnits, xUnits, degree - index, env), wide),
  );
  return withUnits(withoutUnits(magnitudes, convert(measured(x), xUnits, wide), env), yUnits, env);
}
