/** Writes gnu-units.json: what GNU units makes of each built-in unit. Node 24 runs this file as it is. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { builtInUnits } from "../../src/units/built-in/units.ts";

/** Where GNU units spells it otherwise, gives the name to another unit, or has only its parts. */
// prettier-ignore
const THEIRS: Readonly<Record<string, string>> = {
  Ang: "angstrom", point: "postscriptpoint", pica: "computerpica", rod: "5.5 yd", chain: "66 ft", furlong: "660 ft",
  league: "3 mile", acre: "intacre", acrefoot: "intacre ft", fathom: "6 ft", sqin: "inch^2", sqft: "ft^2",
  sqyd: "yd^2", sqmi: "mile^2", cuin: "inch^3", cuft: "ft^3", cuyd: "yd^3", h: "hour", tonm: "metricton", tonl: "longton",
  lbt: "troypound", gee: "gravity", tf: "tonne force", ozf: "ounce force", Nm: "N m", ftlb: "ft lbf", inlb: "inch lbf",
  cal: "cal_IT", calth: "cal_th", BTU: "btu_IT", MMBtu: "1e6 btu", therm: "UStherm", tonTNT: "ton tnt", tonref: "tonrefrigeration",
  R: "degR", deltaC: "degC", deltaF: "degF", Ah: "A hr", Ohm: "ohm", Mw: "1e-8 Wb", G: "1e-4 T", Oe: "1000 A / 4 pi m",
  ozfl: "floz", lyr: "lightyear", grad: "grade", Bps: "byte/s", dpi: "1/inch", lbmol: "lb mol/g", M: "mol/liter", Ry: "hartree/2",
  bohr: "bohrradius", debye: "1e-21 C m^2/s c", permille: "1|1000", cmil: "circularmil", Cal: "kcal_th", fps: "ft/s",
  brgal: "brgallon", gf: "gram force", Torr: "torr", cmHg: "cm Hg", cmH2O: "cm H2O", ftH2O: "ft H2O", psf: "lbf/ft^2",
  Btu: "btu", metrichp: "metrichorsepower", baud: "1/s", rad: "radian", dash: "tsp/8", pinch: "tsp/16", AU: "au",
  pc: "au radian/arcsec",
};

const COMPARED_OTHERWISE = /^(dB|Np)/;

const reference = builtInUnits()
  .filter(({ symbol }) => !COMPARED_OTHERWISE.test(symbol))
  .map(({ symbol }) => {
    const answer = execFileSync("units", ["--terse", "--digits", "15", `1 (${THEIRS[symbol] ?? symbol})`], {
      encoding: "utf8",
    });
    return [symbol, answer.trim()];
  });
writeFileSync("test/units/gnu-units.json", `${JSON.stringify(Object.fromEntries(reference), null, 2)}\n`);
