// Runs one bundle as a user would, with its output thrown away, and saves the bytecode that V8 compiled for it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";

const { compileBundle, runBundle, cachePathOf } = createRequire(import.meta.url)("../dist/lib/bundles.cjs");

function pretendTerminal() {
  const stdin = new PassThrough();
  stdin.setRawMode = () => stdin;
  Object.defineProperty(process, "stdin", { value: stdin });
  process.stdout.getWindowSize = () => [80, 24];
  return stdin;
}

const REHEARSALS = {
  cli: ({ main }) => main(["2", "3", "+", "sin"]),
  screen({ startCalculator }) {
    const stdin = pretendTerminal();
    startCalculator(undefined, undefined);
    stdin.write("2\r3.5+\r");
    setTimeout(() => stdin.write("Q"), 50);
  },
  commander: ({ Command }) =>
    new Command().argument("[words...]").option("-p <digits>").version("0").parse(["-p", "9", "pi"], { from: "user" }),
  mathjs: () => undefined,
};

const [name] = process.argv.slice(2);
const home = mkdtempSync(join(tmpdir(), "tsrpn-build-"));
process.env.HOME = process.env.XDG_CONFIG_HOME = home;
const script = compileBundle(name);
process.on("exit", () => {
  writeFileSync(cachePathOf(name), script.createCachedData());
  rmSync(home, { recursive: true, force: true });
});
REHEARSALS[name](runBundle(name, script));
