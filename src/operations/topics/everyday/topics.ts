import { BITS } from "./bits.ts";
import { DATES } from "./dates.ts";
import { FLOATS } from "./floats.ts";
import { MONEY } from "./money.ts";
import { UNITS } from "./units.ts";

export const EVERYDAY_TOPICS = [UNITS, DATES, MONEY, BITS, FLOATS];
