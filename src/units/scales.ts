/** Units that are not plain multiples of others. */

export interface TemperatureScale {
  /** How far its zero lies above absolute zero. */
  readonly zero: string;
  /** The absolute unit with the same step. */
  readonly step: string;
  /** The unit that is only ever a difference. */
  readonly delta: string;
}

/** Standing alone, these are readings on a scale. */
export const TEMPERATURE_SCALES: ReadonlyMap<string, TemperatureScale> = new Map([
  ["degC", { zero: "273.15", step: "K", delta: "deltaC" }],
  ["degF", { zero: "459.67", step: "R", delta: "deltaF" }],
]);

export interface Level {
  /** The unit that is 0 on this scale. */
  readonly reference: string;
  /** Decibels for each factor of ten: 10 for a power, and 20 for what a power is the square of. */
  readonly decade: number;
}

export const LEVELS: ReadonlyMap<string, Level> = new Map([
  ["dBm", { reference: "mW", decade: 10 }],
  ["dBW", { reference: "W", decade: 10 }],
  ["dBV", { reference: "V", decade: 20 }],
  ["dBmV", { reference: "mV", decade: 20 }],
  ["dBuV", { reference: "uV", decade: 20 }],
]);
