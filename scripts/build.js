import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

import { build } from "esbuild";
import { leanLibraries } from "./lean-libraries.js";

const require = createRequire(import.meta.url);

/** Loaded through `loadBundle`, each only when it is needed. */
const CACHED = {
  cli: "src/cli/main.ts",
  commander: "src/cli/commander.ts",
  screen: "src/tui/main.ts",
  mathjs: "src/values/formula/mathjs.ts",
};
const PLAIN = { bundles: "src/support/bundles.ts", index: "src/index.ts", worker: "src/tui/worker.ts" };
const COMMANDS = ["src/cli/tsrpn.ts", "src/cli/orpie-curses-keys.ts"];

const OPTIONS = {
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  minify: true,
  legalComments: "none",
  tsconfigRaw: {}, // blessed does not run in strict mode.
  logLevel: "warning",
};

async function bundleLibraries() {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: { ...CACHED, ...PLAIN },
    outdir: "dist/lib",
    define: { "import.meta.url": "__filename" },
    plugins: [leanLibraries],
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/** Into the form that `loadBundle` reads. esbuild leaves only regular expressions unescaped, where an escape means the same. */
function wrapForLoading(name) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const source = readFileSync(`dist/lib/${name}.cjs`, "utf8").replace(/[\x80-\uffff]/g, escape);
  writeFileSync(`dist/lib/${name}.bundle`, `(function (module, require, __filename) {${source}})`);
  rmSync(`dist/lib/${name}.cjs`);
}

/** They find the package's files as the bundles in `dist/lib` do. */
function bundleCommands() {
  const banner = { js: '#!/usr/bin/env node\nconst inLib = __dirname + "/lib/cli.bundle";' };
  return build({ ...OPTIONS, entryPoints: COMMANDS, outdir: "dist", banner, define: { "import.meta.url": "inLib" } });
}

/**
 * Saves the bytecode of what a typical start runs. Compiling everything would make a cache that is slower to load than
 * it is worth. V8 ignores a cache from another version of itself.
 */
function saveBytecode() {
  for (const name of Object.keys(CACHED))
    execFileSync(process.execPath, ["scripts/rehearse.js", name], { stdio: ["ignore", "ignore", "inherit"] });
}

function writeLicences(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...packages].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`),
  );
  writeFileSync("dist/BUNDLED-LICENSES.txt", notices.join(`\n${"-".repeat(79)}\n`));
}

function writeDeclarations() {
  const options = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--noResolve", "--ignoreConfig"];
  execFileSync(
    process.execPath,
    [require.resolve("typescript/bin/tsc"), ...options, "--outDir", "dist/types", "src/index.ts"],
    {
      stdio: "inherit",
    },
  );
}

rmSync("dist", { recursive: true, force: true });
const inputs = await bundleLibraries();
Object.keys(CACHED).forEach(wrapForLoading);
await bundleCommands();
saveBytecode();

writeLicences(inputs);
writeDeclarations();
writeFileSync("dist/built", "");
