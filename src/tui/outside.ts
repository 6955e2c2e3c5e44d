/** Text on its way out: to the clipboard, or to a new file. */
import { writeFileSync } from "node:fs";
import { fail, systemCause } from "../support/errors.ts";
import { loadModule } from "../support/installation.ts";
import { expandPath, tildePath } from "../support/paths.ts";
import { isBasicTerminal } from "./painter.ts";

/** Terminals ignore or choke on a longer request. */
const MOST_OSC_52_BYTES = 1_000_000;

export const childProcess = (): typeof import("node:child_process") =>
  loadModule("node:child_process") as typeof import("node:child_process");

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
export function copyToClipboard(text: string): "sent" | "no way" {
  const [bytes, commands] = [Buffer.from(text), copyCommands()];
  const byTerminal = bytes.length <= MOST_OSC_52_BYTES && !isBasicTerminal();
  if (byTerminal) process.stdout.write(`\x1b]52;c;${bytes.toString("base64")}\x07`);
  copyWithFirst(commands, text);
  return byTerminal || commands.length > 0 ? "sent" : "no way";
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
