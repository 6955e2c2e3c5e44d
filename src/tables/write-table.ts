const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const STARTS_A_FORMULA = /^(?:[\t\r]|\s*[-=+@＝＋－＠])/;
/** Semicolons and tabs are quoted too, since a spreadsheet may split at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$|^$/;

/** CSV with a line feed after every row. A spreadsheet that opens it runs no cell as a formula. */
export function writeTable(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => `${row.map(writeCell).join(",")}\n`).join("");
}

function writeCell(cell: string): string {
  if (PLAIN_NUMBER.test(cell)) return cell;
  const text = STARTS_A_FORMULA.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
