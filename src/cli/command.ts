import { loadBundle } from "../support/bundles.ts";
import { ReaderGone, complain } from "./streams.ts";

/** The command was called wrongly, as opposed to a calculation failing. */
export class UsageError extends Error {}

export const loadScreen = (): typeof import("../tui/main.ts") =>
  loadBundle("screen") as typeof import("../tui/main.ts");

function statusOf(thrown: unknown): number {
  if (thrown instanceof ReaderGone) return 0;
  complain(thrown instanceof Error ? thrown.message : String(thrown));
  return thrown instanceof UsageError ? 2 : 1;
}

/** `body` gives the exit status, or nothing if the program goes on running. */
export function command(body: (args: readonly string[]) => number | undefined): (args: readonly string[]) => void {
  return (args) => {
    let status: number | undefined;
    try {
      status = body(args);
    } catch (thrown) {
      status = statusOf(thrown);
    }
    // All output is written by now, and leaving at once spares a garbage collection and Node's own tidying.
    if (status !== undefined) process.exit(status);
  };
}
