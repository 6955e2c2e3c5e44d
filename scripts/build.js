import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { build } from "esbuild";

const require = createRequire(import.meta.url);

/** Loaded through `loadBundle`, each only when it is needed. */
const CACHED = {
  cli: "src/cli/main.ts",
  screen: "src/tui/main.ts",
  mathjs: "src/values/formula/mathjs.ts",
};
const PLAIN = { bundles: "src/support/bundles.ts", index: "src/index.ts", worker: "src/tui/worker.ts" };
const COMMANDS = { tsrpn: "main", "orpie-curses-keys": "mainKeys" };

/** We bundle only blessed's screen, which starts in half the time. */
const blessedScreenOnly = {
  name: "blessed-screen-only",
  setup(plugin) {
    // A path that we never take would bring in every widget.
    plugin.onResolve({ filter: /^\.\.\/$/ }, () => ({ path: "blessed", external: true }));
    // Its fallback terminal descriptions lie beside its source, not beside our bundle.
    plugin.onLoad({ filter: /blessed.lib.tput\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(
        "__dirname",
        'path.dirname(require.resolve.call(null, "blessed"))',
      ),
    }));
  },
};

async function bundle() {
  const { metafile } = await build({
    entryPoints: Object.fromEntries(Object.entries({ ...CACHED, ...PLAIN }).filter(([, path]) => existsSync(path))),
    outdir: "dist/lib",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "none",
    define: { "import.meta.url": "__filename" },
    tsconfigRaw: {}, // blessed does not run in strict mode.
    plugins: [blessedScreenOnly],
    metafile: true,
    logLevel: "warning",
  });
  return Object.keys(metafile.inputs);
}

/** Compiling every function now saves doing it at each start. V8 ignores a cache from another version of itself. */
function saveBytecode() {
  const { compileBundle, cachePathOf } = require("../dist/lib/bundles.cjs");
  for (const name of Object.keys(CACHED).filter((name) => existsSync(CACHED[name]))) {
    setFlagsFromString("--no-lazy");
    const script = compileBundle(name);
    setFlagsFromString("--lazy");
    writeFileSync(cachePathOf(name), script.createCachedData());
  }
}

function writeCommands() {
  for (const [command, entry] of Object.entries(COMMANDS)) {
    const source = `#!/usr/bin/env node\nrequire("./lib/bundles.cjs").loadBundle("cli").${entry}(process.argv.slice(2));\n`;
    writeFileSync(`dist/${command}.cjs`, source, { mode: 0o755 });
  }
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

rmSync("dist/built", { force: true });
const inputs = await bundle();
saveBytecode();
writeCommands();
writeLicences(inputs);
writeDeclarations();
writeFileSync("dist/built", "");
