/** Other programs, and new files. */
import { writeFileSync } from "node:fs";
import { fail, systemCause } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { expandPath, tildePath } from "../support/paths.ts";

export const childProcess = (): typeof import("node:child_process") =>
  loadModule("node:child_process") as typeof import("node:child_process");

export function createFile(written: string, text: string): string {
  const path = expandPath(written, ".");
  try {
    writeFileSync(path, text, { flag: "wx" });
    return tildePath(path);
  } catch (thrown) {
    return fail("file", `cannot write ${tildePath(path)}: ${systemCause(thrown)}`);
  }
}
