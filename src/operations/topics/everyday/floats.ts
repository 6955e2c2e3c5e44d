import * as R from "../../../numeric/arithmetic/real.ts";
import {
  type FloatSize,
  fractionToFloat,
  fromFloat,
  infinityBits,
  realToFloat,
} from "../../../numeric/binary/floats.ts";
import { fail } from "../../../support/errors.ts";
import type { Env } from "../../../values/kind.ts";
import { extended } from "../../../values/kinds/infinity.ts";
import { taking, unary } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { WHOLE } from "../../parameters.ts";

function toBits(size: FloatSize): Calculation {
  const noted = (bits: bigint, isZero: boolean, env: Env): bigint => {
    const stored = fromFloat(bits, size);
    if (!stored.isFinite() || stored.isZero() !== isZero) {
      env.note(
        "float-range",
        `out of the range of float${size}, so these are the bits of ${stored.isZero() ? "zero" : "infinity"}`,
      );
    }
    return bits;
  };
  return unary({
    fraction: (q, env) => noted(fractionToFloat(q, size), q.num === 0n, env),
    real: (x, env) => noted(realToFloat(x, size), x.isZero(), env),
    infinity: (x) => infinityBits(R.sign(x), size),
  });
}

/** The bits may come as a signed word. */
function fromBits(size: FloatSize): Calculation {
  return taking([WHOLE], ([n], env) => {
    const bits = BigInt.asUintN(size, n);
    if (n !== bits && n !== BigInt.asIntN(size, n)) fail("domain", `needs an integer of at most ${size} bits`);
    const x = fromFloat(bits, size);
    return extended(x.isFinite() ? R.round(x, env) : x);
  });
}

const keywords = "ieee 754, floating point";

export const FLOATS: Topic = {
  title: "IEEE floats",
  operations: [
    operation({
      word: "tofloat32",
      inverse: "fromfloat32",
      summary: "The bits of the nearest single-precision float",
      keywords,
      examples: [["1 tofloat32 hex", "0x3f800000"]],
      run: toBits(32),
    }),
    operation({
      word: "fromfloat32",
      inverse: "tofloat32",
      summary: "The number in the bits of a single-precision float",
      keywords,
      examples: [["0xc0200000 fromfloat32", "-2.5"]],
      run: fromBits(32),
    }),
    operation({
      word: "tofloat64",
      inverse: "fromfloat64",
      summary: "The bits of the nearest double-precision float",
      keywords,
      examples: [["0.1 tofloat64 hex", "0x3fb999999999999a"]],
      run: toBits(64),
    }),
    operation({
      word: "fromfloat64",
      inverse: "tofloat64",
      summary: "The number in the bits of a double-precision float",
      keywords,
      examples: [["0x4004000000000000 fromfloat64", "2.5"]],
      run: fromBits(64),
    }),
  ],
};
