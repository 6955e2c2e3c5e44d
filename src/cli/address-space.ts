import { loadModule } from "../support/installation.ts";
import { addressSpaceLimit, roomInBytes } from "../support/memory.ts";

const FLAG = "--disable-wasm-trap-handler";

/** V8 reserves 10 GB of addresses around each WebAssembly memory, and MPFR may be loaded more than once. */
const AMPLE_BYTES = 64 * 2 ** 30;

const USUAL_HEAP = 4 * 2 ** 30;

/** Under `ulimit -v`, MPFR can load only with a flag that Node must be started with. */
export function needsRestart(): boolean {
  return (
    addressSpaceLimit() < AMPLE_BYTES &&
    !process.execArgv.includes(FLAG) &&
    process.allowedNodeEnvironmentFlags.has(FLAG)
  );
}

const PASSED_ON: readonly NodeJS.Signals[] = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM"];

/** Runs this command again with the flag, and stands in for it. */
export function restart(): void {
  const { spawn } = loadModule("node:child_process") as typeof import("node:child_process");
  // V8 knows nothing of the cap, and would let garbage pile up past it.
  const heap = roomInBytes() < USUAL_HEAP ? [`--max-old-space-size=${Math.round(roomInBytes() / 2 ** 20)}`] : [];
  const child = spawn(process.execPath, [FLAG, ...heap, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: "inherit",
    // The C library would reserve 64 MB of addresses for each thread.
    env: { MALLOC_ARENA_MAX: "1", ...process.env },
  });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  child.on("exit", (status, signal) => {
    if (!signal) process.exit(status);
    else if (PASSED_ON.includes(signal)) process.removeAllListeners(signal).kill(process.pid, signal);
    // After a crash, an ordinary exit has Node put the terminal back as it found it.
    else process.exit(128 + (loadModule("node:os") as typeof import("node:os")).constants.signals[signal]);
  });
}
