import { readFileSync } from "node:fs";

import { Script } from "node:vm";
import { installedFile, loadModule } from "./installation.ts";

const pathOf = (name: string): string => installedFile(`dist/lib/${name}.bundle`);
export const cachePathOf = (name: string): string => `${pathOf(name)}.cache`;

/** The build leaves a bundle as one function expression, all in ASCII, so it needs no decoding and no copying. */
export function compileBundle(name: string, cachedData?: Buffer): Script {
  return new Script(readFileSync(pathOf(name), "latin1"), { filename: pathOf(name), cachedData });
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
  body(module, loadModule, pathOf(name));
  return module.exports;
}

/** Runs a built bundle, from the bytecode that the build saved if this Node can use it. */
export const loadBundle = (name: string): unknown => runBundle(name, compileBundle(name, readCache(name)));
