/** The parts of blessed that we use. Importing only these keeps its thirty widgets out of start-up. */
declare module "blessed/lib/program.js" {
  export default class Program {
    constructor(options: { input: object; output: object; tput: false });
    isAlt: boolean;
    cols: number;
    rows: number;
    /** Adds to what the next `flush` sends. */
    _write(text: string): void;
    flush(): void;
  }
}

declare module "blessed/lib/widgets/screen.js" {
  import type Program from "blessed/lib/program.js";

  export type Line = [attributes: number, character: string][] & { dirty: boolean };

  export default class Screen {
    constructor(options: { program: Program; forceUnicode: boolean });
    /** The cells as they should be, and as the terminal has them. */
    lines: Line[];
    olines: Line[];
    alloc(): void;
    draw(firstRow: number, lastRow: number): void;
    enter(): void;
    leave(): void;
  }
}
