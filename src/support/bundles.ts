import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { installedFile, loadModule } from "./installation.ts";

const pathOf = (name: string): string => installedFile(`dist/lib/${name}.cjs`);
export const cachePathOf = (name: string): string => `${pathOf(name)}.cache`;

export function compileBundle(name: string, cachedData?: Buffer): Script {
  const source = readFileSync(pathOf(name), "latin1"); // The build leaves only ASCII in it.
  return new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, {
    filename: pathOf(name),
    cachedData,
  });
}

function readCache(name: string): Buffer | undefined {
  try {
    return readFileSync(cachePathOf(name));
  } catch {
    return undefined;
  }
}

/** Unlike `require`, this keeps no half-loaded module behind when it is stopped. */
export function runBundle(name: string, script: Script): unknown {
  const module = { exports: {} };
  const body = script.runInThisContext() as (...args: unknown[]) => void;
  body(module.exports, loadModule, module, pathOf(name), dirname(pathOf(name)));
  return module.exports;
}

/** Runs a built bundle, from the bytecode that the build saved if this Node can use it. */
export const loadBundle = (name: string): unknown => runBundle(name, compileBundle(name, readCache(name)));
