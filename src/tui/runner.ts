/** Runs jobs so that they can be stopped: first for a moment on this thread, and if that is not enough, in a worker. */
import { Script } from "node:vm";
import type { Vocabulary } from "../engine/vocabulary.ts";
import { type Job, type Outcome, runJob } from "../input/jobs.ts";
import { type Batch, Codec, type EncodedState } from "../state/codec.ts";
import { type State, initialState } from "../state/state.ts";
import { systemCode, toCalcError } from "../support/errors.ts";
import { installedFile, loadModule } from "../support/installation.ts";
import { runStoppable } from "../support/lazy.ts";
import { checkRoomForWorker, reserve } from "../support/memory.ts";
import { inSlices } from "../support/slices.ts";
import type { Interpreter } from "../words/interpreter.ts";

export interface Assignment {
  readonly vocabulary: Vocabulary;
  readonly job: Job;
  readonly batch: Batch;
  readonly state: EncodedState;
}

export interface Report extends Omit<Outcome, "state"> {
  readonly batch: Batch;
  readonly state?: EncodedState;
}

const STOPPED: Outcome = { failure: { code: "stopped", cause: "Stopped" } };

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

function failureOf(thrown: unknown): Outcome {
  if (systemCode(thrown) === "ERR_WORKER_OUT_OF_MEMORY")
    return { failure: { code: "limit", cause: "the calculation needs more memory than there is" } };
  const { code, message } = toCalcError(thrown);
  return { failure: { code, cause: message } };
}

export function runInWorker(job: Job, state: State, interpreter: Interpreter, vocabulary: Vocabulary): Running {
  checkRoomForWorker();
  const { Worker } = loadModule("node:worker_threads") as typeof import("node:worker_threads");
  const worker = new Worker(installedFile("dist/lib/worker.cjs"), { resourceLimits: WORKER_LIMITS });
  const report = new Promise<Report>((resolve, reject) => worker.once("message", resolve).once("error", reject));
  // The same codec reads the answer, so whatever the job left alone comes back as the very same objects.
  const codec = new Codec();
  const assign = async (): Promise<void> => {
    const encoded = await inSlices(codec.encodeState(state));
    worker.postMessage({ vocabulary, job, state: encoded, batch: codec.take() } satisfies Assignment);
  };
  const receive = ({ batch, state: encoded, ...rest }: Report): Outcome => {
    // The worker could count only its own memory, and ours is where the values will stay.
    reserve(batch.records.reduce((bytes, record) => bytes + ("block" in record ? record.bytes : 0), 0));
    // Not in the modes of the state, which can change what a literal means.
    codec.add(batch, interpreter.env(initialState()));
    return { ...rest, state: encoded && codec.decodeState(encoded) };
  };
  let stop = (): void => undefined;
  const stopped = new Promise<undefined>((resolve) => (stop = () => resolve(undefined)));
  const outcome = Promise.race([stopped, Promise.all([report, assign()])])
    .finally(() => void worker.terminate())
    .then((answer) => (answer ? receive(answer[0]) : STOPPED))
    .catch(failureOf);
  return { outcome, stop };
}
