/** Definitions are `FACTORS_UNITS`. The factors are multiplied out only in a conversion, so they stay exact. */

/** Each base unit, with the prefix that `ustand` shows it with. */
export const BASE_UNITS: Readonly<Record<string, string>> = {
  m: "",
  g: "k",
  s: "",
  A: "",
  K: "",
  mol: "",
  cd: "",
  bit: "",
};

// prettier-ignore
export const PREFIXES: Readonly<Record<string, string>> = {
  da: "10", h: "1e2", k: "1e3", M: "1e6", G: "1e9", T: "1e12", P: "1e15", E: "1e18", Z: "1e21", Y: "1e24", R: "1e27", Q: "1e30",
  d: "1e-1", c: "1e-2", m: "1e-3", u: "1e-6", n: "1e-9", p: "1e-12", f: "1e-15", a: "1e-18", z: "1e-21", y: "1e-24", r: "1e-27", q: "1e-30",
};

/** Only for `bit` and `B`. */
// prettier-ignore
export const BINARY_PREFIXES: Readonly<Record<string, string>> = {
  Ki: "2^10", Mi: "2^20", Gi: "2^30", Ti: "2^40", Pi: "2^50", Ei: "2^60", Zi: "2^70", Yi: "2^80",
};

const [C, H, E, K, NA] = ["299792458", "6.62607015e-34", "1.602176634e-19", "1.380649e-23", "6.02214076e23"];

export type Definition = readonly [name: string, definition: string, description: string];

export const UNITS: readonly Definition[] = [
  ["in", "2.54_cm", "inch"],
  ["ft", "12_in", "foot"],
  ["yd", "3_ft", "yard"],
  ["mi", "5280_ft", "mile"],
  ["furlong", "220_yd", "furlong"],
  ["point", "1/72_in", "typographic point"],
  ["pica", "12_point", "pica"],
  ["nmi", "1852_m", "nautical mile"],
  ["Ang", "0.1_nm", "angstrom"],
  ["AU", "149597870700_m", "astronomical unit"],
  ["pc", "648000/pi_AU", "parsec"],
  ["lyr", `${C}*365.25_m*day/s`, "light year"],
  ["ha", "1_hm^2", "hectare"],
  ["acre", "43560_ft^2", "acre"],
  ["L", "1_dm^3", "litre"],
  ["l", "1_L", "litre"],
  ["gal", "231_in^3", "US gallon"],
  ["qt", "1/4_gal", "US quart"],
  ["pt", "1/8_gal", "US pint"],
  ["cup", "1/16_gal", "US cup"],
  ["ozfl", "1/128_gal", "US fluid ounce"],
  ["lb", "0.45359237_kg", "pound"],
  ["oz", "1/16_lb", "ounce"],
  ["gr", "1/7000_lb", "grain"],
  ["lbt", "5760_gr", "troy pound"],
  ["slug", "1_lbf*s^2/ft", "slug"],
  ["ton", "2000_lb", "short ton"],
  ["tonl", "2240_lb", "long ton"],
  ["tonm", "1000_kg", "metric ton, tonne"],
  ["ct", "200_mg", "carat"],
  ["min", "60_s", "minute"],
  ["hr", "60_min", "hour"],
  ["h", "1_hr", "hour"],
  ["day", "24_hr", "day"],
  ["week", "7_day", "week"],
  ["yr", "365.242199_day", "tropical year"],
  ["mph", "1_mi/hr", "mile per hour"],
  ["knot", "1_nmi/hr", "knot"],
  ["R", "5/9_K", "degree Rankine"],
  ["degC", "1_K", "degree Celsius, a temperature reading"],
  ["degF", "1_R", "degree Fahrenheit, a temperature reading"],
  ["N", "1_kg*m/s^2", "newton"],
  ["lbf", "9.80665_lb*m/s^2", "pound-force"],
  ["dyne", "1_g*cm/s^2", "dyne"],
  ["kip", "1_klbf", "kip"],
  ["J", "1_N*m", "joule"],
  ["erg", "1_dyne*cm", "erg"],
  ["cal", "4.1868_J", "calorie"],
  ["BTU", "1_cal*lb*R/g/K", "British thermal unit"],
  ["eV", `${E}_J`, "electronvolt"],
  ["Wh", "1_W*hr", "watt hour"],
  ["Hz", "1_s^-1", "hertz"],
  ["W", "1_J/s", "watt"],
  ["hp", "550_lbf*ft/s", "horsepower"],
  ["Pa", "1_N/m^2", "pascal"],
  ["bar", "100_kPa", "bar"],
  ["atm", "101325_Pa", "standard atmosphere"],
  ["mmHg", "133.322387415_Pa", "millimetre of mercury"],
  ["inHg", "25.4_mmHg", "inch of mercury"],
  ["psi", "1_lbf/in^2", "pound per square inch"],
  ["C", "1_A*s", "coulomb"],
  ["V", "1_J/C", "volt"],
  ["Ohm", "1_V/A", "ohm"],
  ["S", "1_A/V", "siemens"],
  ["F", "1_C/V", "farad"],
  ["Wb", "1_V*s", "weber"],
  ["H", "1_Wb/A", "henry"],
  ["T", "1_Wb/m^2", "tesla"],
  ["G", "100_uT", "gauss"],
  ["Mw", "1_G*cm^2", "maxwell"],
  ["rad", "1", "radian"],
  ["deg", "pi/180_rad", "degree of angle"],
  ["sr", "1", "steradian"],
  ["lm", "1_cd*sr", "lumen"],
  ["lx", "1_lm/m^2", "lux"],
  ["Bq", "1_s^-1", "becquerel"],
  ["Gy", "1_J/kg", "gray"],
  ["Sv", "1_J/kg", "sievert"],
  ["kat", "1_mol/s", "katal"],
  ["B", "8_bit", "byte"],
];

