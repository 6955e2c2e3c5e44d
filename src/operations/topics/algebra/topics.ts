import { FACTORING } from "./factoring.ts";
import { FORMULAS } from "./formulas.ts";

export const ALGEBRA_TOPICS = [FORMULAS, FACTORING];
