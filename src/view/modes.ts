import { DEFAULT_MODES, type Modes, carriedDigits } from "../values/modes.ts";

const RADIX_NAMES: Readonly<Record<number, string>> = { 2: "BIN", 8: "OCT", 10: "DEC", 16: "HEX" };

/** Orpie's three modes and the precision, and then every other mode that is not at its default. */
export function modeLabels(modes: Modes): string[] {
  const changed = (mode: keyof Modes, label: string): string[] => (modes[mode] === DEFAULT_MODES[mode] ? [] : [label]);
  return [
    modes.angle.toUpperCase(),
    RADIX_NAMES[modes.radix] ?? `radix ${modes.radix}`,
    modes.complex === "rect" ? "REC" : "POL",
    `${carriedDigits(modes)} digit${modes.precision === 1 ? "" : "s"}`,
    ...changed("notation", `${modes.notation} ${modes.places}`),
    ...changed("wordSize", `wordsize ${modes.wordSize}`),
    ...changed("signed", "signed"),
    ...changed("zeros", "zeros"),
    ...changed("fractions", "fracmode"),
    ...changed("intMode", "intmode"),
    ...changed("radixAll", "radixall"),
    ...changed("autoUnits", "autounits"),
    ...changed("payBegin", "paybegin"),
    ...changed("mixed", "mixed"),
    ...changed("group", "group"),
    ...changed("groupSeparator", `separator "${modes.groupSeparator}"`),
    ...changed("decimalPoint", `point "${modes.decimalPoint}"`),
    ...changed("imaginary", `${modes.imaginary}notation`),
    ...changed("justify", modes.justify),
    ...changed("symbolic", "symbolic"),
    ...changed("simplify", `simp${modes.simplify}`),
    ...changed("language", `lang${modes.language}`),
  ];
}

/** Joins items into as few lines as they fit on. */
export function flow(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 2 + item.length <= width) lines[lines.length - 1] = `${last}  ${item}`;
    else lines.push(item);
  }
  return lines;
}
