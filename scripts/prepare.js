// Installs and builds whatever is missing or stale, so that each npm script works alone in a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

function run(command, args, options) {
  // Standard output is left to the caller: `npm pack` prints the package's name there.
  const { status } = spawnSync(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function install() {
  // During `npm install -g`, npm's own settings reach us through the environment and would make this install global too.
  const inherited = /^npm_config_(global|location|prefix|omit|production|install_links|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // Without scripts, because this is one of them, and no dependency needs any.
  run("npm", ["install", "--ignore-scripts", "--no-save", "--include=dev", "--no-audit", "--no-fund"], {
    env,
    shell: process.platform === "win32",
  });
}

function newest(folder) {
  const times = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? newest(path) : statSync(path).mtimeMs;
  });
  return Math.max(statSync(folder).mtimeMs, ...times);
}

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const missing = Object.keys({ ...dependencies, ...devDependencies }).some(
  (name) => !existsSync(`node_modules/${name}`),
);
if (missing) install();

const changed = Math.max(...["src", "scripts", "etc"].map(newest), statSync("package.json").mtimeMs);
if (process.argv.includes("--force") || !existsSync("dist/built") || statSync("dist/built").mtimeMs < changed) {
  run(process.execPath, ["scripts/build.js"]);
}
