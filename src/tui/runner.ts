/** Runs jobs so that they can be stopped: first for a moment on this thread, and if that is not enough, in a worker. */
import { Script } from "node:vm";
import type { Vocabulary } from "../engine/vocabulary.ts";
import { type Job, type Outcome, runJob } from "../input/jobs.ts";
import { Codec, type EncodedState, type SharedRecord } from "../state/codec.ts";
import type { State } from "../state/state.ts";
import { systemCode, toCalcError } from "../support/errors.ts";
import { installedFile, loadModule } from "../support/installation.ts";
import { runStoppable } from "../support/lazy.ts";
import type { Interpreter } from "../words/interpreter.ts";

export interface Assignment {
  readonly vocabulary: Vocabulary;
  readonly job: Job;
  readonly records: readonly SharedRecord[];
  readonly state: EncodedState;
}

export interface Report extends Omit<Outcome, "state"> {
  readonly records: readonly SharedRecord[];
  readonly state?: EncodedState;
}

export const STOPPED: Outcome = { failure: { code: "stopped", cause: "Stopped" } };

/** Only a script can have a timeout, and it can reach our function only through a global. */
const globals = globalThis as { tsrpnSlice?: () => Outcome };
const SLICE = new Script("tsrpnSlice()");

function within(timeout: number, work: () => Outcome): Outcome | undefined {
  globals.tsrpnSlice = work;
  try {
    return SLICE.runInThisContext({ timeout }) as Outcome;
  } catch (thrown) {
    if (systemCode(thrown) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
    return undefined;
  } finally {
    globals.tsrpnSlice = undefined;
  }
}

/** Undefined if the job needs more than this many milliseconds. */
export function runBriefly(job: Job, state: State, interpreter: Interpreter, timeout: number): Outcome | undefined {
  return runStoppable(() => within(timeout, () => runJob(job, state, interpreter)));
}

/** V8 ends the whole process if it cannot reserve a worker's code range, and its default is large for `ulimit -v`. */
const WORKER_LIMITS = { stackSizeMb: 2, codeRangeSizeMb: 32 };

export interface Running {
  readonly outcome: Promise<Outcome>;
  stop(): void;
}

export function runInWorker(job: Job, state: State, interpreter: Interpreter, vocabulary: Vocabulary): Running {
  const { Worker } = loadModule("node:worker_threads") as typeof import("node:worker_threads");
  // The same codec reads the answer, so whatever the job left alone comes back as the very same objects.
  const codec = new Codec();
  const workerData: Assignment = { vocabulary, job, state: codec.encodeState(state), records: codec.takeRecords() };
  const worker = new Worker(installedFile("dist/lib/worker.cjs"), { workerData, resourceLimits: WORKER_LIMITS });
  let stop = (): void => undefined;
  const report = new Promise<Report>((resolve, reject) => {
    worker.once("message", resolve).once("error", reject);
    stop = () => resolve({ ...STOPPED, state: undefined, records: [] });
  });
  const outcome = report
    .then(({ records, state: encoded, ...rest }): Outcome => {
      codec.addRecords(records, interpreter.env(state));
      return { ...rest, state: encoded && codec.decodeState(encoded) };
    })
    .catch((thrown: unknown): Outcome => {
      const exhausted = systemCode(thrown) === "ERR_WORKER_OUT_OF_MEMORY";
      const { code, message } = toCalcError(thrown);
      return {
        failure: exhausted
          ? { code: "limit", cause: "the calculation needs more memory than there is" }
          : { code, cause: message },
      };
    })
    .finally(() => void worker.terminate());
  return { outcome, stop };
}
