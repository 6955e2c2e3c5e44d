import type { Field } from "./field.ts";

export const ELECTRONICS: Field = {
  title: "Electronics",
  units: {
    "electric current": [["A", "base", "ampere", "ampere/s amp/s"]],
    "electric charge, battery capacity": [
      ["C", "1_A*s", "coulomb", "coulomb/s"],
      ["Ah", "1_A*hr", "ampere hour", "amphour/s", "all"],
    ],
    voltage: [["V", "1_J/C", "volt", "volt/s"]],
    "resistance, impedance": [
      ["Ohm", "1_V/A", "ohm", "Ohms"],
      ["ohm", "1_Ohm", "ohm", "ohms", "all"],
      ["kilohm", "1_kOhm", "kilohm", "kilohms"],
      ["megohm", "1_MOhm", "megohm", "megohms"],
    ],
    conductance: [["S", "1_A/V", "siemens", "siemens mho/s"]],
    capacitance: [["F", "1_C/V", "farad", "farad/s"]],
    inductance: [["H", "1_Wb/A", "henry", "henry/s henries"]],
    "apparent power": [["VA", "1_V*A", "volt-ampere", "", "all"]],
    "magnetic flux": [
      ["Wb", "1_V*s", "weber", "weber/s"],
      ["Mw", "1_G*cm^2", "maxwell", "maxwell/s Mx"],
    ],
    "magnetic field": [
      ["T", "1_Wb/m^2", "tesla", "tesla/s"],
      ["G", "100_uT", "gauss", "gauss"],
    ],
    "magnetic field strength": [["Oe", "250/pi_A/m", "oersted", "oersted/s", "all"]],
    "area, wire size": [["cmil", "pi/4_mil^2", "circular mil", "", "multiples"]],
    "gain, loss, attenuation": [
      ["dB", "base", "decibel", "decibel/s"],
      ["Np", "20/ln10_dB", "neper", "neper/s"],
    ],
    "level, signal strength": [
      ["dBm", "1_mW", "decibels above a milliwatt"],
      ["dBW", "1_W", "decibels above a watt"],
      ["dBV", "1_V", "decibels above a volt"],
      ["dBmV", "1_mV", "decibels above a millivolt"],
      ["dBuV", "1_uV", "decibels above a microvolt", "dBµV dBμV"],
    ],
  },
};

export const LIGHT: Field = {
  title: "Light",
  units: {
    "luminous intensity, light": [["cd", "base", "candela", "candela/s"]],
    "luminous flux, light": [["lm", "1_cd*sr", "lumen", "lumen/s"]],
    "illuminance, light": [
      ["lx", "1_lm/m^2", "lux", "lux"],
      ["footcandle", "1_lm/ft^2", "foot-candle", "footcandles"],
    ],
    "luminance, brightness": [
      ["nit", "1_cd/m^2", "nit", "nits"],
      ["footlambert", "1/pi_cd/ft^2", "foot-lambert", "footlamberts"],
    ],
    "optical power, lens": [["dioptre", "1_m^-1", "dioptre", "dioptres diopter/s"]],
  },
};

export const NETWORKS: Field = {
  title: "Computers and networks",
  units: {
    "data, information, storage": [
      ["bit", "base", "bit", "bits", "information"],
      ["nibble", "4_bit", "nibble", "nibbles"],
      ["B", "8_bit", "byte", "byte/s octet/s", "information"],
    ],
    "data rate, bandwidth": [
      ["bps", "1_bit/s", "bit per second", "", "information"],
      ["Bps", "1_B/s", "byte per second", "", "information"],
    ],
    "symbol rate": [["baud", "1_s^-1", "baud", "Bd", "multiples"]],
    "resolution, printing": [["dpi", "1_in^-1", "dot per inch", "ppi"]],
  },
};
