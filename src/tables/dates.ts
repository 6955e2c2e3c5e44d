/** Dates as people write them, turned into ISO 8601 for the calculator to read as its own literals. */
import { fail } from "../support/errors.ts";
import { plainPunctuation, quoted } from "../support/text.ts";

export type DateOrder = "dmy" | "mdy";

/** What a date means if days come first, and if months do. `Dec 21, 2026` means the same twice, and `31.02.2026` nothing. */
export interface DateSpelling extends Readonly<Record<DateOrder, string | undefined>> {
  readonly text: string;
  /** The order to take when no other date settles it. */
  readonly usual?: DateOrder;
  readonly shortYear?: boolean;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)(?:day|s|sday|nesday|rs|rsday|urday)?\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?: ?([ap])\.?m\.?)?(?: ?(Z|UTC|GMT)? ?([-+]\d\d(?::?\d\d)?)?(?: UTC)?)(\[[\w/+-]+\])?(?=$| \d{4}$)/i;

const twoDigits = (number: number | string): string => String(number).padStart(2, "0");

function isoDay(year: string, month: number, day: number): string | undefined {
  const leap = Number(year) % 4 === 0 && (Number(year) % 100 !== 0 || Number(year) % 400 === 0);
  const length = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year.length === 4 && day >= 1 && day <= length ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

function isoTime([, hours, minutes, seconds, half, utc, offset, zone = ""]: RegExpExecArray): string | undefined {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || parseInt(seconds ?? "0") > 59) return undefined;
  const shift = offset ? `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : "00"}` : utc ? "Z" : "";
  return `T${twoDigits(hour)}:${minutes}${seconds ? `:${seconds.replace(",", ".")}` : ""}${shift}${zone}`;
}

function spellDay(text: string): Omit<DateSpelling, "text"> | undefined {
  const certain = (year = "", month: number, day = ""): Omit<DateSpelling, "text"> => {
    const iso = isoDay(year, month, Number(day));
    return { dmy: iso, mdy: iso, shortYear: year.length < 4 };
  };
  const yearFirst = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|年(\d\d?)月(\d\d?)日)$/.exec(text);
  if (yearFirst) return certain(yearFirst[1], Number(yearFirst[3] ?? yearFirst[5]), yearFirst[4] ?? yearFirst[6]);

  const [, first, separator, second, year] = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year) {
    const [dmy, mdy] = [isoDay(year, Number(second), Number(first)), isoDay(year, Number(first), Number(second))];
    return { dmy, mdy, usual: separator?.startsWith(".") ? "dmy" : undefined, shortYear: year.length < 4 };
  }

  const named =
    /^(?<day>\d\d?)(?:\.|st|nd|rd|th)?(?: of)?[- /]?(?<month>[a-z]{3,})\.?,?[- /]?(?<year>\d{4}|\d\d)$/i.exec(text) ??
    /^(?<month>[a-z]{3,})\.?[- /](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(?<year>\d{4}|\d\d)$/i.exec(text) ??
    /^(?<year>\d{4})[- /](?<month>[a-z]{3,})[- /](?<day>\d\d?)$/i.exec(text);
  const month = MONTHS.findIndex((name) => name.startsWith(named?.groups?.month?.toLowerCase() ?? "?")) + 1;
  return month > 0 ? certain(named?.groups?.year, month, named?.groups?.day) : undefined;
}

/** Undefined if the text does not have the shape of a date. */
export function spellDate(text: string): DateSpelling | undefined {
  if (text.length < 6 || text.length > 80 || !/\d/.test(text)) return undefined;
  const plain = plainPunctuation(text.normalize("NFKC"))
    .replace(/^=?"(.*)"$|^'(.*)$/, "$1$2")
    .replace(/\s+/g, " ")
    .replace(WEEKDAY, "");
  const time = TIME.exec(plain);
  const day = spellDay(time ? plain.replace(TIME, "") : plain);
  if (!day) return undefined;
  const clock = time ? isoTime(time) : "";
  const withTime = (iso?: string): string | undefined => (iso && clock !== undefined ? iso + clock : undefined);
  return { ...day, text, dmy: withTime(day.dmy), mdy: withTime(day.mdy) };
}

const ORDER_NAMES = { dmy: "the day first", mdy: "the month first" } as const;

export interface DateReading {
  readonly order?: DateOrder;
  /** What to put before a message about the date at this index. */
  readonly place?: (index: number) => string;
  /** How to settle an ambiguous date, given its two readings. */
  readonly advice: (dmy: string, mdy: string) => string;
}

/** The dates of one column, in which one such as 21/04/2026 settles the order of all. */
export function readDates(dates: readonly DateSpelling[], { order, place, advice }: DateReading): string[] {
  const subject = (index: number): string => `${place?.(index) ?? ""}${quoted(dates[index]?.text ?? "")}`;
  const dayFirst = dates.findIndex(({ dmy, mdy }) => dmy && !mdy);
  const monthFirst = dates.findIndex(({ dmy, mdy }) => mdy && !dmy);
  if (!order && dayFirst >= 0 && monthFirst >= 0) {
    const conflict = `${subject(dayFirst)} has ${ORDER_NAMES.dmy}, but ${subject(monthFirst)} has ${ORDER_NAMES.mdy}`;
    fail("file", `${conflict}; write them all one way`);
  }
  const settled = order ?? (dayFirst >= 0 ? "dmy" : monthFirst >= 0 ? "mdy" : undefined);
  return dates.map(({ dmy, mdy, usual, shortYear }, index) => {
    if (shortYear) fail("file", `${subject(index)} is ambiguous; write its year with four digits`);
    if (!dmy && !mdy) fail("file", `${subject(index)} is no date of the calendar`);
    const chosen = settled ?? usual;
    if (!chosen && dmy && mdy && dmy !== mdy) fail("file", `${subject(index)} is ambiguous; ${advice(dmy, mdy)}`);
    return (
      (chosen === "mdy" ? mdy : dmy) ??
      fail("file", `${subject(index)} is no date with ${ORDER_NAMES[chosen ?? "dmy"]}`)
    );
  });
}
