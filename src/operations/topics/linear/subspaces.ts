import * as C from "../../../numeric/arithmetic/complex.ts";
import * as Q from "../../../numeric/arithmetic/rational.ts";
import { type Echelon, echelon, exactEchelon, nullSpace, pseudoinverse } from "../../../numeric/linear/echelon.ts";
import { generate } from "../../../support/arrays.ts";
import { complex } from "../../../values/kinds/complex.ts";
import { asRational, fraction } from "../../../values/kinds/fraction.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import { real } from "../../../values/kinds/real.ts";
import * as Units from "../../../values/unit-rules.ts";
import type { Value } from "../../../values/value.ts";
import { taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { ANY_MATRIX, CELLS, convertArguments } from "../../parameters.ts";
import { CLEARED, noteRoundedRank } from "./exact-cells.ts";

interface Numbers<T> {
  readonly zero: T;
  readonly one: T;
  readonly negated: (x: T) => T;
}

type Rearrangement = <T>(form: Echelon<T>, numbers: Numbers<T>, height: number) => T[][];

/** In fractions if every cell is exact. */
function fromEchelon(rearrange: Rearrangement): Calculation {
  return taking([ANY_MATRIX], (args, env) => {
    const [{ rows, cells }] = convertArguments([CELLS], args, env);
    const result = <T>(form: Echelon<T>, numbers: Numbers<T>, toCell: (x: T) => Value): Value => {
      const lines = rearrange(form, numbers, rows);
      return matrixOf(lines.flat().map(toCell), lines[0]?.length ?? 0, env);
    };
    const [{ numbers: m }] = convertArguments([CLEARED], args, env);
    if (cells.every(asRational)) return result(exactEchelon(m), { zero: Q.ZERO, one: Q.ONE, negated: Q.neg }, fraction);
    noteRoundedRank(m, env);
    return result(echelon(m, env), { zero: C.ZERO, one: C.ONE, negated: C.neg }, (z) =>
      m.im ? complex(z) : real(z.re),
    );
  });
}

export const SUBSPACES: Topic = {
  title: "Matrices of any rank",
  operations: [
    operation({
      word: "rref",
      summary: "Reduced row echelon form",
      keywords: "gauss jordan elimination row reduce",
      examples: [
        ["[[1, 2, 3][2, 4, 7]] rref", "[[ 1, 2, 0 ][ 0, 0, 1 ]]"],
        ["[[1:2, 1:3][3:2, #1]] rref", "[[ 1, 2:3 ][ 0, 0 ]]"],
      ],
      units: Units.ratio,
      run: fromEchelon(({ rows, width }, { zero }, height) =>
        generate(height, (index) => rows[index] ?? generate(width, () => zero)),
      ),
    }),
    operation({
      word: "nullspace",
      summary: "Null space: a column for each free variable of A x = 0",
      keywords: "kernel basis homogeneous solutions",
      examples: [
        ["[[1, 2][2, 4]] nullspace", "[[ -2 ][ 1 ]]"],
        ["2 identity nullspace", "[]"],
      ],
      units: Units.ratio,
      run: fromEchelon((form, { zero, one, negated }) => nullSpace(form, zero, one, negated)),
    }),
    operation({
      word: "pinv",
      summary: "Pseudoinverse, of any shape and rank",
      keywords: "moore penrose generalized inverse least squares minimum norm",
      examples: [["[[1, 2][2, 4]] pinv", "[[ 0.04, 0.08 ][ 0.08, 0.16 ]]"]],
      units: Units.toThePower(-1),
      run: taking([CLEARED], ([m], env) => {
        noteRoundedRank(m.numbers, env);
        return m.apply(pseudoinverse, -1, env);
      }),
    }),
  ],
};
