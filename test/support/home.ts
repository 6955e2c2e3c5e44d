import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A home folder with these files in it, removed when the test ends. */
export function freshHome(files: Record<string, string | Buffer> = {}) {
  const home = mkdtempSync(join(tmpdir(), "tsrpn-test-"));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), contents);
  }
  return home;
}
