import { attempt } from "../../support/errors.ts";
import type { Env } from "../kind.ts";
import { matchAt } from "../scanner.ts";

const NAME = String.raw`[\p{L}°℃℉][\p{L}\d]*`;
const POWER = String.raw`(?:\^-?\d+(?:\.\d+)?|⁻?[⁰¹²³⁴-⁹]+)?`;
const FIRST = new RegExp(`_${NAME}${POWER}`, "uy");
const NEXT = new RegExp(String.raw`[*/·](?:${NAME}|\(${NAME}${POWER}(?:[*/·]${NAME}${POWER})+\))${POWER}`, "uy");
const NAMES = new RegExp(NAME, "gu");

/** Units run on for as long as there is no space and the names are those of units: `2_m/s*x` is x times a speed. */
export function unitsAt(text: string, offset: number, { catalog, variables }: Env): string {
  let units = matchAt(FIRST, text, offset) ?? "";
  while (units !== "") {
    const next = matchAt(NEXT, text, offset + units.length);
    if (!next || text[offset + units.length + next.length] === "(") break;
    // `2_J/(kg*K)` has units in its brackets, but in `2_J/(m*g)` single letters are likelier to be variables.
    const isUnit = (name: string): boolean =>
      !(next.includes("(") && variables.has(name)) &&
      attempt(() => catalog.continuesUnits(name, variables.has(name))) === true;
    const names = next.match(NAMES) ?? [];
    if (!names.every(isUnit) || (names.length > 1 && names.every((name) => name.length === 1))) break;
    units += next;
  }
  return units;
}
