/** The one way that functions are inverted. */
import type { Ball } from "./ball.ts";
import { TOO_WIDE } from "./bounds.ts";

/** A rising function that passes through zero. */
export interface Equation {
  /** Its value at an exact point, and how far back from there the root seems to be. */
  probe(u: Ball): { miss: Ball; step: Ball };
  /** Holds its slope at every point of the ball. */
  slope(u: Ball): Ball;
}

/** By the mean value theorem, a ball that holds the root, if the slope varies little between `u` and there. */
function enclosure(equation: Equation, u: Ball, miss: Ball, reach: number): Ball | undefined {
  const slope = equation.slope(u.widened(reach));
  const back = slope.isClearOfZero ? miss.div(slope) : undefined;
  return back && back.reach < reach ? u.sub(back) : undefined;
}

/**
 * Newton's method, kept inside a bracket. Until there is one, the steps may only double; after that, a step that
 * leaves it or gains too little gives way to halving.
 */
export function findRoot(equation: Equation, guess: Ball): Ball {
  const { space } = guess;
  let [below, above]: (Ball | undefined)[] = [];
  let [u, longest, lastStep, stepBefore] = [guess.centre, 0, Infinity, Infinity];
  for (let tries = 0; tries < 200 + space.bits; tries++) {
    const { miss, step } = equation.probe(u);
    if (miss.isZero) return u;
    const noise = Math.max(step.error, u.size - space.bits);
    const isLost = !miss.isClearOfZero || step.size < noise + 2;
    if (isLost || step.size < -space.bits / 2) {
      const root = enclosure(equation, u, miss, Math.max(step.reach, noise) + 2);
      if (root && (isLost || root.error < noise + 10)) return root;
      if (isLost) break;
    }

    if (miss.sign < 0) below = u;
    else above = u;
    let next = u.sub(step.centre).centre;
    if (below && above) {
      const isInside = next.sub(below).mantissa > 0n && above.sub(next).mantissa > 0n;
      if (!isInside || step.size > stepBefore - 1) next = below.add(above).doubled(-1).centre;
    } else if (step.size > longest) next = u.sub(miss.sign * 2 ** longest++).centre;
    [u, lastStep, stepBefore] = [next, next.sub(u).size, lastStep];
  }
  throw TOO_WIDE;
}
