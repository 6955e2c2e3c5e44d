/** Which units say the same thing more simply. */
import type { Catalog } from "../../units/catalog.ts";
import { NONE, type Powers, loneName, parsePowers, powerOf, product, raise, showPowers } from "../../units/powers.ts";
import { TEMPERATURE_SCALES } from "../../units/scales.ts";

export interface Choice {
  /** Equally simple, so the size of the number decides. */
  readonly options: readonly Powers[];
  /** The one unit in the option that is still to get its prefix. */
  readonly prefixed?: string;
}

/** Not `Gy`, `Bq` or `kat`: most things in J/kg are no dose. */
const BASE = ["m", "g", "s", "A", "K", "mol"];
const DERIVED = ["N", "Pa", "J", "W", "C", "V", "Ohm", "S", "F", "H", "Wb", "T", "Hz", "lm", "lx"];
const NAMELESS = ["m/s", "m/s^2", "m^2", "m^3", "N*m/rad"];

const one = (name: string, power = 1): Powers => [[name, power]];

/** What units measure. Angles count, since `rad/s` is no frequency and `W/sr` no power. */
function quantityOf(units: Powers, catalog: Catalog): string {
  const { dimension, marks } = catalog.measure(units);
  return showPowers([...dimension, ...marks.filter(([mark]) => mark === "rad" || mark === "sr")]);
}

function grouped(units: Powers, catalog: Catalog): { names: string[]; power: number }[] {
  const groups = new Map<string, Powers>();
  for (const [name, power] of units) {
    const quantity = quantityOf(one(name), catalog);
    if (quantity !== "") groups.set(quantity, [...(groups.get(quantity) ?? []), [name, power]]);
  }
  const total = (group: Powers): number => powerOf(product(group.map(([, power]) => ["", power])), "");
  return [...groups.values()]
    .map((group) => ({
      names: group.toSorted((a, b) => Math.abs(b[1]) - Math.abs(a[1])).map(([name]) => name),
      power: total(group),
    }))
    .filter(({ power }) => power !== 0);
}

/** Units of one dimension become one. A lone survivor may be any of them. */
function merged(units: Powers, catalog: Catalog): Powers[] {
  const groups = grouped(units, catalog);
  const [only] = groups;
  if (!only || groups.length > 1) return [product(groups.flatMap(({ names, power }) => one(names[0] ?? "", power)))];
  return only.names.map((name) => one(TEMPERATURE_SCALES.get(name)?.step ?? name, only.power));
}

const isSI = (name: string, among: readonly string[], catalog: Catalog): boolean =>
  among.includes(catalog.lookUp(name)?.symbol ?? "");

/** `mA*hr` for `mAh`, and `mi/hr` for `mph`. */
function spelledOut(name: string, catalog: Catalog): Powers {
  const { prefix, builtIn } = catalog.lookUp(name) ?? {};
  const parts = /^1_(.+[*/].+)/.exec(builtIn?.definition ?? "")?.[1];
  const units = parts && !isSI(name, DERIVED, catalog) ? parsePowers((prefix?.symbol ?? "") + parts) : NONE;
  const fits = units.length > 0 && units.every(([part]) => catalog.lookUp(part)?.builtIn);
  return fits ? units : one(name);
}

const allSpelledOut = (units: Powers, catalog: Catalog): Powers =>
  product(...units.map(([name, power]) => raise(spelledOut(name, catalog), power)));

function among(candidates: readonly string[], units: Powers, catalog: Catalog): string | undefined {
  const quantity = quantityOf(units, catalog);
  return candidates.find((candidate) => quantityOf(parsePowers(candidate), catalog) === quantity);
}

/** An angle times a length is an arc, so the angle has done its work. */
function withoutArc(units: Powers, catalog: Catalog): Powers {
  const { dimension, marks } = catalog.measure(units);
  if (powerOf(marks, "rad") <= 0 || powerOf(dimension, "m") <= 0) return units;
  return allSpelledOut(units, catalog).filter(([name]) => quantityOf(one(name), catalog) !== "rad");
}

/** `J/K` for `A*V*s/K`. */
function partlyNamed(units: Powers, catalog: Catalog): Powers | undefined {
  for (const term of units.length > 2 ? units.toSorted((a, b) => a[1] - b[1]) : []) {
    const name = among(
      DERIVED,
      units.filter((other) => other !== term),
      catalog,
    );
    if (name) return product([term], one(name));
  }
  return undefined;
}

/** For a lone SI unit, which `chooseUnits` leaves as it is. */
export function prefixChoice(units: Powers, catalog: Catalog): Choice | undefined {
  const { symbol = "", builtIn } = catalog.lookUp(loneName(units) ?? "") ?? {};
  return builtIn && ["A", "mol", "B", "bit", "bps", ...DERIVED].includes(symbol)
    ? { options: [one(symbol)], prefixed: symbol }
    : undefined;
}

export function chooseUnits(given: Powers, catalog: Catalog): Choice {
  if (loneName(given) !== undefined) return { options: [given] };
  const units = withoutArc(given, catalog);
  const options = merged(units, catalog);
  const [survivors = NONE] = options;
  if (survivors.length === 0 || loneName(survivors) !== undefined) return { options };
  const ofParts = merged(allSpelledOut(survivors, catalog), catalog);
  const part = loneName(ofParts[0] ?? NONE);
  if (part !== undefined && !isSI(part, ["A", "mol", "bit", ...DERIVED], catalog)) return { options: ofParts };
  // `1/ms` is better in Hz, and `1/day` is not.
  if (survivors.length === 1 && !isSI(survivors[0]?.[0] ?? "", [...BASE, ...DERIVED], catalog)) return { options };
  if (quantityOf(survivors, catalog) === "") return { options: [NONE] };
  const named = among([...BASE, ...DERIVED, "bit", "rad"], survivors, catalog);
  if (named) return { options: [one(named)], prefixed: named === "rad" ? undefined : named };
  const isDerived = units !== given || survivors.some(([name]) => isSI(name, DERIVED, catalog));
  const nameless = isDerived && among(NAMELESS, survivors, catalog);
  const other = nameless ? parsePowers(nameless) : partlyNamed(survivors, catalog);
  return { options: other ? [other] : options };
}
