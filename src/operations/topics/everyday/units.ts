import { standardize, withUnits } from "../../../values/kinds/quantity.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { MEASURED } from "../../parameters.ts";

export const UNITS: Topic = {
  title: "Units",
  operations: [
    operation({
      name: "function_convert_units",
      word: "uconvert",
      summary: "Convert to other units: those of level 1",
      effect: "x unit → x in that unit",
      examples: [
        ["1_mi 1_km uconvert", "1.609344_km"],
        ["100_degC 1_degF uconvert", "212_degF"],
      ],
      run: taking([MEASURED, MEASURED], ([quantity, { units }], env) =>
        withUnits(Units.convert(quantity, units, env), units, env),
      ),
    }),
    operation({
      name: "function_standardize_units",
      word: "ustand",
      summary: "Convert to SI base units",
      examples: [["1_N ustand", "1_kg*m*s^-2"]],
      run: taking([MEASURED], ([quantity], env) => standardize(quantity, env)),
    }),
    operation({
      name: "function_unit_value",
      word: "uvalue",
      summary: "Drop the units, keeping the number",
      examples: [["5_kg uvalue", "5"]],
      run: taking([MEASURED], ([quantity]) => quantity.magnitude),
    }),
  ],
};
