/** The Gregorian calendar. A day is its number, counted from 1970-01-01. */
import { fail } from "../../support/errors.ts";
import { temporal } from "./temporal.ts";

const DAY = 86_400_000;
const [FIRST, LAST] = [-719_162, 2_932_896];
const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export function checkDay(day: number): number {
  return day >= FIRST && day <= LAST ? day : fail("domain", "dates run from the year 1 to 9999");
}

/** `Date.UTC` would take the year 26 for 1926. */
const rolledOver = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day) / DAY;

export function dayNumber(year: number, month: number, day: number): number {
  if (month < 1 || month > 12) fail("domain", `there is no month ${month}`);
  const first = checkDay(rolledOver(year, month, 1));
  const length = rolledOver(year, month + 1, 1) - first;
  if (day < 1 || day > length) fail("domain", `${isoDay(first).slice(0, 7)} has days 1 to ${length}`);
  return first + day - 1;
}

export const isoDay = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);

export function yearMonthDay(day: number): [year: number, month: number, day: number] {
  const date = new Date(day * DAY);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

/** Monday is 1. Day 0 was a Thursday. */
export const weekday = (day: number): number => ((((day + 3) % 7) + 7) % 7) + 1;
export const weekdayName = (day: number): string => WEEKDAYS[weekday(day) - 1] ?? "";
export const yearDay = (day: number): number => day - rolledOver(yearMonthDay(day)[0], 1, 0);

/** A week belongs to the year of its Thursday. */
export const isoWeek = (day: number): number => Math.ceil(yearDay(day - weekday(day) + 4) / 7);

/** The 31st becomes the last day of a shorter month. */
export function monthsLater(day: number, months: number): number {
  checkDay(day + 28 * months);
  const later = temporal().PlainDate.from(isoDay(day)).add({ months });
  return dayNumber(later.year, later.month, later.day);
}

/** How many workdays come before this day, from the Monday before day 0. */
const workdaysBefore = (day: number): number => 5 * Math.floor((day + 3) / 7) + Math.min(weekday(day) - 1, 5);

export const workdaysBetween = (from: number, to: number): number => workdaysBefore(to) - workdaysBefore(from);

/** From a weekend, one workday on is Monday and one back is Friday. */
export function workdaysLater(day: number, count: number): number {
  if (count === 0) return day;
  const wanted = workdaysBefore(day) + count - (count > 0 && weekday(day) > 5 ? 1 : 0);
  return checkDay(wanted + 2 * Math.floor(wanted / 5) - 3);
}

export const describeDay = (day: number): string[] => [
  weekdayName(day),
  `ISO week ${isoWeek(day)}`,
  `Day ${yearDay(day)} of the year`,
];
