import { readFileSync } from "node:fs";

/**
 * We use blessed's screen and none of its widgets, input or colour matching. Setting those up, and the Node modules that
 * they load, would be a third of our start-up time, so the bundle gets stand-ins for them.
 */
const STAND_INS = [
  [/\/(log|element|box|helpers|unicode|gpmclient)$/, "module.exports = {};"],
  [/\/keys$/, "exports.emitKeypressEvents = () => {};"],
  // We paint only in the basic colours, and in none where the terminal lacks them.
  [/\/colors$/, "exports.reduce = (colour) => colour;"],
  [
    /^assert$/,
    "const check = (module.exports = (holds) => { if (!holds) throw new Error('bad terminfo'); }); check.equal = (a, b) => check(a == b);",
  ],
  // Neither blessed nor commander starts a process for us.
  [/^(node:)?child_process$/, "module.exports = {};"],
];

export const leanLibraries = {
  name: "lean-libraries",
  setup(plugin) {
    for (const [index, [filter, contents]] of STAND_INS.entries()) {
      const namespace = `stand-in-${index}`;
      plugin.onResolve({ filter }, ({ path, importer }) =>
        /node_modules.(blessed|commander)./.test(importer) ? { path, namespace } : undefined,
      );
      plugin.onLoad({ filter: /./, namespace }, () => ({ contents }));
    }
    // Its fallback terminal descriptions lie beside its source, not beside our bundle.
    plugin.onLoad({ filter: /blessed.lib.tput\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(
        "__dirname",
        'path.dirname(require.resolve.call(null, "blessed"))',
      ),
    }));
  },
};
