import { ARITHMETIC } from "./arithmetic.ts";
import { COMPARISONS } from "./comparisons.ts";
import { FORMS } from "./forms.ts";
import { POWERS } from "./powers.ts";
import { ROUNDING } from "./rounding.ts";

export const NUMBERS_TOPICS = [ARITHMETIC, POWERS, ROUNDING, COMPARISONS, FORMS];
