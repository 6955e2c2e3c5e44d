import { matchingNames, matchingVariables } from "../input/names.ts";
import { type ModeOf, PAGES, type Session, stateOf } from "../input/session.ts";
import { continuations, keyFor } from "../keymap/keymap.ts";
import { describeKeys } from "../keymap/keys.ts";
import { findListing, findOperation } from "../operations/registry.ts";
import { valueAt } from "../state/stack.ts";
import { largest } from "../support/arrays.ts";
import { type Row, blank, span } from "../support/spans.ts";
import { clip, padEnd, textWidth, wrap } from "../support/width.ts";
import { abridge } from "../values/abridge.ts";
import { QuantityValue } from "../values/kinds/quantity.ts";
import { styleFor } from "../values/modes.ts";
import type { Value } from "../values/value.ts";
import { BROWSER_KEYS, COMMON_KEYS, ENTRY_KEYS, type KeyList, LINE_KEYS } from "./key-lists.ts";
import { flow, modeLabels } from "./modes.ts";
import { type Pair, pairRows } from "./pairs.ts";

const title = (text: string): Row => [span(text, "title")];
const plain = (lines: readonly string[]): Row[] => lines.map((line) => [span(line)]);
const wordFor = (target: string): string => findListing(target)?.word ?? target.replace(/^browse_/, "");

function keyRows({ keymap }: Session, heading: string, list: KeyList, width: number, height: number): Row[] {
  const pairs = list.flatMap(([name, label]): Pair[] => {
    const key = keyFor(keymap, name);
    return key === undefined ? [] : [[describeKeys(key), label]];
  });
  return [title(heading), ...pairRows(pairs, width, height - 1)];
}

/** What may follow the keys so far of a sequence. */
export function followingKeys({ keymap: { tables, macros }, mode }: Session, prefix: string): Pair[] {
  const bound = (mode.type === "browse" ? [tables.browse] : [tables.function, tables.command]).flatMap((table) =>
    continuations(table, prefix),
  );
  const inMacros =
    mode.type === "browse" ? [] : continuations(macros, prefix).map(([rest]) => [rest, "macro"] as const);
  return [...bound, ...inMacros]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([rest, target]) => [describeKeys(rest), wordFor(target)]);
}

function nameRows(session: Session, mode: ModeOf<"name">, width: number, height: number): Row[] {
  const matches = matchingNames(session, mode);
  const [first, ...others] = [...matches.slice(mode.selected), ...matches.slice(0, mode.selected ?? 0)];
  if (!first) return [];
  const about = mode.of === "constant" ? first.target : (findOperation(first.target)?.summary ?? "Your program");
  const names = flow(
    others.slice(0, 8 * height).map(({ name }) => name),
    width,
  );
  const heading = [span(first.name, "selected"), span(others.length > 0 ? "  Tab: next" : "", "level")];
  return [heading, ...plain(wrap(about, width, 3)), [], ...plain(names)];
}

function variableRows(session: Session, stem: string, width: number, height: number): Row[] {
  const { variables, modes } = stateOf(session);
  const names = matchingVariables(session, stem).slice(0, height + 1);
  const nameWidth = Math.min(width >> 1, largest(names, textWidth, 0));
  const rows = names.map((name): Row => [
    span(padEnd(clip(name, nameWidth), nameWidth), "key"),
    span(` ${variables.get(name)?.abridged(styleFor(modes, "words"), width - nameWidth - 1)}`),
  ]);
  return [
    title("Variables"),
    ...(rows.length > 0 ? rows : plain([stem === "" ? "None are stored yet." : "None match."])),
  ];
}

/** Nothing for a value that has no units, or has the SI's already. */
function standardUnitRows(session: Session, value: Value, width: number): Row[] {
  if (!(value instanceof QuantityValue)) return [];
  const style = styleFor(stateOf(session).modes, "words");
  const standard = value.inBaseUnits(session.interpreter.env(stateOf(session)));
  if (!standard || (standard instanceof QuantityValue && standard.suffix(style) === value.suffix(style))) return [];
  return [[], title("In SI units"), ...plain(wrap(standard.abridged(style, 3 * width), width))];
}

