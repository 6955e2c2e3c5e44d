import { cpSync, existsSync, mkdirSync, readdirSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { shell } from "../support/command.ts";
import { freshHome } from "../support/home.ts";

const FIVE = { stdout: "5\n", stderr: "", status: 0 };
const SUM = '"$NODE" package/dist/tsrpn.cjs 2 3 +';

/** A home folder with a copy of the package in it, as if another Node had built it. */
function foreignBuild() {
  const home = freshHome();
  for (const part of ["dist/tsrpn.cjs", "dist/lib", "package.json"])
    cpSync(part, join(home, "package", part), { recursive: true });
  const [key] = readdirSync("dist/bytecode");
  mkdirSync(join(home, "package/dist/bytecode", key.replace(process.version, "v20.0.0")), { recursive: true });
  return { home, key, saved: join(home, ".cache/tsrpn", key, "start") };
}

test("the package's bytecode is for this exact Node and architecture", () => {
  expect(readdirSync("dist/bytecode")).toEqual([
    expect.stringContaining(`-${process.version}-${process.platform}-${process.arch}-`),
  ]);
});

describe("under another Node", () => {
  test("the first run saves bytecode, and the second uses it", () => {
    const { home, saved } = foreignBuild();
    expect(shell(SUM, { home })).toEqual(FIVE);
    const { ino } = statSync(saved);
    expect(shell(SUM, { home })).toEqual(FIVE);
    expect(statSync(saved).ino).toBe(ino);
  });

  test("a file that was cut short is replaced", () => {
    const { home, saved } = foreignBuild();
    shell(SUM, { home });
    truncateSync(saved, 1000);
    expect(shell(SUM, { home })).toEqual(FIVE);
    expect(statSync(saved).size).toBeGreaterThan(1000);
  });

  test("runs at the same time leave only whole files", () => {
    const { home, saved } = foreignBuild();
    expect(shell(`for n in 1 2 3; do ${SUM} & done; wait; ${SUM}`, { home }).stdout).toBe("5\n".repeat(4));
    expect(readdirSync(join(saved, "..")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });

  test("XDG_CACHE_HOME is used if it is absolute", () => {
    const { home, key } = foreignBuild();
    shell(`XDG_CACHE_HOME=$HOME/a ${SUM}; XDG_CACHE_HOME=b ${SUM}`, { home });
    expect(["a", "b", ".cache"].map((base) => existsSync(join(home, base, "tsrpn", key)))).toEqual([true, false, true]);
  });

  test("a cache that cannot be written is done without, in silence", () => {
    const { home } = foreignBuild();
    expect(shell(`touch .cache; ${SUM}`, { home })).toEqual(FIVE);
    expect(shell(`HOME=$HOME/none ${SUM}`, { home })).toEqual(FIVE);
    expect(existsSync(join(home, "none"))).toBe(false);
  });
});
