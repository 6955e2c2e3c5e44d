/** Loads the built code. The build splits it into chunks, each a function that returns its exports: see scripts/build.js. */
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { findBytecodeFolder, readBytecode } from "./bytecode.ts";
import { installedFile, loadModule } from "./installation.ts";

type Chunk = (load: typeof loadBundle, require: typeof loadModule, path: string) => unknown;

const LIB = installedFile("dist/lib");
const START = `${LIB}/start.bundle`;

export const bytecodeFolder = findBytecodeFolder();

/** The files that had to be compiled from source. */
export const uncached = new Map<string, Script>();

function chunksIn(file: string): Record<string, Chunk | undefined> {
  const filename = `${LIB}/${file}.bundle`;
  const cachedData = bytecodeFolder && readBytecode(bytecodeFolder, file);
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  // V8 rejects bytecode that was made under other flags. A run with flags of its own leaves the usual one in place.
  if (!cachedData || (script.cachedDataRejected && process.execArgv.length === 0)) uncached.set(file, script);
  return script.runInThisContext() as Record<string, Chunk | undefined>;
}

let chunks: ReturnType<typeof chunksIn> | undefined;
const loaded = new Map<string, unknown>();

/** Unlike `require`, this keeps no half-loaded module behind when it is stopped. */
export function loadBundle(name: string): unknown {
  if (!loaded.has(name)) {
    const chunk = (chunks ??= chunksIn("start"))[name] ?? Object.assign(chunks, chunksIn(name))[name];
    loaded.set(name, chunk?.(loadBundle, loadModule, START));
  }
  return loaded.get(name);
}
