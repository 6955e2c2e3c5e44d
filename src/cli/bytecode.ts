/** Saves what V8 compiled in this run, for the next. */
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import type { Script } from "node:vm";
import { initialState } from "../state/state.ts";
import { isOurs } from "../support/bytecode.ts";
import { replaceFile } from "../support/replace-file.ts";
import { ErrorValue } from "../values/kinds/error.ts";
import { Interpreter } from "../words/interpreter.ts";
import { asLines } from "./output.ts";

/** The folder of another build or another Node is removed when nothing has been added to it for this long. */
const KEPT_FOR = 30 * 24 * 3600 * 1000;

/** Only functions that have run are compiled, and this run may have been `--version`. */
function rehearse(): void {
  const interpreter = new Interpreter();
  const state = interpreter.run(initialState(), "2 3.5 + 4 * 7 / 1 -");
  if (!(state instanceof ErrorValue)) asLines(state, interpreter.env(state));
}

/** Never creates a home folder, nor anything in another user's. */
function makeFolder(folder: string): boolean {
  const home = dirname(dirname(dirname(folder)));
  const nearest = [dirname(dirname(folder)), home].find((path) => fs.existsSync(path));
  if (nearest === undefined || !isOurs(fs.statSync(nearest))) return false;
  if (fs.mkdirSync(folder, { recursive: true, mode: 0o700 }) !== undefined) removeOld(dirname(folder));
  fs.accessSync(folder, fs.constants.W_OK);
  return true;
}

function removeOld(cache: string): void {
  for (const name of fs.readdirSync(cache).filter((entry) => /^[\da-f]{12}-v\d/.test(entry))) {
    const folder = join(cache, name);
    if (Date.now() - fs.statSync(folder).mtimeMs > KEPT_FOR) fs.rmSync(folder, { recursive: true, force: true });
  }
}

export function saveBytecode(folder: string, scripts: ReadonlyMap<string, Script>): void {
  if (!makeFolder(folder)) return;
  if (scripts.has("start")) rehearse();
  // V8 trusts what it is given, so no run may ever see a part of a file.
  for (const [file, script] of scripts) replaceFile(join(folder, file), script.createCachedData());
}
