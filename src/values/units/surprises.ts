/** Notes on conversions that are right, and often not what was meant. */
import { turnsAsCycles } from "../../units/measure.ts";
import { type Powers, loneName, powerOf, showPowers } from "../../units/powers.ts";
import { TEMPERATURE_SCALES } from "../../units/scales.ts";
import type { Env, Measured } from "../kind.ts";
import { asReal } from "../kinds/real.ts";
import { rescale } from "./rescale.ts";

/** Colder than any weather, and more than most differences of temperature. */
const COLD_KELVINS = 150;

function noteCold(quantity: Measured, to: Powers, env: Env): void {
  const scale = TEMPERATURE_SCALES.get(loneName(to) ?? "");
  if (!scale || TEMPERATURE_SCALES.has(loneName(quantity.units) ?? "")) return;
  if (asReal(rescale(quantity, [["K", 1]], env), env)?.lt(COLD_KELVINS)) {
    env.note("cold-reading", `taken as a temperature; for a difference, convert to ${scale.delta}`);
  }
}

/** A rate that gains or loses its angle does so at one radian to a cycle, unless it is between turns and hertz. */
function noteRadians(from: Powers, to: Powers, env: Env): void {
  const [source, target] = [env.catalog.measure(from), env.catalog.measure(to)];
  if (!/^s(\^-1)?$/.test(showPowers(source.dimension)) || turnsAsCycles(source, target) !== 0) return;
  const [angular, other] = powerOf(source.marks, "rad") === 0 ? [target, source] : [source, target];
  if (powerOf(angular.marks, "rad") === 0 || powerOf(other.marks, "rad") !== 0) return;
  if (powerOf(other.marks, "Hz") !== 0) {
    env.note("radian-cycle", "a radian counts as 1 here; for 2π to a cycle, convert by way of rps");
  } else if (powerOf(angular.marks, "turn") !== 0) {
    env.note("radian-cycle", "a turn counts as 2π here; to count turns, convert by way of Hz");
  }
}

export function noteSurprises(quantity: Measured, to: Powers, env: Env): void {
  noteCold(quantity, to, env);
  noteRadians(quantity.units, to, env);
}
