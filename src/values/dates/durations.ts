/** Adding an amount of time to a moment. */
import * as R from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { type Powers, loneName, showPowers } from "../../units/powers.ts";
import { type Env, type Measured, withContext } from "../kind.ts";
import { asReal, real } from "../kinds/real.ts";
import { rescale } from "../units/rescale.ts";
import { checkDay, monthsLater } from "./calendar.ts";
import { type Moment, later, onDay } from "./moment.ts";

const OF_MONTHS = ["month", "yr", "decade", "century", "millennium"];
const OF_DAYS = ["day", "week", "fortnight"];

/** Enough for the nanoseconds in ten thousand years, and few enough to hide that a third of a day was rounded. */
const FINE = R.nearest(28);

export function toNanoseconds(seconds: R.Real): bigint {
  checkDay(seconds.toNumber() / 1e7);
  return R.toBigInt(R.roundToPlaces(R.shift(seconds, 9), 0, "nearest"));
}

/** Months and days are steps on the calendar that keep the time of day. Anything else is time that passes. */
export function shifted(
  moment: Moment,
  { magnitude, units: given }: Measured,
  sign: 1 | -1,
  env: Env,
): Moment | undefined {
  const size = asReal(magnitude, FINE);
  if (!size) return undefined;
  const units: Powers = given.length === 0 ? [["day", 1]] : given;
  if (showPowers(env.catalog.measure(units).dimension) !== "s")
    fail("units", `needs an amount of time, not ${showPowers(units)}`);
  const amountIn = (unit: string): R.Real => {
    const amount = rescale(
      { magnitude: real(sign < 0 ? size.neg() : size), units },
      [[unit, 1]],
      withContext(env, FINE),
    );
    return asReal(amount, FINE) ?? R.ZERO;
  };
  const name = loneName(units) ?? "";
  const isBuiltIn = given.length === 0 || env.catalog.lookUp(name)?.builtIn !== undefined;
  if (isBuiltIn && OF_MONTHS.includes(name)) {
    const months = amountIn("month");
    if (!months.isInt()) fail("domain", "months differ in length: give whole ones, or convert to day");
    return onDay(moment, monthsLater(moment.day, months.toNumber()), env);
  }
  const days = isBuiltIn && OF_DAYS.includes(name) ? amountIn("day") : undefined;
  return days?.isInt()
    ? onDay(moment, moment.day + days.toNumber(), env)
    : later(moment, toNanoseconds(amountIn("s")), env);
}
