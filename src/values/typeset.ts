import type { Style } from "./modes.ts";
import type { Typeset, Value } from "./value.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};

/** Text that TeX sets as it stands, and never obeys. */
export const upright = (text: string): string =>
  `\\text{${text.replace(/[\\^~{}$&#%_]/g, (special) => ESCAPES[special] ?? `\\${special}`)}}`;

export const typeset = (value: Value, style: Style): Typeset =>
  value.tex?.(style) ?? { text: upright(value.show(style)), binds: "atom" };
