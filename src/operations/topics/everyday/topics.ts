import { BITS } from "./bits.ts";
import { MONEY } from "./money.ts";
import { UNITS } from "./units.ts";

export const EVERYDAY_TOPICS = [UNITS, MONEY, BITS];
