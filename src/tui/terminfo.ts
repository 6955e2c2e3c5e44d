import Tput from "blessed/lib/tput.js";

/** All that blessed's screen needs of a terminal. Without the alternate character set, box lines are sent as they are. */
const CAPABILITIES = [
  "cursor_address",
  "parm_right_cursor",
  "save_cursor",
  "restore_cursor",
  "clear_screen",
  "cursor_invisible",
  "cursor_normal",
  "enter_ca_mode",
  "exit_ca_mode",
  "keypad_xmit",
  "keypad_local",
  "change_scroll_region",
  "max_colors",
];

function pick<T>(all: Record<string, T>, names: readonly string[]): Record<string, T> {
  return Object.fromEntries(names.filter((name) => name in all).map((name) => [name, all[name] as T]));
}

/** blessed turns each of a terminal's hundreds of capabilities into a function, which takes 20 ms. */
export function compileOnlyWhatIsUsed(): void {
  const { compile } = Tput.prototype;
  Tput.prototype.compile = function (info) {
    const compiled = compile.call(this, { ...info, strings: pick(info.strings, CAPABILITIES) });
    const spellings = CAPABILITIES.flatMap((name) => [name, ...(Tput.alias[name] ?? [])]);
    return { ...compiled, methods: pick(compiled.methods, spellings) };
  };
}
