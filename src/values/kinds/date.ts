import * as R from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { wrap } from "../../support/width.ts";
import { mapCells } from "../cells/cellwise.ts";
import { describeDay, weekdayName, yearMonthDay } from "../dates/calendar.ts";
import { shifted } from "../dates/durations.ts";
import { readMoment, restoreMoment, showMoment } from "../dates/iso.ts";
import { type Moment, atInstant, compareMoments, elapsed, instantOf } from "../dates/moment.ts";
import { type Env, type Kind, call, onBoth } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Abilities, type Json, Value } from "../value.ts";
import { measuredBeside } from "./hms.ts";
import { sheetOf } from "./matrix.ts";
import { withUnits } from "./quantity.ts";
import { real } from "./real.ts";

const DAY = 86_400e9;

/** A day of the calendar, or a time on one. */
export class DateValue extends Value<Moment> {
  get kind(): string {
    return "date";
  }

  get abilities(): Abilities {
    return { formula: true, cell: true, atom: true };
  }

  get noun(): string {
    return this.value.time ? "a date and time" : "a date";
  }

  show(): string {
    return showMoment(this.value);
  }

  /** Bare, it would be a subtraction. */
  override inFormula(): string {
    return `<${this.show()}>`;
  }

  override inspect(_style: Style, width: number): string[] {
    const lines = this.show().split(/T(?=\d\d:)|(?=\[)/);
    return [...lines, ...describeDay(this.value.day)].flatMap((line) => wrap(line, width));
  }

  override hint(): string {
    return weekdayName(this.value.day);
  }

  /** Days since 1970 began, by the local clock, so that times in different zones keep their order. */
  override position(): number {
    const isZoned = this.value.time && this.value.time.zone.type !== "local";
    const { day, time } = isZoned ? atInstant(instantOf(this.value), { type: "local" }) : this.value;
    return day + (time?.clock ?? 0) / DAY;
  }

  override parts(): Value[] {
    const { day, time } = this.value;
    const clock = time
      ? [Math.floor(time.clock / 3600e9), Math.floor(time.clock / 60e9) % 60, (time.clock % 60e9) / 1e9]
      : [];
    return [...yearMonthDay(day), ...clock].map((part) => real(R.of(part)));
  }

  /** A time is a list, because reading it as a literal could fail in another zone. */
  override save(): string | Json[] {
    const { time } = this.value;
    return time ? [this.kind, this.show(), time.zone.type === "local"] : this.show();
  }

  fields(): Record<string, Json> {
    return { value: this.show() };
  }
}

export const date = (moment: Moment): DateValue => new DateValue(moment);
export const asMoment = (value: Value): Moment | undefined => (value instanceof DateValue ? value.value : undefined);

function moved(start: Value, by: Value, sign: 1 | -1, env: Env): Value | undefined {
  const from = asMoment(start);
  // Units around a matrix keep it from mapping itself.
  if (from && sheetOf(by, env))
    return mapCells([by], env, ([cell = by]) => call(sign > 0 ? "add" : "sub", [start, cell], env));
  const to = from && shifted(from, measuredBeside(by, [["s", 1]], env), sign, env);
  return to && date(to);
}

const daysBetween = onBoth(asMoment, (to, from, env) =>
  withUnits(real(R.ratio(elapsed(from, to), BigInt(DAY), env)), [["day", 1]], env),
);

const LITERAL = /^<(\d{4}-[^<>]*)>$|^\d{4}-\d\d?-\d/;

export const dateKind: Kind<Moment> = {
  read(text, env) {
    const match = LITERAL.exec(text);
    return match ? date(readMoment(match[1] ?? text, env)) : undefined;
  },
  pattern: String.raw`<\d{4}-\d\d?-\d\d?(?:[T[][^<>\s]*)?>`,
  load: ([text, isLocal]) =>
    date(restoreMoment(typeof text === "string" ? text : fail("file", "a saved date is damaged"), isLocal === true)),
  from: asMoment,
  compare: onBoth(asMoment, compareMoments),
  arithmetic: {
    add: (a, b, env) => moved(a, b, 1, env) ?? moved(b, a, 1, env),
    sub: (a, b, env) => daysBetween(a, b, env) ?? moved(a, b, -1, env),
  },
};
