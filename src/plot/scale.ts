import { generate, largest } from "../support/arrays.ts";

export interface Extent {
  readonly low: number;
  readonly high: number;
}

export interface Tick {
  readonly value: number;
  readonly text: string;
}

export const sizeOf = ({ low, high }: Extent): number => high - low;

/** Never empty: a single value gets some room on each side. */
export function extentOf(values: readonly number[]): Extent {
  if (values.length === 0) return { low: 0, high: 1 };
  const [low, high] = [-largest(values, (value) => -value), largest(values, (value) => value)];
  const room = high - low > 1e-13 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return { low: low - room, high: high + room };
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `rough`. */
export function niceStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= rough * 0.999) ?? 10);
}

/** An end that just misses a round number is moved out to it, so that it gets a label. */
export function roundedOut(extent: Extent): Extent {
  const step = niceStep(sizeOf(extent) / 10);
  const ifNear = (end: number, round: number): number => (Math.abs(round - end) < sizeOf(extent) / 15 ? round : end);
  const { low, high } = extent;
  return { low: ifNear(low, Math.floor(low / step) * step), high: ifNear(high, Math.ceil(high / step) * step) };
}

/** A number with just the digits that matter at this resolution. */
export function label(value: number, resolution: number): string {
  if (Math.abs(value) < resolution / 1000) return "0";
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(resolution)) + 1;
  const rounded = Number(value.toPrecision(Math.min(16, Math.max(1, digits))));
  const isMostlyZeros = Math.abs(rounded) < 1e-4 || (Math.abs(rounded) >= 1e7 && digits < 5);
  return isMostlyZeros ? rounded.toExponential() : String(rounded);
}

/** At most about `most` round values inside the extent, at least `finest` apart. */
export function ticks({ low, high }: Extent, most: number, finest = 0): Tick[] {
  const step = Math.max(finest, niceStep((high - low) / Math.max(1, most)));
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.min(most + 2, Math.floor(high / step + 1e-9) - first + 1);
  const values = count > 1 ? generate(count, (index) => (first + index) * step) : [low, high];
  return values.map((value) => ({ value, text: label(value, count > 1 ? step : step / 100) }));
}
