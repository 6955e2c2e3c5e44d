import * as R from "../../numeric/arithmetic/real.ts";
import { loneName, samePowers } from "../../units/powers.ts";
import { type Env, type Measured, withContext, withModes } from "../kind.ts";
import { hms } from "../kinds/hms.ts";
import { withUnits } from "../kinds/quantity.ts";
import { asReal, real } from "../kinds/real.ts";
import { shownDigits, styleFor } from "../modes.ts";
import { chooseUnits, prefixChoice } from "../units/choose.ts";
import { levelIn } from "../units/levels.ts";
import { rescaleSettled, simplify } from "../units/simplify.ts";

const MOST_BYTES = 1000;
const MOST_UNITS = 12;

/** π or a cube root in a conversion would have to wait for MPFR to load. */
function isQuick(quantity: Measured, env: Env): boolean {
  return chooseUnits(quantity.units, env.catalog).options.every((option) =>
    env.catalog
      .conversion(quantity.units, option)
      .every(
        ([factor, power]) =>
          Number(factor) > 0 && Math.abs(power) < 20 && (Number.isInteger(power) || Math.abs(power) === 0.5),
      ),
  );
}

/** `3_mA` for `3_V/kOhm`, `4.7_nF` for `4.7e-9_F`, and `1h30m0s` for `5400_s`. */
export function quantityHint({ magnitude, units }: Measured, given: Env): string | undefined {
  const isKnown = units.length <= MOST_UNITS && units.every(([name]) => given.catalog.lookUp(name));
  if (!isKnown || levelIn(units, given)) return undefined;
  const digits = Math.min(shownDigits(given.modes), 15);
  const env = withModes(withContext(given, R.nearest(digits + 5)), { precision: digits, language: "normal" });
  const x = asReal(magnitude, env);
  const quantity = { magnitude: x ? real(R.round(x, env)) : magnitude, units };
  if (quantity.magnitude.bytes > MOST_BYTES || !isQuick(quantity, env)) return undefined;
  const style = styleFor({ ...env.modes, places: Math.min(env.modes.places, digits) }, "words");
  const isAwkward = x !== undefined && (R.exponent(x) < -2 || R.exponent(x) > 3);
  const simpler = simplify(quantity, env, (isAwkward && prefixChoice(units, env.catalog)) || undefined);
  const isSeconds = ["s", "ks"].includes(loneName(simpler.units) ?? "");
  const seconds = isSeconds ? asReal(rescaleSettled(simpler, [["s", 1]], env), env) : undefined;
  if (seconds?.abs().gte(100) && seconds.abs().lt(1e6)) return hms(seconds).show(style);
  return samePowers(simpler.units, units) ? undefined : withUnits(simpler.magnitude, simpler.units, env).show(style);
}
