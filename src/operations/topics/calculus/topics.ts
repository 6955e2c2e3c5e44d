import { NUMERICAL_CALCULUS } from "./numerical.ts";
import { PLOTS } from "./plots.ts";
import { SYMBOLIC_CALCULUS } from "./symbolic.ts";

export const CALCULUS_TOPICS = [SYMBOLIC_CALCULUS, NUMERICAL_CALCULUS, PLOTS];
