import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";
import { build } from "esbuild";
import { asFunction, chunkName, closureOf } from "./chunks.js";
import { COMPUTED, computed } from "./computed.js";
import { writeDeclarations } from "./declarations.js";
import { ON_DEMAND, onDemand } from "./on-demand.js";
import { saveBytecode } from "./rehearse.js";
import { leanLibraries, ownLoader, ownRequire } from "./stand-ins.js";
import { survey } from "./survey.js";

/** What `loadBundle` can be asked for. */
const BUNDLES = {
  tsrpn: "src/cli/tsrpn.ts",
  "orpie-curses-keys": "src/cli/orpie-curses-keys.ts",
  index: "src/index.ts",
  screen: "src/tui/main.ts",
  worker: "src/tui/worker.ts",
  bytecode: "src/cli/bytecode.ts",
  commander: "src/cli/commander.ts",
  mathjs: "src/values/formula/mathjs.ts",
  temporal: "src/values/temporal-polyfill.ts",
};

/** What nearly every run needs is kept in one file, which loads faster than many. So is what the screen adds. */
const AT_START = [BUNDLES.tsrpn, "src/operations/topics/numbers/arithmetic.ts"];

const OPTIONS = {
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

async function splitIntoChunks() {
  const modules = await survey([...ON_DEMAND, ...COMPUTED], OPTIONS);
  return build({
    ...OPTIONS,
    entryPoints: BUNDLES,
    format: "esm",
    splitting: true,
    outdir: "dist/lib",
    define: { "import.meta.url": "__filename" },
    plugins: [leanLibraries, ownLoader, ownRequire, computed(modules), onDemand(modules)],
    metafile: true,
    write: false,
  });
}

/** The text of each file of `dist/lib`: an object with a function for each chunk. */
function packChunks({ outputFiles, metafile: { outputs } }) {
  const neededBy = (...modules) => {
    const roots = Object.keys(outputs).filter((path) => modules.includes(outputs[path].entryPoint));
    return [...closureOf(roots, outputs)].map(chunkName);
  };
  const chunks = new Map(outputFiles.map(({ path, text }) => [chunkName(path), asFunction(text)]));
  const pack = (names) => `({${names.map((name) => `"${name}":${chunks.get(name)}`).join(",\n")}})`;
  const atStart = neededBy(...AT_START);
  const later = (names) => [...names].filter((name) => !atStart.includes(name));
  return [
    ["start", pack(atStart)],
    ...later(chunks.keys()).map((name) => [name, pack(name === "screen" ? later(neededBy(BUNDLES.screen)) : [name])]),
  ];
}

/** For whoever profiles or tests what is loaded. */
function writeSourceList({ outputs }) {
  const used = (inputs) => Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0 && !path.includes(":"));
  const sources = Object.entries(outputs).map(([path, { inputs }]) => [chunkName(path), used(inputs)]);
  writeFileSync("dist/sources.json", JSON.stringify(Object.fromEntries(sources), null, 1));
}

/** The files that Node itself loads. Each is the loader, and a line that calls it. */
function writeLaunchers({ outputs }, buildHash) {
  const launcher = (outfile, contents, banner = "") =>
    build({
      ...OPTIONS,
      stdin: { contents, resolveDir: "." },
      outfile,
      banner: { js: `${banner}const inLib = __dirname + "/${outfile.includes("/lib/") ? "" : "lib/"}start.bundle";` },
      define: { "import.meta.url": "inLib", BUILD_HASH: JSON.stringify(buildHash) },
      plugins: [ownRequire],
    });
  const command = (name) =>
    launcher(
      `dist/${name}.cjs`,
      `import { launch } from "./src/cli/launch.ts"; launch("${name}");`,
      "#!/usr/bin/env node\n",
    );
  const loader = 'import { loadBundle } from "./src/support/bundles.ts";';
  const exported = outputs["dist/lib/index.js"].exports.join();
  return Promise.all([
    command("tsrpn"),
    command("orpie-curses-keys"),
    launcher("dist/lib/worker.cjs", `${loader} loadBundle("worker");`),
    launcher("dist/lib/index.cjs", `${loader} export const { ${exported} } = loadBundle("index");`),
  ]);
}

function writeLicences({ inputs }) {
  const folderOf = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];
  const notices = [...new Set(Object.keys(inputs).flatMap(folderOf))].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`),
  );
  writeFileSync("dist/BUNDLED-LICENSES.txt", notices.join(`\n${"-".repeat(79)}\n`));
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/lib", { recursive: true });
const chunks = await splitIntoChunks();
const files = packChunks(chunks);
for (const [file, text] of files) writeFileSync(`dist/lib/${file}.bundle`, text);
await writeLaunchers(chunks.metafile, createHash("sha256").update(files.join()).digest("hex").slice(0, 12));
saveBytecode(files.map(([file, text]) => [file, new Script(text, { filename: `${file}.bundle` })]));
writeSourceList(chunks.metafile);
writeLicences(chunks.metafile);
writeDeclarations();
writeFileSync("dist/built", "");
