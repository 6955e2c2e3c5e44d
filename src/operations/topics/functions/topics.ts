import { CONTINUOUS } from "./continuous.ts";
import { COUNTING } from "./counting.ts";
import { DISCRETE } from "./discrete.ts";
import { ERROR_FUNCTIONS } from "./error-functions.ts";
import { EXPONENTIALS } from "./exponentials.ts";
import { HIGHER_FUNCTIONS } from "./higher.ts";
import { HYPERBOLIC } from "./hyperbolic.ts";
import { INTEGERS } from "./integers.ts";
import { NORMAL } from "./normal.ts";
import { RANDOM } from "./random.ts";
import { SECANTS } from "./secants.ts";
import { SPECIAL } from "./special.ts";
import { TRIGONOMETRY } from "./trigonometry.ts";

export const FUNCTIONS_TOPICS = [
  EXPONENTIALS,
  TRIGONOMETRY,
  SECANTS,
  HYPERBOLIC,
  SPECIAL,
  ERROR_FUNCTIONS,
  HIGHER_FUNCTIONS,
  NORMAL,
  CONTINUOUS,
  DISCRETE,
  INTEGERS,
  COUNTING,
  RANDOM,
];
