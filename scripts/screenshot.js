/** Makes docs/screen.svg from the built program, run in a pseudo-terminal: `node scripts/screenshot.js`. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import xterm from "@xterm/headless";
import { spawn } from "@lydell/node-pty";

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const LINES = [
  "#2 #256 ^",
  "#360 factor",
  "1:3 1:4 +",
  "-4 sqrt",
  "[[1, 2][3, 4]] inv",
  "60_mi/hr 1_m/s uconvert",
  "12_V 4.7_kohm / usimplify",
  "const:h",
  "9.81+/-0.02 sq",
  "2027-03-01 2026-12-21 -",
  "1h30m0s 0h45m30s +",
  "'x^2 * sin(x)' 'x' deriv",
  "'x^2 = 2' 'x' solve",
  "pi",
  "0.1 0.2 +",
];
const BEING_TYPED = "12.5";
const KEYS = LINES.map((line) => `:${line}\r`).join("") + BEING_TYPED;

const [COLUMNS, ROWS] = [80, 24];
const [CELL_WIDTH, CELL_HEIGHT, FONT_SIZE, PADDING] = [9, 19, 15, 14];
const [BACKGROUND, FOREGROUND] = ["#1b1e24", "#d8dce3"];
const PALETTE = ["#1b1e24", "#e06c75", "#98c379", "#e5c07b", "#61afef", "#c678dd", "#56b6c2", "#d8dce3"];

/** Box lines are drawn, because a font's own rarely meet. Each is a list of strokes, in cells. */
const STROKES = {
  "│": [[0.5, 0, 0.5, 1]],
  "─": [[0, 0.5, 1, 0.5]],
  "┴": [
    [0, 0.5, 1, 0.5],
    [0.5, 0, 0.5, 0.5],
  ],
  "▏": [[0.15, 0.1, 0.15, 0.9]],
};

function capture(home) {
  const terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS, allowProposedApi: true });
  const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8" };
  const child = spawn(process.execPath, [inProject("dist/tsrpn.cjs")], { cols: COLUMNS, rows: ROWS, env });
  const lines = () => Array.from({ length: ROWS }, (_, y) => terminal.buffer.active.getLine(y));
  const shows = (text) => lines().some((line) => line.translateToString().includes(text));

  return new Promise((resolve, reject) => {
    const patience = setTimeout(() => child.kill(), 30_000);
    let typed = false;
    let cells;
    const look = () => {
      if (!typed && shows("1:")) {
        typed = true;
        child.write(KEYS);
      } else if (!cells && shows(`${BEING_TYPED}▏`)) {
        cells = lines().map((line) => Array.from({ length: COLUMNS }, (_, x) => describeCell(line.getCell(x))));
        child.kill();
      }
    };
    child.onData((data) => terminal.write(data, look));
    child.onExit(() => {
      clearTimeout(patience);
      if (cells) resolve(cells);
      else reject(new Error("tsrpn never showed the screen; is it built?"));
    });
  });
}

function describeCell(cell) {
  const colour = cell.isFgDefault() ? FOREGROUND : PALETTE[cell.getFgColor() % 8];
  return {
    character: cell.getChars() || " ",
    style: `fill="${colour}"${cell.isBold() ? ' font-weight="bold"' : ""}`,
    colour,
  };
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const left = (x) => PADDING + x * CELL_WIDTH;
const top = (y) => PADDING + y * CELL_HEIGHT;

/** Each word has its own position and length, so the columns hold in whatever font the reader has. */
function textElements(row, y) {
  const words = [];
  row.forEach(({ character, style }, x) => {
    if (character === " " || STROKES[character]) return;
    const last = words.at(-1);
    if (last?.style === style && last.x + last.text.length === x) last.text += character;
    else words.push({ x, style, text: character });
  });
  return words.map(
    ({ x, style, text }) =>
      `<text x="${left(x)}" y="${top(y) + FONT_SIZE - 1}" textLength="${text.length * CELL_WIDTH}" ${style}>${escaped(text)}</text>`,
  );
}

function pathElements(rows) {
  const paths = new Map();
  rows.forEach((row, y) =>
    row.forEach(({ character, colour }, x) => {
      for (const [x0, y0, x1, y1] of STROKES[character] ?? []) {
        const stroke = `M${left(x + x0).toFixed(1)} ${top(y + y0).toFixed(1)}L${left(x + x1).toFixed(1)} ${top(y + y1).toFixed(1)}`;
        paths.set(colour, (paths.get(colour) ?? "") + stroke);
      }
    }),
  );
  return [...paths].map(([colour, path]) => `<path stroke="${colour}" d="${path}"/>`);
}

function toSvg(rows) {
  const [width, height] = [left(COLUMNS) + PADDING, top(ROWS) + PADDING];
  const font = `font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="${FONT_SIZE}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font}>`,
    "<title>tsrpn in a terminal of 80 by 24</title>",
    `<rect width="${width}" height="${height}" rx="8" fill="${BACKGROUND}"/>`,
    ...pathElements(rows),
    ...rows.flatMap(textElements),
    "</svg>\n",
  ].join("\n");
}

const home = mkdtempSync(join(tmpdir(), "tsrpn-screenshot-"));
try {
  writeFileSync(inProject("docs/screen.svg"), toSvg(await capture(home)));
} finally {
  rmSync(home, { recursive: true, force: true });
}
