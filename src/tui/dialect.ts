/**
 * What blessed's screen needs to know of a terminal. Every terminal in use understands these few ANSI sequences, and
 * blessed's own reader of terminfo is slow and misreads the newer format.
 */

/** The Linux console and real DEC terminals. Everything else in use speaks xterm's dialect. */
export const isBasicTerminal = (): boolean => /^(linux|vt\d+|ansi)(-|$)/.test(process.env.TERM ?? "");

export const hasColours = (): boolean => !process.env.NO_COLOR && !/^vt\d/.test(process.env.TERM ?? "");

/** By terminfo's names for them. */
export const SEQUENCES = {
  cup: (row: number, column: number): string => `\x1b[${row + 1};${column + 1}H`,
  cuf: (cells: number): string => `\x1b[${cells}C`,
  csr: (top: number, bottom: number): string => `\x1b[${top + 1};${bottom + 1}r`,
  sc: (): string => "\x1b7",
  rc: (): string => "\x1b8",
  clear: (): string => "\x1b[H\x1b[J",
  civis: (): string => "\x1b[?25l",
  cnorm: (): string => "\x1b[?25h",
  smcup: (): string => (isBasicTerminal() ? "" : "\x1b[?1049h"),
  rmcup: (): string => (isBasicTerminal() ? "" : "\x1b[?1049l"),
  // The keypad should type digits, not escape sequences, so it is never put in the other mode.
  keypad_xmit: (): string => "\x1b[?1l\x1b>",
  keypad_local: (): string => "",
};

/** Without an alternate character set, box lines are sent as they are. */
export const CAPABILITIES = { ...SEQUENCES, strings: { parm_right_cursor: true }, numbers: {}, features: {} };
