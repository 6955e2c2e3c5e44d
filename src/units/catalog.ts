import * as R from "../numeric/arithmetic/real.ts";
import { fail } from "../support/errors.ts";
import { didYouMean } from "../support/suggest.ts";
import { quoted, shortened } from "../support/text.ts";
import { BASE_DESCRIPTIONS, BASE_UNITS, BINARY_PREFIXES, CONSTANTS, PREFIXES, UNITS } from "./built-in.ts";
import { evaluateFactor, parseFactor } from "./factor.ts";
import { NONE, type Powers, parsePowers, product, quotient, raise, samePowers, showPowers } from "./powers.ts";

/** A line of an orpierc. For a base unit, `text` is its preferred prefix. */
export interface UserDefinition {
  readonly type: "base_unit" | "unit" | "constant";
  readonly name: string;
  readonly text: string;
}

export interface CatalogEntry {
  readonly name: string;
  readonly description: string;
}

/** A unit as a multiple of base units without prefixes. */
interface Measure {
  readonly factor: Powers;
  readonly dimension: Powers;
}

function splitDefinition(text: string): { factor: Powers; units: Powers } {
  const [magnitude = "", ...units] = text.replace(/\s+/g, "").split("_");
  return { factor: parseFactor(magnitude), units: parsePowers(units.join("_")) };
}

export function isBuiltIn({ type, name }: UserDefinition): boolean {
  if (type === "constant") return CONSTANTS.some(([known]) => known === name);
  return Object.hasOwn(BASE_UNITS, name) || UNITS.some(([known]) => known === name);
}

/** The units and constants in force: the user's above the built-in ones. */
export class Catalog {
  private readonly measures = new Map<string, Measure>();
  private readonly preferredPrefixes = new Map(Object.entries(BASE_UNITS));
  private readonly ownConstants = new Map<string, string>();
  private readonly ownUnits = new Map<string, string>();

  constructor(definitions: readonly UserDefinition[] = []) {
    for (const definition of definitions) this.define(definition);
  }

  /** A definition is resolved at once, so it sees only those before it and can never form a cycle. */
  define({ type, name, text }: UserDefinition): void {
    if (!/^\p{L}[\p{L}\d]*$/u.test(name) && type !== "constant") fail("syntax", `${quoted(name)} cannot name a unit`);
    if (type === "base_unit") {
      if (text !== "" && !Object.hasOwn(PREFIXES, text)) fail("syntax", `${quoted(text)} is not an SI prefix`);
      this.preferredPrefixes.set(name, text);
      this.measures.set(name, { factor: NONE, dimension: [[name, 1]] });
      this.ownUnits.set(name, "base unit");
      return;
    }
    const measure = this.measureDefinition(text);
    if (type === "constant") return void this.ownConstants.set(name, text);
    if (measure.factor.some(([factor]) => Number(factor) <= 0)) fail("domain", "a unit's size must be positive");
    this.measures.set(name, measure);
    this.ownUnits.set(name, text);
  }

  private measureDefinition(text: string): Measure {
    const { factor, units } = splitDefinition(text);
    const measure = this.measure(units);
    return { factor: product(factor, measure.factor), dimension: measure.dimension };
  }

  private whole(name: string): Measure | undefined {
    const known = this.measures.get(name);
    if (known) return known;
    // Built-in units are defined by each other, whatever the user has made of their names.
    if (this !== BUILT_IN) return BUILT_IN.whole(name);
    if (Object.hasOwn(BASE_UNITS, name)) return { factor: NONE, dimension: [[name, 1]] };
    const definition = UNITS.find(([unit]) => unit === name)?.[1];
    if (definition !== undefined) this.measures.set(name, this.measureDefinition(definition));
    return this.measures.get(name);
  }

  private prefixed(name: string): Measure | undefined {
    const prefixes = /^.i(bit|B)$/.test(name) ? BINARY_PREFIXES : PREFIXES;
    for (const [prefix, size] of Object.entries(prefixes)) {
      const unit = name.startsWith(prefix) ? this.whole(name.slice(prefix.length)) : undefined;
      if (unit) return { factor: product(unit.factor, parsePowers(size)), dimension: unit.dimension };
    }
    return undefined;
  }

  private find(name: string): Measure {
    const found = this.whole(name) ?? this.prefixed(name);
    if (found) return found;
    return fail(
      "units",
      `unknown unit ${quoted(name)}${didYouMean(
        name,
        this.units().map((unit) => unit.name),
      )}`,
    );
  }

  private measure(units: Powers): Measure {
    const terms = units.map(([name, power]) => ({ ...this.find(name), power }));
    return {
      factor: product(...terms.map(({ factor, power }) => raise(factor, power))),
      dimension: product(...terms.map(({ dimension, power }) => raise(dimension, power))),
    };
  }

  check(units: Powers): void {
    for (const [name] of units) this.find(name);
  }

  /** What a magnitude in `from` is multiplied by to be in `to`. */
  conversion(from: Powers, to: Powers): Powers {
    const [source, target] = [this.measure(from), this.measure(to)];
    if (!samePowers(source.dimension, target.dimension)) {
      const describe = (units: Powers): string => shortened(showPowers(units)) || "a plain number";
      fail("units", `cannot convert ${describe(from)} to ${describe(to)}`);
    }
    return quotient(source.factor, target.factor);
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
      fail(
        "unknown-word",
        `unknown constant ${quoted(name)}${didYouMean(
          name,
          this.constants().map((known) => known.name),
        )}`,
      );
    }
    const { factor, units } = splitDefinition(text);
    const { top, bottom } = evaluateFactor(factor, context);
    return { magnitude: R.div(top, bottom, context), units };
  }

  units(): CatalogEntry[] {
    const builtIn = UNITS.map(([name, text, description]) => [name, `${description}: ${text}`] as const);
    return entries([...Object.entries(BASE_DESCRIPTIONS), ...builtIn, ...this.ownUnits]);
  }

  constants(): CatalogEntry[] {
    return entries([...CONSTANTS.map(([name, , description]) => [name, description] as const), ...this.ownConstants]);
  }
}

function entries(pairs: readonly (readonly [string, string])[]): CatalogEntry[] {
  return [...new Map(pairs)].map(([name, description]) => ({ name, description }));
}

const BUILT_IN = new Catalog();
