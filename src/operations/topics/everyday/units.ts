import * as R from "../../../numeric/arithmetic/real.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import type { Powers } from "../../../units/powers.ts";
import { type Env, withContext } from "../../../values/kind.ts";
import { measuredBeside } from "../../../values/kinds/hms.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import { measured, standardize, withUnits } from "../../../values/kinds/quantity.ts";
import { real } from "../../../values/kinds/real.ts";
import * as Units from "../../../values/unit-rules.ts";
import { fromDecibels, toDecibels } from "../../../values/units/levels.ts";
import { simplify } from "../../../values/units/simplify.ts";
import { splitInto } from "../../../values/units/split.ts";
import { noteSurprises } from "../../../values/units/surprises.ts";
import type { Value } from "../../../values/value.ts";
import { setting, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { MEASURED, MEASURED_IN_BULK, type Parameter, SINGLE, VECTOR } from "../../parameters.ts";

const DECIBELS: Powers = [["dB", 1]];

/** Like `MEASURED`, for a word to which an h-m-s form has units too. */
const AMOUNT: Parameter<Value> = { ...SINGLE, kinds: MEASURED.kinds, dense: true };

function converted(value: Value, units: Powers, env: Env): Value {
  const quantity = units.length === 0 ? measured(value) : measuredBeside(value, units, env);
  const magnitude = Units.convert(quantity, units, env);
  noteSurprises(quantity, units, env);
  return withUnits(magnitude, units, env);
}

export const UNITS: Topic = {
  title: "Units",
  operations: [
    operation({
      name: "function_convert_units",
      word: "uconvert",
      summary: "Convert to other units: those of level 1",
      keywords: "convert, convert units, conversion, unit conversion",
      effect: "x unit → x in that unit",
      examples: [
        ["1_mi 1_km uconvert", "1.609344_km"],
        ["100_degC 1_degF uconvert", "212_degF"],
        ["100_mW 1_dBm uconvert", "20_dBm"],
      ],
      run: taking([AMOUNT, MEASURED_IN_BULK], ([value, { units }], env) => converted(value, units, env)),
    }),
    operation({
      name: "function_standardize_units",
      word: "ustand",
      summary: "Convert to SI base units",
      examples: [["1_N ustand", "1_kg*m*s^-2"]],
      run: taking([MEASURED_IN_BULK], ([quantity], env) => {
        const result = standardize(quantity, env);
        noteSurprises(quantity, env.catalog.standard(quantity.units), env);
        return result;
      }),
    }),
    operation({
      word: "usimplify",
      summary: "Simplify the units: cancel those alike, or take the named SI unit",
      keywords: "cancel units, tidy units, best prefix",
      examples: [
        ["12_V 4_kOhm / usimplify", "3_mA"],
        ["15_km/h 30_min * usimplify", "7.5_km"],
      ],
      run: taking([MEASURED], ([quantity], env) => {
        const { magnitude, units } = simplify(quantity, env);
        noteSurprises(quantity, units, env);
        return withUnits(magnitude, units, env);
      }),
    }),
    operation({
      word: "autounits",
      inverse: "noautounits",
      summary: "Simplify the units after every product and quotient",
      examples: [["autounits 2_A 3_V *", "6_W"]],
      run: setting({ autoUnits: true }),
    }),
    operation({
      word: "noautounits",
      inverse: "autounits",
      summary: "Leave the units of products and quotients as they come",
      examples: [["autounits noautounits 2_A 3_V *", "6_A*V"]],
      run: setting({ autoUnits: false }),
    }),
    operation({
      name: "function_unit_value",
      word: "uvalue",
      summary: "Drop the units, keeping the number",
      examples: [["5_kg uvalue", "5"]],
      run: taking([MEASURED_IN_BULK], ([quantity]) => quantity.magnitude),
    }),
    operation({
      word: "uextract",
      summary: "Drop the number, keeping the units",
      effect: "x → 1_unit",
      examples: [["5_kg uextract", "1_kg"]],
      run: taking([MEASURED], ([{ units }], env) => withUnits(real(R.ONE), units, env)),
    }),
    operation({
      word: "usplit",
      summary: "Split into mixed units: whole ones of each, and the rest in the smallest",
      keywords: "feet and inches, pounds and ounces, days hours minutes",
      effect: "x [units] → [parts]",
      examples: [["100_oz [1_lb, 1_oz] usplit", "[[ 6_lb, 4_oz ]]"]],
      run: taking([AMOUNT, VECTOR], ([value, { cells, columns }], env) => {
        const targets = cells.map((cell) => measured(cell).units);
        const quantity = measuredBeside(value, targets[0] ?? fail("shape", "needs units to split into"), env);
        for (const units of [quantity.units, ...targets]) Units.unitsOfAmount({ ...quantity, units }, env);
        return matrixOf(splitInto(quantity, targets, env), columns, env);
      }),
    }),
    operation({
      word: "todb",
      inverse: "fromdb",
      summary: "A ratio of powers in decibels",
      keywords: "gain, attenuation, dB",
      effect: "x → 10 log10(x) dB",
      examples: [["1000 todb", "30_dB"]],
      run: taking([MEASURED], (args, env) =>
        withUnits(toDecibels(at(Units.dimensionless(args, env).args, 0), 10, env), DECIBELS, env),
      ),
    }),
    operation({
      word: "fromdb",
      inverse: "todb",
      summary: "Decibels as a ratio of powers",
      keywords: "gain, attenuation, dB",
      effect: "x → 10^(x / 10 dB)",
      examples: [["-20_dB fromdb", "0.01"]],
      run: taking([MEASURED], ([gain], env) => {
        const wide = withContext(env, R.guarded(env));
        return fromDecibels(gain.units.length === 0 ? gain.magnitude : Units.convert(gain, DECIBELS, wide), 10, env);
      }),
    }),
  ],
};
