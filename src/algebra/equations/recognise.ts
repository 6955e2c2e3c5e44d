import * as Q from "../../numeric/arithmetic/rational.ts";

import * as R from "../../numeric/arithmetic/real.ts";
import { substituted } from "../forms/parts.ts";
import { holdsUnits } from "../forms/units.ts";
import { constantOf, isZero } from "../forms/signs.ts";
import type { Sum } from "../terms.ts";
import * as T from "../terms.ts";
import { tryTo } from "../work.ts";
import { write } from "../write.ts";
import { type Root, type Search, exact } from "./search.ts";

const PLACES = 30;
const NEAR = Q.of(1n, 10n ** 20n);
const LARGEST = 1e10;
const LARGEST_DIVISOR = 1000n;

/** The fraction that the root is, if it is one: `2^x = x^2` has 2 and 4. */
export function recognised(root: Root, f: Sum, { name, env }: Search): Root {
  const x = holdsUnits(write(root.value)) ? undefined : constantOf(root.value, env)?.re;
  const guess = x?.abs().lt(LARGEST)
    ? Q.simplestNear(Q.fromReal(R.roundToPlaces(x, PLACES, "nearest")), NEAR)
    : undefined;
  const residue = guess && guess.den <= LARGEST_DIVISOR && tryTo(() => substituted(f, name, T.numberSum(guess), env));
  return guess && residue && isZero(residue, env) ? exact(T.numberSum(guess)) : root;
}
