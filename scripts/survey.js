import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";

const quote = JSON.stringify;

export const modulesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.d)\.ts$/.test(file))
    .map((file) => resolve(folder, file));

/** Runs the modules, to learn what each exports. */
export async function survey(paths, options) {
  const { outputFiles } = await build({
    ...options,
    stdin: { contents: paths.map((path, n) => `export * as m${n} from ${quote(path)};`).join("\n"), resolveDir: "." },
    define: { "import.meta.url": quote(resolve("src/support/installation.ts")) },
    packages: "external",
    minify: false,
    write: false,
  });
  const module = {};
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  return new Map(paths.map((path, n) => [path, module.exports[`m${n}`]]));
}
