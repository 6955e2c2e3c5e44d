import { EventEmitter } from "node:events";
import { type Interface, type Key as Keypress, emitKeypressEvents } from "node:readline";
import type { Input } from "../input/press.ts";
import { type Key, isNamedKey, keyFromCharacter } from "../keymap/keys.ts";

const [ESC, CTRL_C] = ["\x1b", "\x03"];
const [PASTE_START, PASTE_END] = [`${ESC}[200~`, `${ESC}[201~`];

/** How long a lone Esc waits to see whether it starts a sequence. */
const ESCAPE_MILLISECONDS = 30;

/** Undefined for a sequence that is no key that we know. */
function keyOf({ sequence = "", name = "", ctrl, meta, shift }: Keypress): Key | undefined {
  const [first = "", second, ...rest] = sequence;
  if (second === undefined) return keyFromCharacter(first);
  if (rest.length === 0) return `M-${keyFromCharacter(second)}`;
  if (sequence === `${ESC}OM`) return "<enter>";
  const functionKey = /^f(\d+)$/.exec(name)?.[1];
  const shifted = functionKey === undefined ? `<s-${name}>` : `<f${Number(functionKey) + 12}>`;
  const key = shift && isNamedKey(shifted) ? shifted : `<${name}>`;
  return isNamedKey(key) ? `${meta ? "M-" : ""}${ctrl ? "C-" : ""}${key}` : undefined;
}

/** Someone who hammers on Esc, or on Esc and Ctrl-C, means each of them, and no Meta. */
function keysOf(press: Keypress): Key[] {
  const [first, second, third] = press.sequence ?? "";
  const isHammered = first === ESC && (second === CTRL_C || (second === ESC && third !== "[" && third !== "O"));
  if (isHammered) return ["<esc>", ...keysOf({ ...press, sequence: press.sequence?.slice(1) })];
  const key = keyOf(press);
  return key === undefined ? [] : [key];
}

/** Turns what a terminal sends into keys and pastes. Feed it with the function that it returns. */
export function decoder(emit: (input: Input) => void): (text: string) => void {
  const stream = new EventEmitter();
  let pasted: string | undefined;
  emitKeypressEvents(
    stream as NodeJS.ReadableStream,
    { escapeCodeTimeout: ESCAPE_MILLISECONDS } as unknown as Interface,
  );
  stream.on("keypress", (_: unknown, press: Keypress) => {
    if (press.sequence?.endsWith(PASTE_START)) pasted = "";
    else for (const key of keysOf(press)) emit(key);
  });

  return (text) => {
    // Ctrl-C on its own is the way out of a paste whose end was lost.
    if (text === CTRL_C) pasted = undefined;
    for (let rest = text; rest !== "";) {
      if (pasted === undefined) {
        // A paste can start only after a ~, and what it holds must not go through the decoder of keys.
        const end = rest.indexOf("~") + 1 || rest.length;
        stream.emit("data", rest.slice(0, end));
        rest = rest.slice(end);
        continue;
      }
      const end = (pasted += rest).indexOf(PASTE_END, Math.max(0, pasted.length - rest.length - PASTE_END.length));
      if (end < 0) return;
      emit({ pasted: pasted.slice(0, end) });
      [rest, pasted] = [pasted.slice(end + PASTE_END.length), undefined];
    }
  };
}
