/** What a place along an axis means. Panning, zooming and drawing know only the places. */
import { generate } from "../support/arrays.ts";
import { dateLabel, dateTicks } from "./calendar.ts";
import { type Extent, type Tick, label, sizeOf, ticks } from "./scale.ts";

/** On "count" there are no fractions. On "log" a place is a power of ten, and on "date" the days since 1970. */
export type Axis = "linear" | "count" | "log" | "date";

/** NaN for what the axis cannot show. */
export const placeOn = (axis: Axis, value: number): number =>
  axis !== "log" ? value : value > 0 ? Math.log10(value) : NaN;
export const valueAt = (axis: Axis, place: number): number => (axis === "log" ? 10 ** place : place);

function decadeLabel(digit: number, power: number): string {
  return Math.abs(power) <= 4 ? String(Number(`${digit}e${power}`)) : `${digit}e${power < 0 ? "" : "+"}${power}`;
}

/** Powers of ten, with 2 and 5 between them where there is room. Within less than a decade, any round values. */
function logTicks(extent: Extent, most: number): Tick[] {
  const decades = sizeOf(extent);
  if (decades < 1) {
    const values = ticks({ low: 10 ** extent.low, high: 10 ** extent.high }, Math.max(2, most - 1));
    return values.map(({ value, text }) => ({ value: Math.log10(value), text }));
  }
  if (decades >= 2 && 3 * decades > most) {
    return ticks(extent, Math.max(2, most), 1).flatMap(({ value }) =>
      Number.isInteger(value) ? [{ value, text: decadeLabel(1, value) }] : [],
    );
  }
  return generate(Math.ceil(decades) + 1, (index) => Math.floor(extent.low) + index)
    .flatMap((power) =>
      [1, 2, 5].map((digit) => ({ value: power + Math.log10(digit), text: decadeLabel(digit, power) })),
    )
    .filter(({ value }) => value > extent.low - 1e-9 && value < extent.high + 1e-9);
}

export function ticksOn(axis: Axis, extent: Extent, most: number): Tick[] {
  if (axis === "log") return logTicks(extent, most);
  return (axis === "date" && dateTicks(extent, most)) || ticks(extent, most, axis === "count" ? 1 : 0);
}

/** As the cursor reads it off, where places that are `resolution` apart must differ. */
export function reading(axis: Axis, place: number, resolution: number): string {
  if (axis === "date") return dateLabel(place);
  return label(valueAt(axis, place), axis === "log" ? resolution * 10 ** place : resolution);
}
