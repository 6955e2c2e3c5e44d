import * as R from "../../../numeric/arithmetic/real.ts";
import { fail } from "../../../support/errors.ts";
import * as Calendar from "../../../values/dates/calendar.ts";
import { toNanoseconds } from "../../../values/dates/durations.ts";
import { type Moment, atInstant, instantOf, now, onDay } from "../../../values/dates/moment.ts";
import { readZone } from "../../../values/dates/zones.ts";
import { type UnitRule, withContext } from "../../../values/kind.ts";
import { asMoment, date } from "../../../values/kinds/date.ts";
import * as Units from "../../../values/unit-rules.ts";
import { taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { type Parameter, REAL, TEXT, count } from "../../parameters.ts";

const DATE: Parameter<Moment> = { needs: "a date", from: asMoment };
const STEPS = count(Number.MIN_SAFE_INTEGER);

/** Unix time is a bare number of seconds, but `1e12_ms` is clear too. */
const inSeconds: UnitRule = (args, env) => ({
  args: args.map((arg) => Units.convert(arg, [["s", 1]], withContext(env, R.guarded(env)))),
  units: [],
});

const ofDay = (measure: (day: number) => number): Calculation => taking([DATE], ([{ day }]) => R.of(measure(day)));

const stepping = (step: (day: number, count: number) => number): Calculation =>
  taking([DATE, STEPS], ([moment, steps], env) => date(onDay(moment, step(moment.day, steps), env)));

export const DATES: Topic = {
  title: "Dates and times",
  operations: [
    operation({
      word: "today",
      summary: "Today's date; subtract two dates for the days between",
      keywords: "current date, age, days until",
      examples: [["today 2000-01-01 >", "1"]],
      random: true,
      run: taking([], () => date({ day: now().day })),
    }),
    operation({
      word: "now",
      summary: "The local date and time, to the second",
      keywords: "current time, clock",
      examples: [["today now <=", "1"]],
      random: true,
      run: taking([], () => date(now())),
    }),
    operation({
      word: "todate",
      summary: "Make a date; unpack takes one apart",
      effect: "year month day → date",
      examples: [["2026 12 21 todate", "2026-12-21"]],
      run: taking([count(1, 9999), STEPS, STEPS], (parts) => date({ day: Calendar.dayNumber(...parts) })),
    }),
    operation({
      word: "weekday",
      summary: "Day of the week: Monday is 1 and Sunday 7",
      effect: "date → 1 to 7",
      examples: [["2026-12-25 weekday", "5"]],
      run: ofDay(Calendar.weekday),
    }),
    operation({
      word: "isoweek",
      summary: "Week number of ISO 8601: week 1 has the year's first Thursday",
      keywords: "calendar week, week of the year",
      effect: "date → 1 to 53",
      examples: [["2027-01-01 isoweek", "53"]],
      run: ofDay(Calendar.isoWeek),
    }),
    operation({
      word: "yearday",
      summary: "Day of the year: January 1 is 1",
      keywords: "ordinal date",
      effect: "date → 1 to 366",
      examples: [["2026-02-01 yearday", "32"]],
      run: ofDay(Calendar.yearDay),
    }),
    operation({
      word: "addmonths",
      summary: "Add months to a date, stopping at the end of a shorter month",
      keywords: "add years, anniversary, edate",
      effect: "date n → date",
      examples: [["2026-01-31 1 addmonths", "2026-02-28"]],
      run: stepping(Calendar.monthsLater),
    }),
    operation({
      word: "workdays",
      summary: "Count the Mondays to Fridays between two dates, leaving out the last",
      keywords: "days between, business days, working days, networkdays",
      effect: "from to → n",
      examples: [["2026-12-21 2027-01-04 workdays", "10"]],
      run: taking([DATE, DATE], ([from, to]) => R.of(Calendar.workdaysBetween(from.day, to.day))),
    }),
    operation({
      word: "addworkdays",
      summary: "Add working days to a date, skipping weekends",
      keywords: "business days, deadline, due date",
      effect: "date n → date",
      examples: [["2026-12-18 1 addworkdays", "2026-12-21"]],
      run: stepping(Calendar.workdaysLater),
    }),
    operation({
      word: "tounix",
      inverse: "fromunix",
      summary: "A time as Unix time: seconds since 1970 began in UTC",
      keywords: "timestamp, epoch",
      effect: "time → seconds",
      examples: [["1970-01-02T00:00Z tounix", "86400"]],
      run: taking([DATE], ([moment]) => R.fromScaled(instantOf(moment), -9)),
    }),
    operation({
      word: "fromunix",
      inverse: "tounix",
      summary: "Unix time as a time in UTC",
      keywords: "timestamp, epoch",
      effect: "seconds → time",
      examples: [["1e9 fromunix", "2001-09-09T01:46:40Z"]],
      units: inSeconds,
      run: taking([REAL], ([seconds]) => {
        if (seconds.gte(3e11) && seconds.lt(3e13)) fail("domain", "too late for seconds; write milliseconds with _ms");
        return date(atInstant(toNanoseconds(seconds), { type: "utc" }));
      }),
    }),
    operation({
      word: "tozone",
      summary: 'The same moment in another time zone: a name, an offset, "Z" or "local"',
      keywords: "timezone, utc, gmt, daylight saving, world clock",
      effect: "time zone → time",
      examples: [['2026-12-21T14:30Z "Asia/Tokyo" tozone', "2026-12-21T23:30:00+09:00[Asia/Tokyo]"]],
      run: taking([DATE, TEXT], ([moment, zone]) => date(atInstant(instantOf(moment), readZone(zone)))),
    }),
  ],
};
