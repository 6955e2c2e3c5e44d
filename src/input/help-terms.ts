/** The terms that users search by, where the declarations and the catalog have none. */

/** Phrases that an operation's summary lacks, or that another's would win. */
export const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  mult: ["product", "multiplication"],
  div: ["division", "quotient"],
  pow: ["power", "exponent"],
  inv: ["1/x", "invert"],
  mod: ["modulus"],
  ln: ["logarithm", "log"],
  asin: ["arc sine"],
  acos: ["arc cosine"],
  atan: ["arc tangent"],
  isprime: ["prime"],
  tofrac: ["fraction"],
  total: ["sum"],
  max: ["largest"],
  min: ["smallest"],
  stdev: ["std dev"],
  uconvert: ["convert", "convert units", "conversion", "unit conversion"],
  drop: ["delete", "remove", "pop"],
  integrate: ["integral"],
  findroot: ["solve", "solve equation"],
  prec: ["precision"],
  deg: ["degrees"],
  bin: ["binary"],
  store: ["save", "memory"],
  quit: ["exit"],
  yank: ["paste"],
};

/** Any unit takes any prefix, but these are looked for as units in their own right. */
export const PREFIXED_UNITS = Object.entries({
  km: "kilometre",
  cm: "centimetre",
  mm: "millimetre",
  nm: "nanometre",
  kg: "kilogram",
  mg: "milligram",
  ms: "millisecond",
  mL: "millilitre",
  kcal: "kilocalorie",
  kW: "kilowatt",
  kWh: "kilowatt hour",
  kPa: "kilopascal",
  MB: "megabyte",
  GB: "gigabyte",
}).map(([name, description]) => ({ name, description }));
