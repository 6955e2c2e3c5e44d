import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Loads a dependency at the moment it is needed, so that start-up does not pay for it. */
export const loadModule = createRequire(import.meta.url);

/** A file that ships with tsrpn. The bundles in `dist/lib` are as deep in the package as this file is. */
export function installedFile(relativePath: string): string {
  const here = import.meta.url.startsWith("file:") ? urlToPath(import.meta.url) : import.meta.url;
  return join(dirname(here), "../..", relativePath);
}

function urlToPath(url: string): string {
  return (loadModule("node:url") as typeof import("node:url")).fileURLToPath(url);
}

export function version(): string {
  return (JSON.parse(readFileSync(installedFile("package.json"), "utf8")) as { version: string }).version;
}
