import { EQUATION_SOLVING } from "./equations.ts";
import { FACTORING } from "./factoring.ts";
import { FORMULAS } from "./formulas.ts";
import { LIMITS_AND_SUMS } from "./limits.ts";
import { POLYNOMIALS } from "./polynomials.ts";

export const ALGEBRA_TOPICS = [FORMULAS, FACTORING, POLYNOMIALS, EQUATION_SOLVING, LIMITS_AND_SUMS];
