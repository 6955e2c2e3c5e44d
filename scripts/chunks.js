// Turns the ES modules that esbuild splits the code into, which Node could load only asynchronously and from source, into
// the functions that src/support/bundles.ts loads. No module exports a variable that changes, so a copy of each will do.
import { basename } from "node:path";

export const chunkName = (path) => basename(path, ".js");

const loading = (path) => (path.startsWith(".") ? `__load("${chunkName(path)}")` : `require("${path}")`);

/** esbuild leaves only regular expressions unescaped, where an escape means the same. */
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A form of import that is not known here stays, and is a syntax error when the build compiles the chunk. */
export function asFunction(module) {
  const imports = [];
  const body = module
    .replace(
      /\bimport(?:\{([^}]*)\}from|\*as ([\w$]+) from| ([\w$]+) from)?"([^"]+)";/g,
      (_, names, all, main, path) => {
        const pattern = all ?? main ?? (names && `{${names.replaceAll(" as ", ":")}}`);
        imports.push(pattern ? `const ${pattern}=${loading(path)};` : `${loading(path)};`);
        return "";
      },
    )
    .replace(/\bimport\("(\.[^"]+)"\)/g, (_, path) => loading(path))
    .replace(/\bexport\{([^}]*)\};\s*$/, (_, names) => `return{${names.replace(/([\w$]+) as ([\w$]+)/g, "$2:$1")}}`)
    .replace(/[\x80-\uffff]/g, escape);
  return `(function(__load,require,__filename){${imports.join("")}${body}})`;
}

/** These chunks, and all that they import at once. */
export function closureOf(paths, outputs) {
  const reached = new Set(paths);
  for (const path of reached) {
    for (const { path: next, kind, external } of outputs[path].imports)
      if (kind === "import-statement" && !external) reached.add(next);
  }
  return reached;
}
