// The source imports everything in the ordinary way, and the tests run it so. In the bundles, this plugin makes two kinds
// of import wait until they are needed. It writes them as `import()`, at which esbuild splits the code, and which
// chunks.js then makes synchronous.
import { readFileSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { modulesIn } from "./survey.js";

const TOPICS = resolve("src/operations/topics");
const CONTENTS = resolve(TOPICS, "contents.ts");

/** An import from outside into one of these waits for its first call, provided that it uses only functions. */
const HEAVY = [
  "numeric",
  "algebra",
  "plot",
  "tables",
  "cli/tasks",
  "values/formula/notation",
  "units/built-in",
  "values/units",
  "values/dates",
  "values/hints",
  "input/panes",
  "view/panes",
].map((folder) => resolve("src", folder) + sep);

/** These wait in the same way, whoever imports them. */
const SELDOM_NEEDED = [
  "input/browser",
  "input/help-index",
  "input/help-search",
  "keymap/directives",
  "numeric/arithmetic/half-gcd",
  "numeric/arithmetic/leading-digits",
  "numeric/linear/integer-product",
  "storage/orpie-state",
  "tui/clipboard",
  "values/cells/cellwise",
  "values/cells/layout",
  "values/cells/linear-algebra",
  "values/formula/saved",
  "view/help",
].map((file) => resolve("src", `${file}.ts`));

/** But these are called in every inner loop. */
const NEVER_WAITS = /numeric.(arithmetic.|linear.matrix\.ts)/;

/** Within its own folder, too, this one waits for these importers: most formulas are evaluated without it. */
const ALSO_WAITS = { path: /algebra.simplify\.ts$/, importer: /algebra.(symbolic|exact-first)\.ts$/ };

const quote = JSON.stringify;
const IMPORT_ONCE = `import { once } from ${quote(resolve("src/support/lazy.ts"))};`;

/** The table of contents, with the listings written out and each topic behind an `import()`. */
function indexOfWords(modules) {
  const homes = new Map();
  for (const [path, exports] of modules) {
    for (const [name, value] of Object.entries(exports)) homes.set(value, `import(${quote(path)}).${name}`);
  }
  const chapters = modules.get(CONTENTS).CONTENTS.map(({ listings, topic }) => {
    if (!homes.has(topic())) throw new Error(`no file exports the topic "${topic().title}"`);
    return `{ listings: ${quote(listings)}, topic: once(() => ${homes.get(topic())}) }`;
  });
  return `${IMPORT_ONCE} export const CONTENTS = [${chapters.join(",\n")}];`;
}

/** A class, or a function with properties, has more to it than a stand-in could pass on. */
const isPlainFunction = (value) =>
  typeof value === "function" && !String(value).startsWith("class") && Object.keys(value).length === 0;

function standIn(path, exports) {
  const calls = Object.keys(exports)
    .filter((name) => isPlainFunction(exports[name]))
    .map((name) => `export const ${name} = (...args) => real$().${name}(...args);`);
  return [IMPORT_ONCE, `const real$ = once(() => import(${quote(path)}));`, ...calls].join("\n");
}

/** The names that a file takes from a module, types among them. Undefined if that cannot be told. */
function namesUsed(source, specifier) {
  const names = [];
  for (const [, clause, from] of source.matchAll(/^(?:import|export) (?!type )([^;"]+) from "([^"]+)"/gm)) {
    if (from !== specifier) continue;
    const [, list, namespace] = /^(?:\{([^}]*)\}|\* as (\w+))$/.exec(clause) ?? [];
    if (list !== undefined) names.push(...list.split(",").map((name) => name.trim().split(" ")[0]));
    else if (
      namespace === undefined ||
      new RegExp(`(\\.\\.\\.|[(=,:] ?)${namespace}[,;)[]|\\b${namespace}\\[`).test(source)
    )
      return undefined;
    else names.push(...Array.from(source.matchAll(new RegExp(`\\b${namespace}\\.(\\w+)`, "g")), ([, name]) => name));
  }
  return names;
}

function isWorthWaiting(path, importer) {
  if (SELDOM_NEEDED.includes(path) || (ALSO_WAITS.path.test(path) && ALSO_WAITS.importer.test(importer))) return true;
  const folder = HEAVY.find((heavy) => path.startsWith(heavy));
  return folder !== undefined && !importer.startsWith(folder) && !NEVER_WAITS.test(path);
}

/** `onDemand` needs to know what these export. */
export const ON_DEMAND = [TOPICS, ...HEAVY].flatMap(modulesIn).concat(SELDOM_NEEDED);

export function onDemand(modules) {
  const index = indexOfWords(modules);

  function canWait(path, importer, specifier) {
    if (!isWorthWaiting(path, importer)) return false;
    const exports = modules.get(path);
    const names = namesUsed(readFileSync(importer, "utf8"), specifier);
    return names?.every((name) => !(name in exports) || isPlainFunction(exports[name]));
  }

  return {
    name: "on-demand",
    setup(plugin) {
      plugin.onLoad({ filter: /topics.contents\.ts$/ }, () => ({ contents: index }));
      plugin.onResolve({ filter: /^\..*\.ts$/, namespace: "file" }, ({ path: specifier, importer }) => {
        const path = resolve(dirname(importer), specifier);
        return canWait(path, importer, specifier) ? { path, namespace: "stand-in" } : undefined;
      });
      plugin.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
        contents: standIn(path, modules.get(path)),
        resolveDir: ".",
      }));
    },
  };
}
