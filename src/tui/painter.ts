/** Puts rows of spans on the terminal. Text goes into blessed cell by cell, so it is never parsed for tags or escapes. */
import Screen, { type Line } from "blessed/lib/widgets/screen.js";
import { supportsUnicode, toAscii } from "../support/locale.ts";
import type { Row, Tone } from "../support/spans.ts";
import { printable } from "../support/text.ts";
import { cellWidth } from "../support/width.ts";
import { Program, hasColours } from "./dialect.ts";

const [BOLD, UNDERLINE, REVERSE] = [1, 2, 8];
const [RED, GREEN, BLUE, MAGENTA, CYAN, OWN] = [1, 2, 4, 5, 6, 0x1ff];

/** No yellow, black or white: each of them vanishes on some background. Whatever matters shows without colour too. */
const THEME: Readonly<Record<Tone, readonly [colour: number, flags?: number]>> = {
  plain: [OWN],
  title: [OWN, BOLD],
  key: [OWN, BOLD],
  level: [CYAN],
  frame: [CYAN],
  units: [GREEN],
  mode: [MAGENTA],
  error: [RED, BOLD],
  warning: [MAGENTA, BOLD],
  selected: [OWN, REVERSE | BOLD],
  region: [CYAN, REVERSE],
  marked: [RED, REVERSE | UNDERLINE],
  series0: [GREEN],
  series1: [MAGENTA],
  series2: [BLUE],
  series3: [RED],
};

/** Most text is, and then each character is a cell. */
const PLAIN = /^[ -~]*$/;

export class Painter {
  readonly unicode = supportsUnicode();
  private readonly program = new Program();
  private readonly screen: Screen;
  private readonly coloured = hasColours();
  private painted: string[] = [];

  constructor() {
    this.measure();
    this.screen = new Screen({ program: this.program, forceUnicode: true });
  }

  get size(): { columns: number; rows: number } {
    return { columns: this.program.cols, rows: this.program.rows };
  }

  /** A terminal that does not know its size reports zero. */
  private measure(): void {
    const [columns, rows] = process.stdout.getWindowSize();
    [this.program.cols, this.program.rows] = [columns || 80, rows || 24];
  }

  /** Takes the terminal, or takes it afresh: the next frame is painted whole. */
  enter(): void {
    const { columns, rows } = this.size;
    this.measure();
    // blessed clears the screen on entering it, and did so when it was made.
    const isClear = this.painted.length === 0 && columns === this.size.columns && rows === this.size.rows;
    if (this.program.isAlt && !isClear) this.screen.alloc();
    this.screen.enter();
    this.painted = [];
  }

  leave(): void {
    this.screen.leave();
  }

  paint(rows: readonly Row[]): void {
    const { lines } = this.screen;
    rows.slice(0, lines.length).forEach((row, y) => {
      const signature = row.map(({ text, tone }) => tone + text).join("\0");
      if (signature !== this.painted[y]) this.fill(y, row);
      this.painted[y] = signature;
    });
    this.screen.draw(0, lines.length - 1);
    this.program.flush();
  }

  private fill(y: number, row: Row): void {
    const [line, shown] = [this.screen.lines[y] as Line, this.screen.olines[y] as Line];
    let x = 0;
    for (const { text, tone } of row) {
      const [colour, flags = 0] = THEME[tone];
      const attributes = (flags << 18) | ((this.coloured ? colour : OWN) << 9) | OWN;
      const isPlain = PLAIN.test(text);
      for (let index = 0; isPlain && index < text.length && x < line.length; index++)
        line[x++] = [attributes, text.charAt(index)];
      for (const character of isPlain ? "" : printable(text)) {
        const width = cellWidth(character);
        const previous = line[x - 1];
        if (width === 0 && previous && this.unicode) previous[1] += character;
        if (width === 0 || x + width > line.length) continue;
        line[x++] = [attributes, this.unicode ? character : toAscii(character)];
        if (width === 2) line[x++] = [attributes, this.unicode ? "" : "?"];
      }
    }
    // blessed moves over unchanged cells by counting them, which goes wrong beside a wide character.
    const isHalf = ([, character]: Line[number]): boolean => character === "";
    if (line.some(isHalf) || shown.some(isHalf)) for (const cell of shown) cell[0] = -1;
    line.dirty = true;
  }
}
