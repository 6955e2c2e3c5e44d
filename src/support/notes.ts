/** A remark beside a result that is right but probably not what was meant. It names the way forward. */
export interface Note {
  readonly code: string;
  readonly message: string;
}

/** Gathers the notes of one piece of work. A loop may remark on the same thing often, so each code is kept once. */
export class Notebook {
  private notes: Note[] = [];

  constructor(private readonly isWanted = true) {}

  readonly add = (code: string, message: string): void => {
    if (this.isWanted && !this.notes.some((note) => note.code === code)) this.notes.push({ code, message });
  };

  /** The notes since the last call. */
  take(): readonly Note[] {
    const { notes } = this;
    this.notes = [];
    return notes;
  }
}
