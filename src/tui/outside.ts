/** The other programs and files that the screen deals with. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../support/encoding.ts";
import { CalcError, fail, systemCause } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { expandPath, tildePath } from "../support/paths.ts";
import { quoted } from "../support/text.ts";
import { isBasicTerminal } from "./painter.ts";

/** Terminals ignore or choke on a longer request. */
const MOST_OSC_52_BYTES = 1_000_000;
const NOT_FOUND = 127;

const childProcess = (): typeof import("node:child_process") =>
  loadModule("node:child_process") as typeof import("node:child_process");

/** The editor is the user's own shell command. The file's name reaches it as an argument, never as shell text. */
export async function runEditor(setting: string | undefined, text: string): Promise<string> {
  const editor = setting || process.env.VISUAL || process.env.EDITOR || "vi";
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join((loadModule("node:os") as typeof import("node:os")).tmpdir(), "tsrpn-"));
    const path = join(folder, "values.txt");
    writeFileSync(path, text, { mode: 0o600 });
    const status = await new Promise<number | null>((resolve, reject) => {
      childProcess()
        .spawn("/bin/sh", ["-c", `${editor} "$1"`, "sh", path], { stdio: "inherit" })
        .on("error", reject)
        .on("exit", resolve);
    });
    if (status === NOT_FOUND) fail("file", `the editor ${quoted(editor)} was not found; set editor in your orpierc`);
    if (status !== 0)
      fail("file", `the editor ${quoted(editor)} ${status === null ? "was killed" : `failed with status ${status}`}`);
    return decodeText(readFileSync(path));
  } catch (thrown) {
    throw thrown instanceof CalcError ? thrown : new CalcError("file", `cannot use the editor: ${systemCause(thrown)}`);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function copyCommands(): string[][] {
  const { WAYLAND_DISPLAY, DISPLAY, WSL_DISTRO_NAME } = process.env;
  return [
    ...(process.platform === "darwin" ? [["pbcopy"]] : []),
    ...(WSL_DISTRO_NAME ? [["clip.exe"]] : []),
    ...(WAYLAND_DISPLAY ? [["wl-copy"]] : []),
    ...(DISPLAY
      ? [
          ["xclip", "-selection", "clipboard"],
          ["xsel", "--clipboard", "--input"],
        ]
      : []),
  ];
}

function copyWithFirst([first = [], ...others]: string[][], text: string): void {
  const [command, ...args] = first;
  if (command === undefined) return;
  const child = childProcess().spawn(command, args, { stdio: ["pipe", "ignore", "ignore"], detached: true });
  child.on("error", () => copyWithFirst(others, text)).unref();
  child.stdin.on("error", () => undefined).end(text);
}

/** OSC 52 reaches the user's own machine over ssh; the platform's command covers terminals that ignore it. */
export function copyToClipboard(text: string): void {
  const [bytes, commands] = [Buffer.from(text), copyCommands()];
  const byTerminal = bytes.length <= MOST_OSC_52_BYTES && !isBasicTerminal();
  if (byTerminal) process.stdout.write(`\x1b]52;c;${bytes.toString("base64")}\x07`);
  copyWithFirst(commands, text);
}

export function createFile(written: string, text: string): string {
  const path = expandPath(written, process.cwd());
  try {
    writeFileSync(path, text, { flag: "wx" });
    return tildePath(path);
  } catch (thrown) {
    return fail("file", `cannot write ${tildePath(path)}: ${systemCause(thrown)}`);
  }
}
