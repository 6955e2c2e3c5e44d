/** The generated list of units and constants. */
import { builtInUnits } from "../src/units/built-in/units.ts";
import { CONSTANTS } from "../src/units/constants.ts";
import { LEVELS } from "../src/units/scales.ts";
import { run } from "../test/support/words.ts";
import { NOTICE, code, table } from "./markdown.ts";

const PREFIXES = { all: "any", multiples: "k and up", fractions: "below one", information: "above one, Ki to Yi" };

function unitsOf(title: string): string {
  const rows = builtInUnits()
    .filter(({ field }) => field === title)
    .map(({ symbol, description, measures, definition, names, prefixes }) => [
      code(symbol),
      description,
      measures.replace(/,.*/, ""),
      definition === undefined ? "base unit" : `${LEVELS.has(symbol) ? "0 is " : ""}${code(definition)}`,
      names.map(code).join(" "),
      prefixes ? PREFIXES[prefixes] : "",
    ]);
  return `## ${title}\n\n${table(["Unit", "Is", "Measures", "Definition", "Also written", "Prefixes"], rows)}`;
}

export function catalogPage(): string {
  const constants = CONSTANTS.map(([name, , description]) => [code(name), description, code(run(`const:${name}`))]);
  return `${[
    NOTICE,
    "# Units and constants",
    "[Units](units.md) says how to write and convert them.",
    ...[...new Set(builtInUnits().map(({ field }) => field))].map(unitsOf),
    "## Constants",
    "Press `C`, or write `const:c`. Those that the SI makes exact are derived at the working precision, and the rest are from CODATA 2022.",
    table(["Constant", "Is", "Value"], constants),
  ].join("\n\n")}\n`;
}
