/** Where V8's compiled form of the bundles is kept: in the package for the Node that built it, else in the user's cache. */
import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { installedFile } from "./installation.ts";
import { homeFolder } from "./paths.ts";

/** The build defines it as a hash of all the code. */
declare const BUILD_HASH: string | undefined;

/**
 * V8 checks little more than its own version and the length of the source, and crashes on bytecode from a neighbouring
 * release of Node. The size of the executable tells a distribution's build from the official one.
 */
function keyOfThisRun(): string {
  const build = typeof BUILD_HASH === "string" ? BUILD_HASH : "source";
  const size = statSync(process.execPath, { throwIfNoEntry: false })?.size;
  return `${build}-${process.version}-${process.platform}-${process.arch}-${size}`;
}

function userCache(): string {
  const chosen = process.env.XDG_CACHE_HOME ?? "";
  return join(isAbsolute(chosen) ? chosen : join(homeFolder(), ".cache"), "tsrpn");
}

export interface BytecodeFolder {
  readonly path: string;
  readonly isUsers: boolean;
}

export function findBytecodeFolder(): BytecodeFolder | undefined {
  try {
    const key = keyOfThisRun();
    const shipped = installedFile(`dist/bytecode/${key}`);
    if (existsSync(shipped)) return { path: shipped, isUsers: false };
    const path = join(userCache(), key);
    return isAbsolute(path) ? { path, isUsers: true } : undefined;
  } catch {
    return undefined;
  }
}

export const isOurs = ({ uid }: { readonly uid: number }): boolean => uid === (process.geteuid?.() ?? uid);

/** Bytecode is code, so under `sudo` the cache of the user who owns the home folder is not run. */
export function readBytecode({ path, isUsers }: BytecodeFolder, file: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(`${path}/${file}`, "r");
    const status = fstatSync(descriptor);
    if (isUsers && !isOurs(status)) return undefined;
    const bytes = Buffer.allocUnsafeSlow(status.size);
    return readSync(descriptor, bytes) === status.size ? bytes : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
