import { join, resolve } from "node:path";
import { loadModule } from "./installation.ts";

export function homeFolder(): string {
  return process.env.HOME || (loadModule("node:os") as typeof import("node:os")).homedir();
}

/** `~` is the home folder, and a relative path starts at `base`. */
export function expandPath(path: string, base: string): string {
  return /^~(\/|$)/.test(path) ? join(homeFolder(), path.slice(1)) : resolve(base, path);
}

/** A path as a message shows it. */
export function tildePath(path: string): string {
  return path.startsWith(`${homeFolder()}/`) ? `~${path.slice(homeFolder().length)}` : path;
}
