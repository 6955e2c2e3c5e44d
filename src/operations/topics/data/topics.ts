import { FITS } from "./fits.ts";

export const DATA_TOPICS = [FITS];