export const BASE_DESCRIPTIONS: Readonly<Record<string, string>> = {
  m: "metre",
  g: "gram",
  s: "second",
  A: "ampere",
  K: "kelvin",
  mol: "mole",
  cd: "candela",
  bit: "bit",
};

/** Standing alone, these are readings on a scale: how far its zero lies above absolute zero, and its step. */
export const TEMPERATURE_SCALES: ReadonlyMap<string, { readonly zero: string; readonly step: string }> = new Map([
  ["degC", { zero: "273.15", step: "K" }],
  ["degF", { zero: "459.67", step: "R" }],
]);

/** Derived where the SI of 2019 makes them exact, and otherwise from CODATA 2022. */
export const CONSTANTS: readonly Definition[] = [
  ["NA", `${NA}_mol^-1`, "Avogadro constant"],
  ["k", `${K}_J/K`, "Boltzmann constant"],
  ["Vm", `${NA}*${K}*273.15/101325_m^3/mol`, "molar volume of an ideal gas"],
  ["R", `${NA}*${K}_J/mol/K`, "molar gas constant"],
  ["stdT", "273.15_K", "standard temperature"],
  ["stdP", "101.325_kPa", "standard pressure"],
  ["sigma", `2/15*pi^5*${K}^4/${H}^3/${C}^2_W/m^2/K^4`, "Stefan-Boltzmann constant"],
  ["c", `${C}_m/s`, "speed of light"],
  ["eps0", "8.8541878188e-12_F/m", "vacuum permittivity"],
  ["u0", "1.25663706127e-6_H/m", "vacuum permeability"],
  ["g", "9.80665_m/s^2", "standard gravity"],
  ["G", "6.67430e-11_m^3/s^2/kg", "gravitational constant"],
  ["h", `${H}_J*s`, "Planck constant"],
  ["hbar", `${H}/2/pi_J*s`, "reduced Planck constant"],
  ["e", `${E}_C`, "elementary charge"],
  ["me", "9.1093837139e-31_kg", "electron mass"],
  ["mp", "1.67262192595e-27_kg", "proton mass"],
  ["alpha", "7.2973525643e-3", "fine-structure constant"],
  ["phi", `${H}/2/${E}_Wb`, "magnetic flux quantum"],
  ["F", `${NA}*${E}_C/mol`, "Faraday constant"],
  ["Rinf", "10973731.568157_m^-1", "Rydberg constant"],
  ["a0", "0.0529177210544_nm", "Bohr radius"],
  ["uB", "9.2740100657e-24_J/T", "Bohr magneton"],
  ["uN", "5.0507837393e-27_J/T", "nuclear magneton"],
  ["lam0", `${H}*${C}/${E}*1e9_nm`, "wavelength of a 1 eV photon"],
  ["f0", `${E}/${H}_Hz`, "frequency of a 1 eV photon"],
  ["lamc", "0.00242631023538_nm", "Compton wavelength"],
  ["c3", `${H}*${C}/${K}/wien_m*K`, "Wien displacement constant"],
];
