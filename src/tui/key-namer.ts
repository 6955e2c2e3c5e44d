/** orpie-curses-keys. */
import { codeOf, spellKeys } from "../keymap/keys.ts";
import { printable } from "../support/text.ts";
import { decoder } from "./keyboard.ts";

export function startKeyNamer(): void {
  const leave = (): never => process.exit(0);
  const print = (line: string): boolean => process.stdout.write(`${printable(line)}\n`);
  process.stdout.on("error", leave);
  process.stdin.setRawMode(true).setEncoding("utf8").on("error", leave).on("end", leave);
  print("Press a key to see how an orpierc spells it. Press Ctrl-C to leave.");
  process.stdin.on(
    "data",
    decoder((key) => {
      if (key === "C-c") leave();
      if (typeof key !== "string") return;
      const code = codeOf(key);
      const octal = code === undefined ? "none" : `\\${code.toString(8).padStart(3, "0")}`;
      print(`octal: ${octal.padEnd(6)} string: ${spellKeys([key])}`);
    }),
  );
}
