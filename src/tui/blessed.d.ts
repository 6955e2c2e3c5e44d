/** The parts of blessed that we use. Importing only these keeps its thirty widgets out of start-up. */
declare module "blessed/lib/widgets/screen.js" {
  export type Line = [attributes: number, character: string][] & { dirty: boolean };

  export default class Screen {
    constructor(options: { program: object; forceUnicode: boolean });
    /** The cells as they should be, and as the terminal has them. */
    lines: Line[];
    olines: Line[];
    alloc(): void;
    draw(firstRow: number, lastRow: number): void;
    enter(): void;
    leave(): void;
  }
}
