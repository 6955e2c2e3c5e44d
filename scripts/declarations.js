// The library's types. Loading the compiler takes longer than all the rest of the build, so the result is kept.
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export function writeDeclarations() {
  const source = readFileSync("src/index.ts", "utf8");
  const key = createHash("sha256").update(require("typescript/package.json").version).update(source).digest("hex");
  const kept = `.cache/index-${key.slice(0, 12)}.d.ts`;
  if (!existsSync(kept)) {
    const { outputText, diagnostics } = require("typescript").transpileDeclaration(source, { reportDiagnostics: true });
    if (diagnostics.length > 0) throw new Error(`src/index.ts: ${diagnostics[0].messageText}`);
    mkdirSync(".cache", { recursive: true });
    writeFileSync(kept, outputText);
  }
  cpSync(kept, "dist/types/index.d.ts");
}
