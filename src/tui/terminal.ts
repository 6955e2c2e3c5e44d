import type { Input } from "../input/press.ts";
import type { Row } from "../support/spans.ts";
import { decoder } from "./keyboard.ts";
import { Painter } from "./painter.ts";

const BRACKETED_PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l" };

export interface TerminalEvents {
  input(input: Input): void;
  resize(): void;
  hangUp(): void;
}

/** The keyboard and the screen, which are ours between `take` and `release`. */
export class Terminal {
  readonly painter: Painter;
  isTaken = false;

  constructor(events: TerminalEvents) {
    const hangUp = (): void => events.hangUp();
    process.stdin.on("error", hangUp).on("end", hangUp).setRawMode(true);
    process.stdout.on("error", hangUp);
    this.painter = new Painter();
    process.stdout.on("resize", () => {
      if (!this.isTaken) return;
      this.painter.enter();
      events.resize();
    });
    process.stdin.setEncoding("utf8").on(
      "data",
      decoder((input) => events.input(input)),
    );
    this.take();
  }

  take(): void {
    // After a stop, the shell has changed the mode without Node's knowing.
    if (this.isTaken) process.stdin.setRawMode(false);
    process.stdin.setRawMode(true).resume();
    process.stdout.write(BRACKETED_PASTE.on);
    this.painter.enter();
    this.isTaken = true;
  }

  release(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    process.stdout.write(BRACKETED_PASTE.off);
    this.painter.leave();
    process.stdin.setRawMode(false).pause();
  }

  paint(rows: readonly Row[]): void {
    if (this.isTaken) this.painter.paint(rows);
  }
}
