/**
 * The input layer does nothing itself. A key's handler is a generator that yields requests and is resumed with their
 * answers, so the same code runs against the terminal, a worker, or a test's stand-ins.
 */
import type { State } from "../state/state.ts";
import type { Value } from "../values/value.ts";
import type { Job, Outcome } from "./jobs.ts";

/** Where a copied text is known to have got to. No terminal acknowledges what it is sent. */
export type Delivery = "clipboard" | "tmux" | "sent" | "no way";

/** Each may fail with a CalcError, which leaves the session as it was before the key. */
export interface Host {
  calculate(job: Job, state: State): Outcome;
  /** Lets the user edit a text, and gives it back. */
  edit(text: string): string;
  copy(text: string): Delivery;
  /** Gives the path as it should be shown. It never replaces a file. */
  createFile(path: string, text: string): string;
  /** The stack that another instance left, if any. */
  recover(): Value[] | undefined;
  redraw(): void;
  suspend(): void;
  /** A chance to stop a long macro. */
  breathe(): void;
}

export type Request = {
  [Name in keyof Host]: { readonly name: Name; readonly args: Parameters<Host[Name]> };
}[keyof Host];
export type Task<Result> = Generator<Request, Result, unknown>;

export function* ask<Name extends keyof Host>(
  name: Name,
  ...args: Parameters<Host[Name]>
): Task<ReturnType<Host[Name]>> {
  return (yield { name, args } as Request) as ReturnType<Host[Name]>;
}
