import { BITS } from "./bits.ts";
import { UNITS } from "./units.ts";

export const EVERYDAY_TOPICS = [UNITS, BITS];
