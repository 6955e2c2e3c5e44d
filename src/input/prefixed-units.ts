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
