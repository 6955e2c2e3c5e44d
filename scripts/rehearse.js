// Runs the program as a user would, and puts the bytecode that it saves in its cache into the package. Compiling
// everything would make files that are slower to load than they are worth. A chunk is saved by the first run to load it.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SCREEN = ["--import", "./scripts/pretend-terminal.js", "dist/tsrpn.cjs"];
const RUNS = [
  ["dist/tsrpn.cjs", "2", "3", "+"],
  SCREEN,
  ["dist/tsrpn.cjs", "-p", "20", "30 sin 2 ln 2_m 1_ft uconvert 'x^2' 'x' deriv"],
  ["dist/tsrpn.cjs", "'exp(-x) ln(x) + sin(x) / sqrt(1 + x^4)' 'x' 0 3 integrate 'cos(x) = x' 'x' 1 findroot"],
  ["dist/tsrpn.cjs", "'x sin(x)^2 + 1/(x^3+1) + sqrt(4-x^2) + x atan(x)' 'x' antideriv"],
];

/** `scripts` has every file, compiled but never run. It supplies the ones that no rehearsal loads. */
export function saveBytecode(scripts) {
  const home = mkdtempSync(join(tmpdir(), "tsrpn-build-"));
  try {
    const run = (args, more) => {
      const env = { HOME: home, TERM: "xterm-256color", LANG: "C.UTF-8", ...more };
      execFileSync(process.execPath, args, { env, timeout: 120_000, stdio: ["ignore", "ignore", "inherit"] });
    };
    // Most starts find a saved state, so this run leaves one, and keeps no bytecode.
    run(SCREEN, { XDG_CACHE_HOME: join(home, "no/such/folder") });
    for (const args of RUNS) run(args);
    cpSync(join(home, ".cache/tsrpn"), "dist/bytecode", { recursive: true });
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
  const folder = join("dist/bytecode", ...readdirSync("dist/bytecode"));
  for (const [file, script] of scripts)
    if (!existsSync(join(folder, file))) writeFileSync(join(folder, file), script.createCachedData());
  for (const name of ["", ...readdirSync("dist/bytecode", { recursive: true })]) {
    const path = join("dist/bytecode", name);
    chmodSync(path, statSync(path).isDirectory() ? 0o755 : 0o644);
  }
}
