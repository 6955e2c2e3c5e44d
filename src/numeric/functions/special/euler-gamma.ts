import { perPrecision } from "../../arithmetic/binary.ts";
import { type Ball, Workspace } from "../balls/ball.ts";
import { MOST_BITS } from "../balls/fixed-point.ts";
import { longEulerGamma } from "../balls/mpfr.ts";
import { digammaByStirling } from "./stirling.ts";

const known = perPrecision((bits) => {
  const space = new Workspace(bits);
  return bits > 2 * MOST_BITS ? space.ball(longEulerGamma(bits)) : digammaByStirling(space.of(1), 1).neg();
});

/** Euler's constant γ. */
export const eulerGamma = (space: Workspace): Ball => space.ball(known(space.bits));
