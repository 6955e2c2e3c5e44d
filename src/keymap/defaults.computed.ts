/** The shipped keymaps. The build works them out and puts the results in this file's place: see scripts/computed.js. */
import { allListings } from "../operations/registry.ts";
import { installedFile } from "../support/installation.ts";
import { type Abbreviation, inReleaseOrder } from "./abbreviations.ts";
import { Builder, type Layer } from "./builder.ts";
import { type Line, describeProblem, readOrpierc } from "./orpierc.ts";

const shipped = (name: string): readonly Line[] => readOrpierc(installedFile(`etc/${name}`)).lines;

function layered(beneath: Partial<Layer>, lines: readonly Line[]): Layer {
  const builder = new Builder(beneath);
  builder.apply(lines);
  const { tables, macros, unbound, autobindKeys, abbreviations, extraEditKeys, problems } = builder;
  if (problems[0]) throw new Error(describeProblem(problems[0]));
  return { tables, macros, unbound, autobindKeys, abbreviations, extraEditKeys };
}

const orpies = shipped("orpierc");
const extras = layered({}, shipped("extras.orpierc"));
const lowest: Layer = { ...extras, extraEditKeys: new Set(extras.tables.edit.keys()) };

/** tsrpn's extra keys, and Orpie's over them. */
export const DEFAULT_KEYS: Layer = layered(lowest, orpies);

/** What lies beneath an orpierc that replaces Orpie's keys. */
export const EXTRA_KEYS: Layer = {
  ...lowest,
  unbound: new Set(orpies.flatMap(({ directive }) => ("keys" in directive ? [directive.keys.join(" ")] : []))),
};

/** Orpie's, and then our words. Each tier is ordered on its own, so a lower one never changes what a prefix selects. */
export const BUILT_IN_ABBREVIATIONS: readonly Abbreviation[] = [
  ...DEFAULT_KEYS.abbreviations,
  ...inReleaseOrder(allListings().map(({ word, name }) => ({ name: word, target: name }))),
];
