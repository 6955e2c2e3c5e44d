import { at } from "../../support/arrays.ts";
import * as Int from "../arithmetic/integer.ts";
import * as R from "../arithmetic/real.ts";
import type { Context, Real } from "../arithmetic/real.ts";
import { certain } from "../functions/balls/certain.ts";
import { halfTurns } from "../functions/trigonometry.ts";
import type { Source } from "./generator.ts";

/** From 0 up to but not including `count`, each as likely. A draw that is too large is thrown away, never folded back. */
export function below(count: bigint, source: Source): bigint {
  const bits = Int.bitLength(count - 1n);
  for (;;) {
    let text = "0x0";
    for (let drawn = 0; drawn < bits; drawn += 32) text += source().toString(16).padStart(8, "0");
    const draw = BigInt.asUintN(bits, BigInt(text));
    if (draw < count) return draw;
  }
}

/** In [0, 1), with every digit random. The first ones come first, so they do not depend on the precision. */
export function uniform(source: Source, { digits }: Context): Real {
  let text = "";
  while (text.length < digits) {
    const word = source();
    if (word < 4e9) text += String(word % 1e9).padStart(9, "0");
  }
  return R.of(`0.${text.slice(0, digits)}`);
}

/** With mean 0 and standard deviation 1, by the transform of Box and Muller. */
export function normal(source: Source, context: Context): Real {
  const fine = R.nearest(Math.max(context.digits, 36));
  const [area, turns] = [R.sub(R.ONE, uniform(source, fine), fine), uniform(source, fine)];
  return certain(context, (space) =>
    space
      .of(area)
      .ln()
      .neg()
      .doubled()
      .sqrt()
      .mul(halfTurns(space, R.add(turns, turns, R.EXACT), 1)),
  );
}

/** Every order is as likely. */
export function shuffled<T>(items: readonly T[], source: Source): T[] {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const chosen = Number(below(BigInt(last + 1), source));
    [result[last], result[chosen]] = [at(result, chosen), at(result, last)];
  }
  return result;
}
