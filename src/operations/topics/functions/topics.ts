import { EXPONENTIALS } from "./exponentials.ts";
import { HYPERBOLIC } from "./hyperbolic.ts";
import { INTEGERS } from "./integers.ts";
import { INTEGRAL_FUNCTIONS } from "./integrals.ts";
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
  INTEGRAL_FUNCTIONS,
  INTEGERS,
  RANDOM,
];
