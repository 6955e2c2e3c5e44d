/** Runs one long job, in a thread that Esc can terminate. */
import { parentPort } from "node:worker_threads";
import { runJob } from "../input/jobs.ts";
import { Codec } from "../state/codec.ts";
import { initialState } from "../state/state.ts";
import { finish } from "../support/slices.ts";
import { Interpreter } from "../words/interpreter.ts";
import type { Assignment, Report } from "./runner.ts";

function answer({ vocabulary, job, batch, state }: Assignment): Report {
  const [interpreter, codec] = [new Interpreter(vocabulary), new Codec()];
  codec.add(batch, interpreter.env(initialState()));
  const outcome = runJob(job, codec.decodeState(state), interpreter);
  return { ...outcome, state: outcome.state && finish(codec.encodeState(outcome.state)), batch: codec.take() };
}

parentPort?.once("message", (assignment: Assignment) => parentPort?.postMessage(answer(assignment)));
