import type { Operation, Topic } from "./operation.ts";
import { ARITHMETIC } from "./topics/arithmetic.ts";
import { BITS } from "./topics/bits.ts";
import { COMPARISONS } from "./topics/comparisons.ts";
import { DISPLAY } from "./topics/display.ts";
import { EXPONENTIALS } from "./topics/exponentials.ts";
import { FORMS } from "./topics/forms.ts";
import { FORMULAS } from "./topics/formulas.ts";
import { INTEGERS } from "./topics/integers.ts";
import { LANGUAGES } from "./topics/languages.ts";
import { MATRICES } from "./topics/matrices.ts";
import { MODES } from "./topics/modes.ts";
import { PLOTS } from "./topics/plots.ts";
import { POWERS } from "./topics/powers.ts";
import { PROGRAMS } from "./topics/programs.ts";
import { ROUNDING } from "./topics/rounding.ts";
import { SCREEN } from "./topics/screen.ts";
import { SPECIAL } from "./topics/special.ts";
import { STACK } from "./topics/stack.ts";
import { STATISTICS } from "./topics/statistics.ts";
import { TRIGONOMETRY } from "./topics/trigonometry.ts";
import { UNITS } from "./topics/units.ts";

export const TOPICS: readonly Topic[] = [
  ARITHMETIC,
  POWERS,
  ROUNDING,
  EXPONENTIALS,
  TRIGONOMETRY,
  SPECIAL,
  INTEGERS,
  BITS,
  FORMS,
  MATRICES,
  STATISTICS,
  UNITS,
  STACK,
  COMPARISONS,
  FORMULAS,
  PROGRAMS,
  PLOTS,
  MODES,
  DISPLAY,
  LANGUAGES,
  SCREEN,
];

export const OPERATIONS: readonly Operation[] = TOPICS.flatMap((topic) => topic.operations);

const BY_SPELLING = new Map<string, Operation>();
for (const known of OPERATIONS) {
  for (const spelling of [known.name, known.word, ...(known.symbols ?? [])]) BY_SPELLING.set(spelling, known);
}

/** By its name, word or symbol, in any letter case. */
export const findOperation = (spelling: string): Operation | undefined =>
  BY_SPELLING.get(spelling) ?? BY_SPELLING.get(spelling.toLowerCase());
