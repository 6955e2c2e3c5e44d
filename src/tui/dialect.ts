/**
 * The terminal, as blessed's screen sees it. Every terminal in use understands these few ANSI sequences, while blessed's
 * own program is slow to load and misreads the newer format of terminfo. The names are the ones that blessed calls.
 */

/** The Linux console and real DEC terminals. Everything else in use speaks xterm's dialect. */
export const isBasicTerminal = (): boolean => /^(linux|vt\d+|ansi)(-|$)/.test(process.env.TERM ?? "");

export const hasColours = (): boolean => !process.env.NO_COLOR && !/^vt\d/.test(process.env.TERM ?? "");

const ignore = (): void => undefined;

/** Without an alternate character set, box lines are sent as they are. */
const CAPABILITIES = {
  cup: (row: number, column: number): string => `\x1b[${row + 1};${column + 1}H`,
  cuf: (cells: number): string => `\x1b[${cells}C`,
  sc: (): string => "",
  rc: (): string => "",
  strings: { parm_right_cursor: true },
  numbers: {},
  features: {},
};

export class Program {
  cols = 80;
  rows = 24;
  isAlt = false;
  readonly cursorHidden = true;
  readonly tput = CAPABILITIES;
  readonly options = {};
  readonly setupTput = ignore;
  readonly on = ignore;
  readonly destroy = ignore;
  /** The keypad should type digits, not escape sequences, so it is never put in the other mode. */
  readonly put = { keypad_xmit: (): void => this._write("\x1b[?1l\x1b>"), keypad_local: ignore };
  private unsent = "";

  _write(text: string): void {
    this.unsent += text;
  }

  flush(): void {
    if (this.unsent !== "") process.stdout.write(this.unsent);
    this.unsent = "";
  }

  alternateBuffer(): void {
    this.isAlt = true;
    if (!isBasicTerminal()) this._write("\x1b[?1049h");
  }

  normalBuffer(): void {
    this.isAlt = false;
    if (!isBasicTerminal()) this._write("\x1b[?1049l");
  }

  /** The region that scrolls is always the whole screen. */
  csr(): void {
    this._write("\x1b[r");
  }

  cup(row: number, column: number): void {
    this._write(CAPABILITIES.cup(row, column));
  }

  clear(): void {
    this._write("\x1b[H\x1b[2J");
  }

  hideCursor(): void {
    this._write("\x1b[?25l");
  }

  showCursor(): void {
    this._write("\x1b[?25h");
  }
}
