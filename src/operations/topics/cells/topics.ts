import { MATRICES } from "./matrices.ts";
import { STATISTICS } from "./statistics.ts";

export const CELLS_TOPICS = [MATRICES, STATISTICS];
