import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of `src`, lowest first. Each may import only from the rows above its own. */
const LAYERS = [
  ["support"],
  ["numeric"],
  ["units", "tables"],
  ["values"],
  ["algebra"],
  ["plot"],
  ["state"],
  ["operations"],
  ["engine"],
  ["words", "keymap"],
  ["input"],
  ["storage", "view"],
  ["tui"],
  ["cli"],
];

/** Libraries, and the only folders that may know of them. */
const OWNERS = {
  "decimal.js": ["numeric"],
  "gmp-wasm": ["numeric"],
  mathjs: ["values"],
  blessed: ["tui"],
  commander: ["cli"],
  "node:child_process": ["tui", "cli"],
  "node:fs": ["support", "numeric", "keymap", "storage", "tui", "cli"],
};

const oneWayImports = LAYERS.flatMap((row, height) =>
  row.map((folder) => {
    const notBelow = LAYERS.slice(height)
      .flat()
      .filter((other) => other !== folder);
    const foreign = Object.keys(OWNERS).filter((library) => !OWNERS[library].includes(folder));
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...notBelow, "index"].join("|")})[/.]`,
        message: "Imports run one way: see docs/architecture.md.",
      },
      { regex: `^(${foreign.join("|")})(/|$)`, message: "This library belongs to another folder." },
    ];
    return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

export default typescript.config(
  { ignores: ["dist", ".cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  oneWayImports,
);
