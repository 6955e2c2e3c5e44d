import { factored, factorsOfFormula } from "../../../algebra/forms/polynomials.ts";
import * as Int from "../../../numeric/arithmetic/integer.ts";
import * as R from "../../../numeric/arithmetic/real.ts";
import { primeFactors } from "../../../numeric/integers/primes.ts";
import type { Expr } from "../../../values/formula/expression.ts";
import type { Env } from "../../../values/kind.ts";
import { FormulaValue, exactly, formula } from "../../../values/kinds/formula.ts";
import { integer } from "../../../values/kinds/integer.ts";
import { matrixOf, rowOf } from "../../../values/kinds/matrix.ts";
import { asWhole, real } from "../../../values/kinds/real.ts";
import type { Value } from "../../../values/value.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import type { Parameter } from "../../parameters.ts";

const FACTORABLE: Parameter<bigint | Expr> = {
  needs: "a whole number or a formula",
  from: (value) => (value instanceof FormulaValue ? (asWhole(formula(value.value)) ?? value.value) : asWhole(value)),
  kinds: ["formula"],
};

function primesOf(n: bigint): bigint[] {
  if (Int.abs(n) <= 1n) return [n];
  return n < 0n ? [-1n, ...primeFactors(n)] : primeFactors(n);
}

function powersOf(x: bigint | Expr, env: Env): [Value, number][] {
  if (typeof x !== "bigint") return factorsOfFormula(x, env).map(([base, times]) => [exactly(base, env.modes), times]);
  const primes = primesOf(x);
  return [...new Set(primes)].map((p) => [integer(p), primes.lastIndexOf(p) - primes.indexOf(p) + 1]);
}

export const FACTORING: Topic = {
  title: "Factors",
  operations: [
    operation({
      word: "factor",
      summary: "Prime factors as a row, or a formula as a product over the rationals",
      keywords: "factorise factorize polynomial",
      examples: [
        ["360 factor", "[[ 2, 2, 2, 3, 3, 5 ]]"],
        ["'2 x^3 - 2 x' factor", "'2 * x * (x - 1) * (x + 1)'"],
      ],
      run: taking([FACTORABLE], ([x], env) =>
        typeof x === "bigint" ? rowOf(primesOf(x).map(integer), env) : exactly(factored(x, env), env.modes),
      ),
    }),
    operation({
      word: "factors",
      summary: "Factors of a whole number or a formula, as rows of factor and power",
      keywords: "multiplicity exponents irreducible",
      examples: [
        ["360 factors", "[[ 2, 3 ][ 3, 2 ][ 5, 1 ]]"],
        ["'x^3 - x^2' factors", "[[ 'x', 2 ][ 'x - 1', 1 ]]"],
      ],
      run: taking([FACTORABLE], ([x], env) => {
        const count = (times: number): Value => (typeof x === "bigint" ? integer(BigInt(times)) : real(R.of(times)));
        return matrixOf(
          powersOf(x, env).flatMap(([base, times]) => [base, count(times)]),
          2,
          env,
        );
      }),
    }),
  ],
};
