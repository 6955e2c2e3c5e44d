import * as R from "../../../numeric/arithmetic/real.ts";
import * as T from "../../../numeric/functions/trigonometry.ts";
import { at } from "../../../support/arrays.ts";
import { type UnitRule, withContext, withModes } from "../../../values/kind.ts";
import { errorForm } from "../../../values/kinds/error-form.ts";
import { hms, hmsFromDegrees, hmsToAngle } from "../../../values/kinds/hms.ts";
import { interval } from "../../../values/kinds/interval.ts";
import { modulo } from "../../../values/kinds/modulo.ts";
import * as Units from "../../../values/unit-rules.ts";
import { angleIn } from "../../../values/units/angles.ts";
import { taking, unary } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { EXTENDED, REAL, WHOLE } from "../../parameters.ts";

/** With its units, a time or an angle means the same in any angle mode. */
const hoursOrDegrees: UnitRule = (args, env) => {
  const quantity = at(args, 0);
  const isTime = env.catalog.standard(quantity.units).length > 0;
  if (!isTime && !angleIn(quantity.units, env)) return Units.dimensionless(args, env);
  const magnitude = Units.convert(quantity, [[isTime ? "hr" : "deg", 1]], withContext(env, R.guarded(env)));
  return { args: [magnitude], units: [], env: withModes(env, { angle: "deg" }) };
};

export const FORMS: Topic = {
  title: "Forms and intervals",
  operations: [
    operation({
      word: "tohms",
      inverse: "fromhms",
      summary: "Convert a time, an angle, or hours in degree mode, to hours, minutes and seconds",
      examples: [
        ["deg 1.5 tohms", "1h30m0s"],
        ["100_min tohms", "1h40m0s"],
      ],
      units: hoursOrDegrees,
      run: unary({
        real: (x, env) => hmsFromDegrees(env.modes.angle === "rad" ? T.toDegrees(x, R.guarded(env)) : x, env),
        hms,
      }),
    }),
    operation({
      word: "fromhms",
      inverse: "tohms",
      summary: "Convert hours, minutes and seconds to a number in the angle mode",
      examples: [["deg 1h30m0s fromhms", "1.5"]],
      run: unary({ real: (x) => x, hms: hmsToAngle }),
    }),
    operation({
      word: "plusminus",
      summary: "Make an error form: a value with an uncertainty",
      effect: "x sigma → x+/-sigma",
      examples: [["10 3 plusminus 20+/-4 +", "30+/-5"]],
      units: Units.offset,
      run: taking([REAL, REAL], ([mean, sigma]) => errorForm(mean, sigma)),
    }),
    operation({
      word: "interval",
      summary: "Make an interval",
      effect: "low high → low..high",
      examples: [["1 4 interval sqrt", "1..2"]],
      units: Units.common,
      run: taking([EXTENDED, EXTENDED], ([low, high]) => interval(low, high)),
    }),
    operation({
      word: "modulo",
      summary: "Make a modulo form, for modular arithmetic",
      effect: "n m → n mod m",
      examples: [["10 7 modulo 5 *", "1mod7"]],
      run: taking([WHOLE, WHOLE], ([n, modulus]) => modulo(n, modulus)),
    }),
  ],
};
