import type { Outcome } from "../input/jobs.ts";

/** What the screen shows that is no part of the session. */
export interface Surroundings {
  readonly version: string;
  readonly workspace?: string;
  readonly unicode: boolean;
  readonly hideHelp: boolean;
  /** Keep no rendered text from one frame to the next. */
  readonly conserveMemory: boolean;
  /** It stays for as long as its cause does. */
  readonly warning?: string;
  /** Milliseconds that the current calculation has taken. */
  readonly working?: number;
  /** Level 1 as a person would say it. */
  readonly hint?: string;
  /** What the line being typed would give. */
  readonly preview?: Outcome;
}
