/** Runs one long job, in a thread that Esc can terminate. */
import { parentPort, workerData } from "node:worker_threads";
import { runJob } from "../input/jobs.ts";
import { Codec } from "../state/codec.ts";
import { initialState } from "../state/state.ts";
import { Interpreter } from "../words/interpreter.ts";
import type { Assignment, Report } from "./runner.ts";

const assignment = workerData as Assignment;
const interpreter = new Interpreter(assignment.vocabulary);
const codec = new Codec();
codec.addRecords(assignment.records, interpreter.env(initialState()));

const outcome = runJob(assignment.job, codec.decodeState(assignment.state), interpreter);
const report: Report = {
  ...outcome,
  state: outcome.state && codec.encodeState(outcome.state),
  records: codec.takeRecords(),
};
parentPort?.postMessage(report);
