import type { Input } from "../input/press.ts";
import type { Row } from "../support/spans.ts";
import { decoder } from "./keyboard.ts";
import { Painter } from "./painter.ts";

const BRACKETED_PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l" };

/** How many milliseconds after an editor's end the signal that ended it may still reach us. */
const SIGNAL_LAG = 1000;

export interface TerminalEvents {
  input(input: Input): void;
  resize(): void;
  hangUp(): void;
}

/** The keyboard and the screen, which are ours until they are lent or closed. */
export class Terminal {
  readonly painter: Painter;
  isTaken = false;
  private isClosed = false;
  private returnedAt = -Infinity;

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

  private take(): void {
    // After a stop, the shell has changed the mode without Node's knowing.
    if (this.isTaken) process.stdin.setRawMode(false);
    process.stdin.setRawMode(true).resume();
    process.stdout.write(BRACKETED_PASTE.on);
    this.painter.enter();
    this.isTaken = true;
  }

  private release(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    process.stdout.write(BRACKETED_PASTE.off);
    this.painter.leave();
    process.stdin.setRawMode(false).pause();
  }

  /** Leaves the terminal to an editor or the shell, for as long as `use` takes. */
  async lend<Result>(use: () => Promise<Result>): Promise<Result> {
    const wasTaken = this.isTaken;
    this.release();
    try {
      return await use();
    } finally {
      this.returnedAt = performance.now();
      if (wasTaken && !this.isClosed) this.take();
    }
  }

  /** Whether a signal from the keyboard was meant for whoever the terminal was lent to. Our own keys send none. */
  get wasJustLent(): boolean {
    return !this.isTaken || performance.now() - this.returnedAt < SIGNAL_LAG;
  }

  /** Sets the terminal up again after we were stopped. */
  resume(): void {
    if (this.isTaken) this.take();
    // A stopped job hears of no resize, and this is what makes Node measure again.
    process.kill(process.pid, "SIGWINCH");
  }

  close(): void {
    this.isClosed = true;
    this.release();
  }

  paint(rows: readonly Row[]): void {
    if (this.isTaken) this.painter.paint(rows);
  }
}
