import { FITS } from "./fits.ts";
import { SUMMARIES } from "./summaries.ts";

export const DATA_TOPICS = [SUMMARIES, FITS];
