/** Round dates and their labels. A date is its clock's reading in days since 1970, so zones play no part here. */
import { generate } from "../support/arrays.ts";
import { type Extent, type Tick, niceStep, sizeOf } from "./scale.ts";

const DAY = 86_400;
const MONTH = 30.436875;

/** The years 0 to 9999. */
const CALENDAR: Extent = { low: -719_528, high: 2_932_896 };

const SECONDS = [1, 2, 5, 15, 30];
const CLOCK_STEPS = [
  ...SECONDS,
  ...SECONDS.map((minutes) => 60 * minutes),
  ...[1, 2, 3, 6, 12, 24, 48, 96, 7 * 24, 14 * 24].map((hours) => 3600 * hours),
];

/** Steps are counted from 5 January 1970, so that weeks start on Mondays. */
const MONDAY = 4 * DAY;

const dateOf = (days: number): Date => new Date(Math.round(days * DAY) * 1000);

/** In ISO 8601, with a time unless it is midnight. */
export const dateLabel = (days: number): string =>
  dateOf(days)
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$/, "");

function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-6);
  return generate(Math.floor(high / step + 1e-6) - first + 1, (index) => (first + index) * step);
}

function byMonths(extent: Extent, rough: number): Tick[] {
  const step = [1, 2, 3, 6].find((months) => months >= rough) ?? 12 * Math.max(1, niceStep(rough / 12));
  const monthOf = (days: number): number => 12 * dateOf(days).getUTCFullYear() + dateOf(days).getUTCMonth();
  return multiples(monthOf(extent.low), monthOf(extent.high), step)
    .map((month) => new Date(0).setUTCFullYear(0, month) / 1000 / DAY)
    .filter((value) => value >= extent.low)
    .map((value) => ({ value, text: dateLabel(value).slice(0, step < 12 ? 7 : 4) }));
}

/** The first label has the date, and so has each at which a day begins. */
function byClock({ low, high }: Extent, step: number): Tick[] {
  return multiples(low * DAY - MONDAY, high * DAY - MONDAY, step).map((seconds, index) => {
    const value = (seconds + MONDAY) / DAY;
    const [date = "", time] = dateLabel(value).split("T");
    const clock = time?.slice(0, step < 60 ? 8 : 5);
    return { value, text: !clock ? date : index === 0 ? `${date} ${clock}` : clock };
  });
}

/** Undefined beyond the calendar. */
export function dateTicks(extent: Extent, most: number): Tick[] | undefined {
  if (extent.low < CALENDAR.low || extent.high > CALENDAR.high) return undefined;
  const rough = sizeOf(extent) / Math.max(2, most);
  const step = CLOCK_STEPS.find((seconds) => seconds >= rough * DAY);
  return step ? byClock(extent, step) : byMonths(extent, rough / MONTH);
}
