import { fail } from "../../../support/errors.ts";
import type { Context, Real } from "../../arithmetic/real.ts";
import type { Ball } from "../balls/ball.ts";
import { certain, nearIdentity } from "../balls/certain.ts";
import { findRoot } from "../balls/root.ts";

/** Within a few percent: by the series at the branch point, or by Winitzki's formula. */
function guess(x: Ball): Ball {
  if (x.toNumber() > -0.25) {
    const logarithm = x.ln1p();
    return logarithm.sub(logarithm.mul(logarithm.ln1p()).div(logarithm.add(2)));
  }
  const aboveBranch = x.mul(x.space.of(1).exp()).add(1).doubled();
  if (aboveBranch.sign < 0) fail("domain", "needs a number that is at least -1/e");
  return aboveBranch.sqrt().sub(aboveBranch.div(3)).sub(1);
}

/** The principal branch. */
export function lambertW(x: Real, context: Context): Real {
  return (
    nearIdentity(x, -1, context) ??
    certain(context, (space) => {
      const target = space.of(x);
      const probe = (w: Ball): { miss: Ball; step: Ball } => {
        const power = w.exp();
        const miss = w.mul(power).sub(target);
        return { miss, step: miss.div(w.add(1).mul(power)) };
      };
      return findRoot({ probe, slope: (w) => w.add(1).mul(w.exp()) }, guess(target));
    })
  );
}
