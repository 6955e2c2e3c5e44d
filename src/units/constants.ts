const [C, H, E, K, NA] = ["299792458", "6.62607015e-34", "1.602176634e-19", "1.380649e-23", "6.02214076e23"];

type Constant = readonly [name: string, definition: string, description: string];

/** Derived where the SI of 2019 makes them exact, and otherwise from CODATA 2022. */
export const CONSTANTS: readonly Constant[] = [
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
