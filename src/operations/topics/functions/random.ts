import { below, normal, shuffled, uniform } from "../../../numeric/random/draws.ts";
import { type Source, UNSEEDED, firstSeed, nextSeed, seeded } from "../../../numeric/random/generator.ts";
import { pushed, withModeChange } from "../../../state/state.ts";
import { generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
import type { Env } from "../../../values/kind.ts";
import { matrixOf } from "../../../values/kinds/matrix.ts";
import { type Result, command, toValue } from "../../behaviours.ts";
import { type Command, type Topic, operation } from "../../operation.ts";
import { type Arguments, CELLS, type Parameter, WHOLE } from "../../parameters.ts";

/** A command that pushes one random value, and moves the seed on if there is one. */
function drawing<const Parameters extends readonly Parameter<unknown>[]>(
  parameters: Parameters,
  draw: (args: Arguments<Parameters>, source: Source, env: Env) => Result,
): Command {
  return command(parameters, (state, args, env) => {
    const { seed } = state.modes;
    const after = pushed(state, [toValue(draw(args, seed === 0 ? UNSEEDED : seeded(seed), env))]);
    return seed === 0 ? after : withModeChange(after, { seed: nextSeed(seed) });
  });
}

export const RANDOM: Topic = {
  title: "Random numbers",
  operations: [
    operation({
      word: "rand",
      summary: "A random number from 0 up to 1",
      keywords: "uniform",
      effect: "→ x",
      examples: [["rand floor", "0"]],
      random: true,
      run: drawing([], (_, source, env) => uniform(source, env)),
    }),
    operation({
      word: "randint",
      summary: "A random integer from one whole number to another, both included",
      keywords: "dice roll randbetween",
      effect: "low high → n",
      examples: [["1 6 randint 7 <", "1"]],
      random: true,
      run: drawing([WHOLE, WHOLE], ([low, high], source) =>
        low > high ? fail("domain", "the lower number must come first") : low + below(high - low + 1n, source),
      ),
    }),
    operation({
      word: "randnorm",
      summary: "A random number from the normal distribution with mean 0 and standard deviation 1",
      keywords: "gaussian noise randn",
      effect: "→ x",
      examples: [["randnorm abs 20 <", "1"]],
      random: true,
      run: drawing([], (_, source, env) => normal(source, env)),
    }),
    operation({
      word: "shuffle",
      summary: "Put a vector's cells, or a matrix's rows, in a random order",
      keywords: "permute permutation sample",
      effect: "matrix → matrix",
      examples: [["[3, 1, 2] shuffle sort", "[[ 1, 2, 3 ]]"]],
      random: true,
      run: drawing([CELLS], ([{ rows, columns, cells }], source, env) => {
        const width = rows === 1 ? 1 : columns;
        const starts = generate(width && cells.length / width, (index) => index * width);
        return matrixOf(
          shuffled(starts, source).flatMap((start) => cells.slice(start, start + width)),
          columns,
          env,
        );
      }),
    }),
    operation({
      word: "seed",
      summary: "Make the random numbers that follow repeatable",
      keywords: "srand reproducible",
      effect: "n →",
      examples: [["42 seed rand 42 seed rand -", "0"]],
      run: command([WHOLE], (state, [n]) => withModeChange(state, { seed: firstSeed(n) })),
    }),
  ],
};
