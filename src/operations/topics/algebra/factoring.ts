import * as Int from "../../../numeric/arithmetic/integer.ts";
import { primeFactors } from "../../../numeric/integers/primes.ts";
import { integer } from "../../../values/kinds/integer.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { WHOLE } from "../../parameters.ts";

function factors(n: bigint): bigint[] {
  if (Int.abs(n) <= 1n) return [n];
  return n < 0n ? [-1n, ...primeFactors(n)] : primeFactors(n);
}

export const FACTORING: Topic = {
  title: "Factors",
  operations: [
    operation({
      word: "factor",
      summary: "Prime factors, as a row",
      examples: [["360 factor", "[[ 2, 2, 2, 3, 3, 5 ]]"]],
      run: taking([WHOLE], ([n], env) => {
        const cells = factors(n).map(integer);
        return matrixOf(cells, cells.length, env);
      }),
    }),
  ],
};
