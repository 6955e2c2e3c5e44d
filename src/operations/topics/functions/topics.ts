import { EXPONENTIALS } from "./exponentials.ts";
import { INTEGERS } from "./integers.ts";
import { RANDOM } from "./random.ts";
import { SPECIAL } from "./special.ts";
import { TRIGONOMETRY } from "./trigonometry.ts";

export const FUNCTIONS_TOPICS = [EXPONENTIALS, TRIGONOMETRY, SPECIAL, INTEGERS, RANDOM];
