/** The word that goes with a function that the user defined. */
import { callDefined } from "../algebra/entry.ts";
import { pushed } from "../state/state.ts";
import type { Definition } from "../values/formula/definition.ts";
import { resolve } from "../values/kinds/variable.ts";
import type { Operation } from "./operation.ts";

export const callingWord = ({ name, parameters }: Definition): Operation => ({
  name,
  word: name,
  summary: "A function of yours",
  examples: [],
  run: {
    type: "command",
    arity: parameters.length,
    apply(state, args, env) {
      const values = args.map((arg) => resolve(arg, env));
      return pushed({ ...state, lastArgs: args }, [callDefined(name, values, env)]);
    },
  },
});
