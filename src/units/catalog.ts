import * as R from "../numeric/arithmetic/real.ts";
import { fail } from "../support/errors.ts";
import { didYouMean } from "../support/suggest.ts";
import { quoted, shortened } from "../support/text.ts";
import { siPrefixes, sizeOf } from "./built-in/prefixes.ts";
import { type Spelling, readSpelling, shortest, unknownUnit } from "./built-in/spellings.ts";
import { type BuiltInUnit, builtInUnits } from "./built-in/units.ts";
import { CONSTANTS } from "./constants.ts";
import { evaluateFactor, parseFactor } from "./factor.ts";
import { FIRST_UNITS } from "./first-units.ts";
import { type Measure, baseMeasure, factorBetween, marked, measureOfProduct, scaled } from "./measure.ts";
import { type Powers, parsePowers, product, samePowers, showPowers } from "./powers.ts";
import { LEVELS, type Level } from "./scales.ts";

/** A line of an orpierc. For a base unit, `text` is its preferred prefix. */
export interface UserDefinition {
  readonly type: "base_unit" | "unit" | "constant";
  readonly name: string;
  readonly text: string;
}

export interface CatalogEntry {
  readonly name: string;
  readonly description: string;
  /** Other ways to write it. */
  readonly names?: readonly string[];
}

export interface Unit extends Spelling {
  readonly measure: Measure;
  /** How it is shown. */
  readonly short: string;
}

function splitDefinition(text: string): { factor: Powers; units: Powers } {
  const [magnitude = "", ...units] = text.replace(/\s+/g, "").split("_");
  return { factor: parseFactor(magnitude), units: parsePowers(units.join("_")) };
}

/** Whether it is one that Orpie's stock file may define too. */
export function isBuiltIn({ type, name }: UserDefinition): boolean {
  return type === "constant" ? CONSTANTS.some(([known]) => known === name) : FIRST_UNITS.has(name);
}

/** The units and constants in force: the user's above the built-in ones. */
export class Catalog {
  private readonly ownUnits = new Map<string, { readonly measure: Measure; readonly description: string }>();
  private readonly ownConstants = new Map<string, string>();
  private readonly preferredPrefixes = new Map([["g", "k"]]);
  private readonly known = new Map<string, Unit>();

  constructor(definitions: readonly UserDefinition[] = []) {
    for (const definition of definitions) this.define(definition);
  }

  /** A definition is resolved at once, so it sees only those before it and can never form a cycle. */
  define({ type, name, text }: UserDefinition): void {
    if (!/^\p{L}[\p{L}\d]*$/u.test(name) && type !== "constant") fail("syntax", `${quoted(name)} cannot name a unit`);
    const isBase = type === "base_unit";
    const measure = isBase ? baseMeasure(name) : this.measureDefinition(text);
    if (type === "constant") return void this.ownConstants.set(name, text);
    if (isBase && text !== "" && !siPrefixes().some(({ symbol }) => symbol === text)) {
      fail("syntax", `${quoted(text)} is not an SI prefix`);
    }
    if (isBase) this.preferredPrefixes.set(name, text);
    else if (splitDefinition(text).units.some(([unit]) => this.level(unit))) fail("units", "a level has no multiples");
    if (measure.factor.some(([factor]) => Number(factor) <= 0)) fail("domain", "a unit's size must be positive");
    this.ownUnits.set(name, { measure: marked(measure, name), description: isBase ? "base unit" : text });
    this.known.clear();
  }

  private measureDefinition(text: string): Measure {
    const { factor, units } = splitDefinition(text);
    return scaled(this.measure(units), factor);
  }

  /** Built-in units are defined by each other, whatever the user has made of their names. */
  private static measureBuiltIn({ symbol, definition }: BuiltInUnit): Measure {
    return marked(definition === undefined ? baseMeasure(symbol) : BUILT_IN.measureDefinition(definition), symbol);
  }

  /** What a unit's name stands for, if anything. */
  lookUp(name: string): Unit | undefined {
    const known = this.known.get(name);
    const spelling = known ? undefined : readSpelling(name, this.ownUnits);
    if (!spelling) return known;
    const { prefix, symbol, builtIn } = spelling;
    const bare = builtIn ? Catalog.measureBuiltIn(builtIn) : this.ownUnits.get(symbol)?.measure;
    if (!bare) return undefined;
    const measure = prefix ? scaled(bare, sizeOf(prefix)) : bare;
    return this.known.set(name, { ...spelling, measure, short: shortest(name, spelling, this.ownUnits) }).get(name);
  }