function inspectorRows(session: Session, width: number, height: number): Row[] {
  const state = stateOf(session);
  const level = session.mode.type === "browse" ? session.mode.level : 1;
  const value = valueAt(state.stack, level);
  if (!value) return [title("Inspector"), ...plain(["The stack is empty."])];
  const style = styleFor(state.modes, "words");
  const heading = wrap(`Level ${level}: ${value.noun.replace(/^an? /, "")}`, width).map(title);
  const inSi = standardUnitRows(session, value, width);
  return [
    ...heading,
    ...plain(value.inspect(style, width, Math.max(1, height - heading.length - inSi.length))),
    ...inSi,
  ];
}

function trailRows({ trail }: Session, width: number, height: number): Row[] {
  const rows: Row[] = [];
  for (const { calculation, shown } of trail.slice(-height).reverse()) {
    const result = [span("→ ", "level"), span(abridge(shown, width - 3))];
    const fits = textWidth(calculation) + 3 + textWidth(shown) <= width;
    const entry = fits
      ? [[span(`${calculation} `), ...result]]
      : [[span(abridge(calculation, width))], [blank(1), ...result]];
    if (rows.length + entry.length >= height) break;
    rows.unshift(...entry);
  }
  return [title("Trail"), ...(trail.length > 0 ? rows : plain(["No calculations yet."]))];
}

function autobindingRows({ keymap, autobindings }: Session, width: number, height: number): Row[] {
  const pairs = keymap.autobindKeys.map((key): Pair => [
    describeKeys(key),
    wordFor(autobindings.find((bound) => bound.key === key)?.target ?? ""),
  ]);
  return [
    title("Autobindings"),
    ...pairRows(pairs, width, height - 1),
    [],
    ...plain(wrap("An operation run by name gets the next of these.", width)),
  ];
}

function contentRows(session: Session, width: number, height: number): Row[] {
  const { mode, page, prefix } = session;
  if (prefix !== undefined)
    return [title(`After ${describeKeys(prefix)}`), ...pairRows(followingKeys(session, prefix), width, height - 1)];
  if (mode.type === "name") return nameRows(session, mode, width, height);
  if (mode.type === "variable") return variableRows(session, mode.stem, width, height - 1);
  if (mode.type === "line" && mode.completions) return [title("Completions"), ...plain(flow(mode.completions, width))];
  if (page === "inspector") return inspectorRows(session, width, height);
  if (mode.type === "browse") return keyRows(session, "Browser", BROWSER_KEYS, width, height);
  if (page === "variables") return variableRows(session, "", width, height - 1);
  if (page === "trail") return trailRows(session, width, height);
  if (page === "autobindings") return autobindingRows(session, width, height);
  if (mode.type === "line") return [title("Editing the line"), ...pairRows(LINE_KEYS, width, Infinity)];
  // Plain numbers are typed all the time, and the panel should not flip for each of them.
  const isCompound = mode.type === "entry" && /[#([_]/.test(mode.text);
  return isCompound
    ? keyRows(session, "While typing", ENTRY_KEYS, width, Infinity)
    : keyRows(session, "Keys", COMMON_KEYS, width, height);
}

/** Which page this is, and the key that turns it. Both are left out while that key would do something else. */
function pageMarkOf({ keymap, mode, page }: Session): string {
  if (mode.type !== "stack" && mode.type !== "entry") return "";
  const turnKey = keyFor(keymap, "command_cycle_help");
  return `${turnKey === undefined ? "" : `${describeKeys(turnKey)}: `}page ${PAGES.indexOf(page) + 1}/${PAGES.length}`;
}

export function panelRows(session: Session, width: number, height: number): Row[] {
  const pageMark = pageMarkOf(session);
  const header: Row[] = [
    [span("tsrpn", "title"), blank(width - 5 - textWidth(pageMark)), span(pageMark, "level")],
    ...flow(modeLabels(stateOf(session).modes), width).map((line) => [span(line, "mode")]),
    [],
  ];
  const rows = [...header, ...contentRows(session, width, Math.max(2, height - header.length))];
  return rows.length > height ? [...rows.slice(0, height - 1), [span("…")]] : rows;
}
