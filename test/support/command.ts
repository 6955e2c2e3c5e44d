import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const TSRPN = resolve("dist/tsrpn.cjs");

/** A home folder with these files in it, for the length of one test. */
export function homeWith(files: Record<string, string | Buffer> = {}) {
  const home = mkdtempSync(join(tmpdir(), "tsrpn-test-"));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), contents);
  }
  return home;
}

export const environmentFor = (home: string) => ({ PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8" });

/** Runs a line of shell in which `tsrpn` is the built program. */
export function shell(line: string, { input = "" as string | Buffer, home = homeWith() } = {}) {
  const script = `tsrpn() { "$NODE" "$TSRPN" "$@"; }\n${line}`;
  const env = { ...environmentFor(home), NODE: process.execPath, TSRPN };
  const { stdout, stderr, status } = spawnSync("bash", ["-c", script], { input, env, cwd: home, encoding: "utf8" });
  return { stdout, stderr, status };
}
