import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { freshHome } from "./home.ts";

export const TSRPN = resolve("dist/tsrpn.cjs");

export const environmentFor = (home: string) => ({ PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8" });

/** Runs a line of shell in which `tsrpn` is the built program. */
export function shell(line: string, { input = "" as string | Buffer, home = freshHome() } = {}) {
  const script = `tsrpn() { "$NODE" "$TSRPN" "$@"; }\n${line}`;
  const env = { ...environmentFor(home), NODE: process.execPath, TSRPN };
  const { stdout, stderr, status } = spawnSync("bash", ["-c", script], { input, env, cwd: home, encoding: "utf8" });
  return { stdout, stderr, status };
}
