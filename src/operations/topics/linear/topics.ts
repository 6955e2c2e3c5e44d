import { DECOMPOSITIONS } from "./decompositions.ts";
import { EIGENVALUES } from "./eigenvalues.ts";
import { SUBSPACES } from "./subspaces.ts";
import { TRANSFORMS } from "./transforms.ts";

export const LINEAR_TOPICS = [EIGENVALUES, DECOMPOSITIONS, SUBSPACES, TRANSFORMS];
