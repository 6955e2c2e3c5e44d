import { BUILDING } from "./building.ts";
import { MATRICES } from "./matrices.ts";
import { PARTS } from "./parts.ts";
import { SETS } from "./sets.ts";
import { STATISTICS } from "./statistics.ts";
import { SUMMARIES } from "./summaries.ts";
import { TEXTS } from "./text.ts";

export const CELLS_TOPICS = [MATRICES, PARTS, BUILDING, SETS, STATISTICS, SUMMARIES, TEXTS];
