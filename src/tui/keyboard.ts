/** Turns what a terminal sends into keys and pastes. No part of an escape sequence ever runs as a key. */
/* eslint-disable no-control-regex -- Control characters are the subject. */
import type { Input } from "../input/press.ts";
import { keyFromCharacter } from "../keymap/keys.ts";
import { keyOfSequence } from "./key-sequences.ts";
import { functionKeysOf } from "./terminfo.ts";

const [ESC, CTRL_C] = ["\x1b", "\x03"];
const [PASTE_START, PASTE_END] = [`${ESC}[200~`, `${ESC}[201~`];

/** After Esc: the Linux console's function keys, a mouse report, rxvt's Shift, CSI, SS3, and strings such as OSC and DCS. */
const WHOLE =
  /^\x1b(?:\[\[[A-E]|\[M[^]{3}|\[\d+\$(?!y)|\[[0-?]*[ -/]*[@-Z^-~]|O[\d;]*[@-~]|[\]P_^X][^\0-\x1f]*(?:\x07|\x1b\\))/;
const BEGUN = /^\x1b(?:\[\[|\[M[^]{0,2}|\[[0-?]*[ -/]*|O[\d;]*|[\]P_^X][^\0-\x1f]*(?:\x1b$)?)?/;

/** Beginnings that nobody types after Esc. Others are typed: `[` starts a matrix, and `P` is π. */
const TERMINALS_OWN =
  /^\x1b(?:\[(?:[<=>?M]|[\d:]*;)|O\d|\]\d|P[>!]\||P[01][$+]r|_G|[\]P_^X][^\0-\x1f]*(?:\x07|\x1b\\))/;
const PLAIN_KEY = /^\x1b(?:\[\[?[A-Z]|\[[a-d]|\[[\d:]+[~$^@u]|O[A-Za-z])$/;

/** How many milliseconds to wait for more. */
const PATIENCE = {
  /** For what follows a lone Esc, unless `ESCDELAY` says otherwise. */
  escape: 100,
  /** For the rest of what may be a sequence, once its Esc has been taken as a key. */
  late: 300,
  /** For the rest of what is probably a sequence. */
  sequence: 3000,
};

class Decoder {
  private text = "";
  /** How much of the text has been taken as keys for want of more. It is kept in case the rest is only late. */
  private spent = 0;
  private pasted?: string;
  private timer?: NodeJS.Timeout;
  private functionKeys?: ReadonlyMap<string, number>;

  constructor(
    private readonly emit: (input: Input) => void,
    private readonly environment: NodeJS.ProcessEnv,
  ) {}

  feed(more: string): void {
    clearTimeout(this.timer);
    // Ctrl-C on its own is the way out of a paste whose end was lost.
    if (more === CTRL_C) this.pasted = undefined;
    this.text += more;
    while (this.text.length > this.spent) {
      if (this.pasted !== undefined) this.readPaste(this.pasted);
      else if (!this.text.startsWith(ESC)) this.emit(keyFromCharacter(this.takeCharacter()));
      else if (this.isUnfinished()) return this.wait();
      else this.readEscape();
    }
  }

  private take(length: number): string {
    const taken = this.text.slice(0, length);
    [this.text, this.spent] = [this.text.slice(length), 0];
    return taken;
  }

  private takeCharacter(): string {
    return this.take((this.text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
  }

  private readPaste(before: string): void {
    const all = before + this.take(Infinity);
    const end = all.indexOf(PASTE_END, before.length - PASTE_END.length);
    this.pasted = end < 0 ? all : undefined;
    if (end < 0) return;
    this.text = all.slice(end + PASTE_END.length);
    this.emit({ pasted: all.slice(0, end) });
  }

  /** rxvt sends Meta with an arrow as Esc and then the arrow's sequence. */
  private get hasMeta(): boolean {
    return this.spent === 0 && /^\x1b\x1b[[O]/.test(this.text);
  }

  private isUnfinished(): boolean {
    const text = this.hasMeta ? this.text.slice(1) : this.text;
    return !WHOLE.test(text) && BEGUN.exec(text)?.[0] === text;
  }

  private wait(): void {
    const { ESCDELAY = "" } = this.environment;
    const escape = /^\d{1,6}$/.test(ESCDELAY) ? Number(ESCDELAY) : PATIENCE.escape;
    const isSequence = TERMINALS_OWN.test(this.text) || (this.spent === 0 && /^\x1b+[[O]/.test(this.text));
    const patience = isSequence ? PATIENCE.sequence : this.spent > 0 ? PATIENCE.late : 0;
    // Timers run before input is read, so after a busy spell the rest may be waiting already.
    const timer = setTimeout(
      () => setImmediate(() => this.timer === timer && this.giveUp()),
      Math.max(escape, patience),
    );
    this.timer = timer;
  }

  private giveUp(): void {
    const { text, spent } = this;
    if (text.length === spent || this.pasted !== undefined) return;
    this.readEscape();
    if (spent === 0 && text.length <= 2) [this.text, this.spent] = [text, text.length];
    else this.feed("");
  }

  private readEscape(): void {
    const meta = this.hasMeta ? this.take(1) : "";
    const { text, spent } = this;
    const whole = WHOLE.exec(text)?.[0];
    const isTerminals = TERMINALS_OWN.test(text);
    if (whole && (spent === 0 || isTerminals || PLAIN_KEY.test(whole))) return this.readSequence(whole, meta !== "");
    if (meta) this.emit("<esc>");
    if (isTerminals) return void this.take(BEGUN.exec(text)?.[0].length ?? 1);
    if (spent > 0) return void this.take(spent);
    this.take(1);
    // Someone who hammers on Esc, or on Esc and Ctrl-C, means each of them, and no Meta.
    this.emit(/^([\x1b\x03]|$)/.test(this.text) ? "<esc>" : `M-${keyFromCharacter(this.takeCharacter())}`);
  }

  private readSequence(sequence: string, withMeta: boolean): void {
    this.take(sequence.length);
    const key = keyOfSequence(sequence, (this.functionKeys ??= functionKeysOf(this.environment.TERM)));
    if (key !== undefined) this.emit(withMeta && !key.startsWith("M-") ? `M-${key}` : key);
    else if (withMeta) this.emit("<esc>");
    if (sequence === PASTE_START) this.pasted = "";
  }
}

/** Feed it with the function that it returns. */
export function decoder(emit: (input: Input) => void, environment = process.env): (text: string) => void {
  const reader = new Decoder(emit, environment);
  return (text) => reader.feed(text);
}
