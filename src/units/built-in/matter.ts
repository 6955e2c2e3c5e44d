import type { Field } from "./field.ts";

export const CHEMISTRY: Field = {
  title: "Chemistry and atoms",
  units: {
    "amount of substance": [
      ["mol", "base", "mole", "mole/s"],
      ["lbmol", "453.59237_mol", "pound-mole"],
    ],
    "concentration, molarity": [["M", "1_mol/L", "molar", "molar", "fractions"]],
    "catalytic activity": [["kat", "1_mol/s", "katal", "katal/s"]],
    // The measured values are from CODATA 2022.
    "mass, atomic weight": [["Da", "1.66053906892e-27_kg", "dalton, atomic mass unit", "dalton/s amu", "multiples"]],
    energy: [
      ["eV", "1.602176634e-19_J", "electronvolt", "electronvolt/s"],
      ["hartree", "4.3597447222060e-18_J", "hartree", "hartrees"],
      ["Ry", "1/2_hartree", "rydberg", "rydberg/s"],
    ],
    length: [
      ["bohr", "5.29177210544e-11_m", "bohr", "bohrs"],
      ["fermi", "1_fm", "fermi"],
    ],
    "area, cross section": [["barn", "1e-28_m^2", "barn", "barns", "all"]],
    "dipole moment": [["debye", "1e-21/299792458_C*m", "debye"]],
  },
};

export const RADIATION: Field = {
  title: "Radiation",
  units: {
    radioactivity: [
      ["Bq", "1_s^-1", "becquerel", "becquerel/s"],
      ["Ci", "3.7e10_Bq", "curie", "curie/s", "all"],
    ],
    "absorbed dose": [["Gy", "1_J/kg", "gray", "gray/s"]],
    "equivalent dose": [
      ["Sv", "1_J/kg", "sievert", "sievert/s"],
      ["rem", "0.01_Sv", "rem", "", "all"],
    ],
    exposure: [["roentgen", "2.58e-4_C/kg", "roentgen", "roentgens"]],
  },
};

export const RATIOS: Field = {
  title: "Ratios and counts",
  units: {
    "ratio, proportion, concentration": [
      ["percent", "0.01", "per cent", "%"],
      ["permille", "0.001", "per thousand", "‰"],
      ["ppm", "1e-6", "part per million"],
      ["ppb", "1e-9", "part per billion"],
    ],
    count: [
      ["dozen", "12", "dozen"],
      ["gross", "144", "gross"],
    ],
  },
};
