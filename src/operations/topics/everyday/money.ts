import * as R from "../../../numeric/arithmetic/real.ts";
import type { Real } from "../../../numeric/arithmetic/real.ts";
import { annuityRates } from "../../../numeric/finance/annuity-rate.ts";
import * as Annuity from "../../../numeric/finance/annuity.ts";
import { doubleDeclining, straightLine, sumOfYears } from "../../../numeric/finance/depreciation.ts";
import { ratesOfReturn } from "../../../numeric/finance/returns.ts";
import type { Matrix } from "../../../numeric/linear/matrix.ts";
import { at } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import { checkLimit } from "../../../support/limits.ts";
import { NONE } from "../../../units/powers.ts";
import { formatReal } from "../../../values/format-real.ts";
import { type Env, type UnitRule, withContext } from "../../../values/kind.ts";
import { asReal } from "../../../values/kinds/real.ts";
import { DEFAULT_MODES, styleFor } from "../../../values/modes.ts";
import * as Units from "../../../values/unit-rules.ts";
import { setting, taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { MATRIX, type Parameter, REAL, count } from "../../parameters.ts";

const FLOWS: Parameter<readonly Real[]> = {
  needs: "a vector of real cash flows",
  kinds: ["matrix"],
  from(value, env) {
    const m = MATRIX.from(value, env);
    return m && !m.im && (m.rows === 1 || m.columns === 1) ? m.re : undefined;
  },
};

/** The arguments at these places are amounts, in a currency of the user's own or none. A bare zero suits any. */
function amountsAt(places: readonly number[], result: "amount" | "number" = "amount"): UnitRule {
  return (args, env) => {
    const units = places.map((place) => at(args, place).units).findLast((some) => some.length > 0) ?? NONE;
    const wide = withContext(env, R.guarded(env));
    const plain = args.map((arg, place) => {
      if (!places.includes(place)) return at(Units.dimensionless([arg], env).args, 0);
      return asReal(arg.magnitude, env)?.isZero() ? arg.magnitude : Units.convert(arg, units, wide);
    });
    return { args: plain, units: result === "amount" ? units : NONE };
  };
}

function nearestZero([rate, ...others]: readonly Real[], env: Env): Real {
  if (!rate) fail("domain", "no rate balances these amounts: money paid out is negative, and money received positive");
  if (others.length > 0) {
    const brief = styleFor({ ...DEFAULT_MODES, precision: 6 }, "words");
    const listed = others.slice(0, 3).map((other) => formatReal(other, brief));
    env.note("several-rates", `this is the rate nearest zero; the amounts also balance at ${listed.join(", ")}`);
  }
  return rate;
}

const RATE: Parameter<Real> = {
  needs: "a real rate",
  from(value, env) {
    const rate = asReal(value, env);
    if (rate?.gt(1)) env.note("large-rate", "the rate is a fraction for one period: 6% a year is 0.06 12 / a month");
    return rate;
  },
};

export const MONEY: Topic = {
  title: "Money",
  operations: [
    operation({
      word: "pmt",
      summary: "Payment for each period of a loan or a savings plan; money paid out is negative",
      keywords: "loan, mortgage, monthly payment, instalment, annuity, tvm",
      effect: "rate n pv fv → pmt",
      examples: [["0.1 2 2100 0 pmt", "-1210"]],
      units: amountsAt([2, 3]),
      run: taking([RATE, REAL, REAL, REAL], ([rate, n, pv, fv], env) =>
        Annuity.payment({ rate, n, pv, fv, begin: env.modes.payBegin }, env),
      ),
    }),
    operation({
      word: "pv",
      summary: "Present value of payments and of a final amount",
      keywords: "borrow, discount, annuity, tvm",
      effect: "rate n pmt fv → pv",
      examples: [["0.1 2 -1210 0 pv", "2100"]],
      units: amountsAt([2, 3]),
      run: taking([RATE, REAL, REAL, REAL], ([rate, n, pmt, fv], env) =>
        Annuity.presentValue({ rate, n, pmt, fv, begin: env.modes.payBegin }, env),
      ),
    }),
    operation({
      word: "fv",
      summary: "Future value of payments and of a starting amount",
      keywords: "compound interest, savings, loan balance, annuity, tvm",
      effect: "rate n pmt pv → fv",
      examples: [["0.05 2 0 -1000 fv", "1102.5"]],
      units: amountsAt([2, 3]),
      run: taking([RATE, REAL, REAL, REAL], ([rate, n, pmt, pv], env) =>
        Annuity.futureValue({ rate, n, pmt, pv, begin: env.modes.payBegin }, env),
      ),
    }),
    operation({
      word: "nper",
      summary: "Number of periods to pay off a loan or reach a savings goal",
      keywords: "term, payoff, tvm",
      effect: "rate pmt pv fv → n",
      examples: [["0.1 -1210 2100 0 nper", "2"]],
      units: amountsAt([1, 2, 3], "number"),
      run: taking([RATE, REAL, REAL, REAL], ([rate, pmt, pv, fv], env) => {
        const n = Annuity.periods({ rate, pmt, pv, fv, begin: env.modes.payBegin }, env);
        if (R.isNegative(n)) env.note("negative-periods", "that time is in the past; money paid out must be negative");
        return n;
      }),
    }),
    operation({
      word: "rate",
      summary: "Interest rate for one period of a loan or a savings plan",
      keywords: "apr, yield, cagr, growth rate, tvm",
      effect: "n pmt pv fv → rate",
      examples: [["2 -1210 2100 0 rate", "0.1"]],
      units: amountsAt([1, 2, 3], "number"),
      run: taking([REAL, REAL, REAL, REAL], ([n, pmt, pv, fv], env) =>
        nearestZero(annuityRates({ n, pmt, pv, fv, begin: env.modes.payBegin }, env), env),
      ),
    }),
    operation({
      word: "paybegin",
      inverse: "payend",
      summary: "Payments fall at the start of each period",
      keywords: "annuity due, in advance, lease",
      examples: [["paybegin 0.1 2 2100 0 pmt", "-1100"]],
      run: setting({ payBegin: true }),
    }),
    operation({
      word: "payend",
      inverse: "paybegin",
      summary: "Payments fall at the end of each period",
      keywords: "ordinary annuity, in arrears",
      examples: [["paybegin payend 0.1 2 2100 0 pmt", "-1210"]],
      run: setting({ payBegin: false }),
    }),
    operation({
      word: "npv",
      summary: "Net present value of cash flows; the first is at time 0",
      keywords: "discounted cash flow, dcf, investment",
      effect: "rate flows → npv",
      examples: [["0.1 [-100, 55, 121] npv", "50"]],
      units: amountsAt([1]),
      run: taking([RATE, FLOWS], ([rate, flows], env) => Annuity.netPresentValue(rate, flows, env)),
    }),
    operation({
      word: "irr",
      summary: "Internal rate of return of cash flows",
      keywords: "yield, investment",
      effect: "flows → rate",
      examples: [["[-100, 10, 110] irr", "0.1"]],
      units: amountsAt([0], "number"),
      run: taking([FLOWS], ([flows], env) => nearestZero(ratesOfReturn(flows, env), env)),
    }),
    operation({
      word: "amort",
      summary: "Amortization table of a loan: period, payment, interest, principal and balance",
      keywords: "mortgage, repayment schedule, amortisation",
      effect: "rate n pv → table",
      examples: [["0.1 2 2100 amort", "[[ 1, -1210, -210, -1000, 1100 ][ 2, -1210, -110, -1100, 0 ]]"]],
      run: taking([RATE, count(1), REAL], ([rate, rows, pv], env): Matrix => {
        checkLimit("matrixCells", 5 * rows);
        return { rows, columns: 5, re: Annuity.amortization(rate, rows, pv, env.modes.payBegin, env).flat() };
      }),
    }),
    operation({
      word: "sln",
      summary: "Straight-line depreciation for one period",
      effect: "cost salvage life → depreciation",
      examples: [["11000 1000 5 sln", "2000"]],
      units: amountsAt([0, 1]),
      run: taking([REAL, REAL, REAL], (args, env) => straightLine(...args, env)),
    }),
    operation({
      word: "syd",
      summary: "Depreciation in a period, by the sum of the years' digits",
      effect: "cost salvage life period → depreciation",
      examples: [["11000 1000 4 1 syd", "4000"]],
      units: amountsAt([0, 1]),
      run: taking([REAL, REAL, REAL, REAL], (args, env) => sumOfYears(...args, env)),
    }),
    operation({
      word: "ddb",
      summary: "Depreciation in a period, by the double declining balance",
      effect: "cost salvage life period → depreciation",
      examples: [["1000 100 10 2 ddb", "160"]],
      units: amountsAt([0, 1]),
      run: taking([REAL, REAL, REAL, REAL], (args, env) => doubleDeclining(...args, env)),
    }),
  ],
};
