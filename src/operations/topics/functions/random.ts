import * as R from "../../../numeric/arithmetic/real.ts";
import { giving } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";

export const RANDOM: Topic = {
  title: "Random numbers",
  operations: [
    operation({
      word: "rand",
      summary: "A random number from 0 up to 1",
      effect: "→ x",
      examples: [["rand floor", "0"]],
      random: true,
      run: giving([], (_, env) => [R.random(env)]),
    }),
  ],
};
