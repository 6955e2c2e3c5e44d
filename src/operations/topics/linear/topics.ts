import { EIGENVALUES } from "./eigenvalues.ts";

export const LINEAR_TOPICS = [EIGENVALUES];
