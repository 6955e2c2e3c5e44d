import fc from "fast-check";
import { expect, test } from "vitest";
import { allOperations } from "../../src/operations/registry.ts";
import { decodeText } from "../../src/support/encoding.ts";
import { run } from "../support/words.ts";

function expectResultOrCleanError(words: string) {
  const printed = run(words);
  expect(printed, words).not.toMatch(/internal error|too large for this machine|NaN|Infinity|undefined|\[object/);
  expect(printed, words).not.toMatch(/\p{Cc}/u);
}

test("arbitrary bytes give a result or a clean error", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => expectResultOrCleanError(decodeText(Buffer.from(bytes)))),
    { numRuns: 500 },
  );
});

test("so do scraps of the language", () => {
  const scrap = fc.constantFrom(
    ..."0 1 9 . .. e - + # ` h ( ) [ ] { } , < _ m ^ * / : @ ' mod +/- const: i s //".split(" "),
    " ",
    "\n",
  );
  fc.assert(
    fc.property(fc.array(scrap, { maxLength: 9 }), (scraps) => expectResultOrCleanError(scraps.join(""))),
    { numRuns: 3000 },
  );
});

const SAMPLES =
  "0 -2 0.5 3 #0 #-3 #4 2:3 (1,-2) (0,0) 1h30m0s 2+/-0.1 -1..2 3mod7 [[1,2][3,4]] [0] [(1,1),2] 2_m 20_degC 1..2_m @nothing {drop} 'x+1'".split(
    " ",
  );

test.each(
  allOperations()
    .filter(({ run: { arity } }) => arity > 0)
    .map(({ word, run: { arity } }) => [word, arity] as const),
)("%s takes any kind of value, or says why not", (word, arity) => {
  const args = fc.array(fc.constantFrom(...SAMPLES), { minLength: arity, maxLength: arity });
  fc.assert(
    fc.property(args, (values) => expectResultOrCleanError(`${values.join(" ")} ${word}`)),
    { numRuns: arity === 1 ? 50 : 120 },
  );
});
