// esbuild plugins that replace parts of the code.

/**
 * We use blessed's screen and none of its widgets, terminal handling or colours. Setting those up, and the Node modules that
 * they load, would be a third of our start-up time, so the bundle gets stand-ins for them.
 */
const STAND_INS = [
  [/\/(log|element|box|helpers|unicode|program)$/, "module.exports = {};"],
  // We paint only in the basic colours, and in none where the terminal lacks them.
  [/\/colors$/, "exports.reduce = (colour) => colour;"],
  // Neither blessed nor commander starts a process for us.
  [/^(node:)?child_process$/, "module.exports = {};"],
];

export const leanLibraries = {
  name: "lean-libraries",
  setup(plugin) {
    // A release of a library that one of these no longer fits must stop the build.
    const unused = new Set(STAND_INS.map(([filter]) => filter));
    for (const [index, [filter, contents]] of STAND_INS.entries()) {
      const namespace = `stand-in-${index}`;
      plugin.onResolve({ filter }, ({ path, importer }) => {
        if (!/node_modules.(blessed|commander)./.test(importer)) return undefined;
        unused.delete(filter);
        return { path, namespace };
      });
      plugin.onLoad({ filter: /./, namespace }, () => ({ contents }));
    }
    plugin.onEnd(({ errors }) => ({
      errors:
        errors.length > 0 ? [] : [...unused].map((filter) => ({ text: `the patch for ${filter} matched nothing` })),
    }));
  },
};

/** Chunks share the loader that loaded them, so that each is run only once. */
export const ownLoader = {
  name: "own-loader",
  setup(plugin) {
    plugin.onLoad({ filter: /support.bundles\.ts$/ }, () => ({ contents: "export const loadBundle = __load;" }));
  },
};

/** Built code has a `require` already, and `node:module` takes a millisecond to load. */
export const ownRequire = {
  name: "own-require",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:module$/ }, ({ path }) => ({ path, namespace: "own-require" }));
    plugin.onLoad({ filter: /./, namespace: "own-require" }, () => ({
      contents: "export const createRequire = () => require;",
    }));
  },
};
