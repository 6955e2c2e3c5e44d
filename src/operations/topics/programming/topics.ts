import { LISTS } from "./lists.ts";
import { PROGRAMS } from "./programs.ts";
import { STACK } from "./stack.ts";

export const PROGRAMMING_TOPICS = [STACK, PROGRAMS, LISTS];