  private find(name: string): Unit {
    return this.lookUp(name) ?? unknownUnit(name, this.ownUnits);
  }

  /** A level is measured by its reference. */
  measure(units: Powers): Measure {
    return measureOfProduct(units.map(([name, power]) => [this.find(name).measure, power]));
  }

  level(name: string): Level | undefined {
    const level = LEVELS.get(name);
    return level && this.lookUp(name)?.builtIn && level;
  }

  /** Reads units as the user wrote them, and gives their symbols. */
  read(text: string): Powers {
    const units = product(parsePowers(text).map(([name, power]) => [this.find(name).short, power]));
    const [level, other] = units.filter(([name]) => this.level(name));
    if (level && (other || level[1] !== 1)) fail("units", `${level[0]} is a level, and can only be divided by units`);
    return units;
  }

  /**
   * Whether a name that follows `*` or `/` in a formula goes on with the units before it. A short one that is new to
   * the catalog does not: `9.8_m/s^2*t` has always been a multiple of the variable t.
   */
  continuesUnits(name: string, isVariable: boolean): boolean {
    const unit = this.lookUp(parsePowers(name)[0]?.[0] ?? "");
    return unit !== undefined && !(unit.late && (isVariable || name.length < 3));
  }

  /** What a magnitude in `from` is multiplied by to be in `to`. */
  conversion(from: Powers, to: Powers): Powers {
    const [source, target] = [this.measure(from), this.measure(to)];
    return samePowers(source.dimension, target.dimension) ? factorBetween(source, target) : cannotConvert(from, to);
  }

  /** The base units, with their preferred prefixes, that measure the same thing. */
  standard(units: Powers): Powers {
    return product(
      this.measure(units).dimension.map(([base, power]) => [(this.preferredPrefixes.get(base) ?? "") + base, power]),
    );
  }

  constant(name: string, context: R.Context): { magnitude: R.Real; units: Powers } {
    const text = this.ownConstants.get(name) ?? CONSTANTS.find(([known]) => known === name)?.[1];
    if (text === undefined) {
      const known = this.constants().map((constant) => constant.name);
      fail("unknown-word", `unknown constant ${quoted(name)}${didYouMean(name, known)}`);
    }
    const { factor, units } = splitDefinition(text);
    const { top, bottom } = evaluateFactor(factor, context);
    return { magnitude: R.div(top, bottom, context), units };
  }

  /** What a unit measures, in the words that help finds it by. The user's own go by their dimension. */
  measuredBy(name: string): string {
    const unit = this.lookUp(name);
    if (!unit || unit.builtIn) return unit?.builtIn?.measures ?? "";
    const isAlike = ({ symbol }: BuiltInUnit): boolean =>
      samePowers(BUILT_IN.find(symbol).measure.dimension, unit.measure.dimension);
    return (unit.measure.dimension.length > 0 && builtInUnits().find(isAlike)?.measures) || "";
  }

  units(): CatalogEntry[] {
    const builtIn = builtInUnits().map(({ symbol, definition, description, names }) => ({
      name: symbol,
      description: definition === undefined || LEVELS.has(symbol) ? description : `${description}: ${definition}`,
      names,
    }));
    return lastOfEach([...builtIn, ...[...this.ownUnits].map(([name, { description }]) => ({ name, description }))]);
  }

  constants(): CatalogEntry[] {
    const builtIn = CONSTANTS.map(([name, , description]) => ({ name, description }));
    return lastOfEach([...builtIn, ...[...this.ownConstants].map(([name, description]) => ({ name, description }))]);
  }
}

export function cannotConvert(from: Powers, to: Powers): never {
  const describe = (units: Powers): string => shortened(showPowers(units)) || "a plain number";
  return fail("units", `cannot convert ${describe(from)} to ${describe(to)}`);
}

const lastOfEach = (entries: readonly CatalogEntry[]): CatalogEntry[] => [
  ...new Map(entries.map((entry) => [entry.name, entry])).values(),
];

const BUILT_IN = new Catalog();
