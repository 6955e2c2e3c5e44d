/** The built-in units, by symbol and by name. This folder is loaded when the first unit is met. */
import { FIRST_UNITS } from "../first-units.ts";
import { ELECTRONICS, LIGHT, NETWORKS } from "./electricity.ts";
import type { Prefixes } from "./field.ts";
import { CHEMISTRY, RADIATION, RATIOS } from "./matter.ts";
import { HEAT, MECHANICS, TIME } from "./mechanics.ts";
import { ASTRONOMY, KITCHEN, NAVIGATION, SPACE } from "./space.ts";

export interface BuiltInUnit {
  readonly symbol: string;
  /** Undefined for a base unit. */
  readonly definition: string | undefined;
  readonly description: string;
  readonly names: readonly string[];
  readonly prefixes: Prefixes | undefined;
  readonly measures: string;
  readonly field: string;
}

// prettier-ignore
const FIELDS = [SPACE, TIME, MECHANICS, HEAT, ELECTRONICS, LIGHT, NETWORKS, NAVIGATION, KITCHEN, CHEMISTRY, RADIATION, ASTRONOMY, RATIOS];

const UNITS = FIELDS.flatMap(({ title, units }) =>
  Object.entries(units).flatMap(([measures, rows]) =>
    rows.map(([symbol, definition, description, names, prefixes]): BuiltInUnit => ({
      symbol,
      definition: definition === "base" ? undefined : definition,
      description,
      names: names ? names.replace(/(\w+)\/(\w+)/g, "$1 $1$2").split(" ") : [],
      prefixes: prefixes ?? (FIRST_UNITS.has(symbol) ? "all" : undefined),
      measures,
      field: title,
    })),
  ),
);

const BY_SPELLING = new Map<string, BuiltInUnit>();
for (const unit of UNITS) for (const spelling of [unit.symbol, ...unit.names]) BY_SPELLING.set(spelling, unit);

export const builtInUnits = (): readonly BuiltInUnit[] => UNITS;
export const builtInUnit = (spelling: string): BuiltInUnit | undefined => BY_SPELLING.get(spelling);
