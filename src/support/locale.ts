/** By the first of the locale's variables that is set, as the C library decides it. */
export function supportsUnicode(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  return process.platform === "win32" || /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || "");
}

// Each stand-in is one cell wide, so that a layout holds.
const FANCY = "│─┴┬┼┤└…⋮×÷→←↑↓▏›·≈≤≥⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠√π█";
const PLAIN = "|-+++++~:x/><^v_>-~<>[[[]]]((()))Vp#";

export function toAscii(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => PLAIN[FANCY.indexOf(character)] ?? "?");
}
