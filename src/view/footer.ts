/** The rule under the stack, messages, and the line being typed. */
import { howToRun } from "../input/actions.ts";
import { regionOf } from "../input/browser.ts";
import { type LineText, lineOf, wholeLine } from "../input/line-text.ts";
import { matchingNames, matchingVariables } from "../input/names.ts";
import { type Prompt, type Session, stateOf } from "../input/session.ts";
import { describeKeys } from "../keymap/keys.ts";
import { depthOf, peek, pushedSince } from "../state/stack.ts";
import { type Row, type Span, blank, fit, rowWidth, span } from "../support/spans.ts";
import { counted } from "../support/text.ts";
import { clip, head, tail, textWidth, wrap } from "../support/width.ts";
import { styleFor } from "../values/modes.ts";
import { modeLabels } from "./modes.ts";
import { followingKeys } from "./panel.ts";
import type { Surroundings } from "./surroundings.ts";

const CURSOR = span("▏", "key");
const PROMPTS: Readonly<Record<Prompt, string>> = { words: ": ", algebra: "= ", "trail-file": "Save the trail as: " };

/** What stays true from key to key stands in the rule. */
export function ruleRow(session: Session, { warning }: Surroundings, panelWidth: number): Row {
  const { hidden, modes } = stateOf(session);
  const notes = [
    warning && span(warning, "error"),
    session.flags.inverse && span("INVERSE", "warning"),
    session.flags.hyperbolic && span("HYPERBOLIC", "warning"),
    session.recording && span("RECORDING", "warning"),
    hidden && span(`${depthOf(hidden)} hidden; ${howToRun(session, "widen")} shows them`, "warning"),
    panelWidth === 0 && span(modeLabels(modes).join(" "), "mode"),
  ].flatMap((note) => (note ? [span("─ ", "frame"), note, span(" ")] : []));
  const { columns } = session.size;
  const start = panelWidth > 0 && panelWidth + 1 + rowWidth(notes) <= columns ? `${"─".repeat(panelWidth)}┴` : "";
  return [
    span(start, "frame"),
    ...notes,
    span("─".repeat(Math.max(0, columns - start.length - rowWidth(notes))), "frame"),
  ];
}

/** A line of text with its cursor and any fault marked, moved sideways so that the one or the other is in sight. */
function lineSpans(prompt: string, line: LineText, width: number, fault?: { offset: number; length: number }): Row {
  const room = Math.max(1, width - textWidth(prompt) - 1);
  const text = wholeLine(line);
  const cursor = line.before.length;
  const focus = fault?.length ? Math.min(text.length, fault.offset + Math.min(fault.length, room >> 1)) : cursor;
  const start =
    focus - tail(text.slice(Math.max(0, focus - 4 * room), focus), room - (focus < text.length ? room >> 3 : 0)).length;
  const spans: Span[] = [span(prompt, "key")];
  let offset = start;
  for (const character of head(text.slice(start, start + 4 * room), room)) {
    const faulty = fault && offset >= fault.offset && offset < fault.offset + fault.length;
    spans.push(span(character, offset === cursor ? "selected" : faulty ? "marked" : "plain"));
    offset += character.length;
  }
  const faultAtEnd = fault && fault.length > 0 && fault.offset >= text.length;
  return [...spans, ...(faultAtEnd ? [span(" ", "marked")] : cursor === offset ? [CURSOR] : [])];
}

function previewText(session: Session, { preview }: Surroundings, width: number): string | undefined {
  const after = preview?.state;
  if (!after) return undefined;
  const count = Math.min(4, pushedSince(after.stack, stateOf(session).stack).length || 1);
  const shown = peek(after.stack, count).map((value) =>
    value.abridged(styleFor(after.modes, "words"), Math.max(8, Math.floor((width - 2) / count) - 2)),
  );
  return `→ ${shown.join("  ") || "an empty stack"}`;
}

/** What is said when there is no message. Without the panel, its lists come here. */
function guidance(session: Session, surroundings: Surroundings, hasPanel: boolean): string | undefined {
  const { mode, prefix, size } = session;
  const listed = (items: readonly string[]): string | undefined =>
    hasPanel ? undefined : items.slice(0, 60).join(" ");
  if (prefix !== undefined)
    return `${describeKeys(prefix)} … ${listed(followingKeys(session, prefix).map((pair) => pair.join(":"))) ?? ""}`;
  switch (mode.type) {
    case "name":
      return listed(matchingNames(session, mode).map(({ name }) => name));
    case "variable":
      return listed(matchingVariables(session, mode.stem));
    case "line":
      return (mode.completions && listed(mode.completions)) ?? previewText(session, surroundings, size.columns - 2);
    case "browse": {
      const { low, high } = regionOf(mode);
      return mode.mark === undefined
        ? `Browsing level ${low} of ${depthOf(stateOf(session).stack)}`
        : `Levels ${low} to ${high}: ${counted(high - low + 1, "value")}`;
    }
    case "trail":
      return "Enter pushes the result; s saves the trail; Esc leaves";
    case "inspect":
      return "Arrows scroll; Esc leaves";
    case "plot":
      return "Arrows pan; + - zoom; 0 resets; , . move a cursor; Esc leaves";
    case "about":
      return "Any key closes this";
    default:
      return undefined;
  }
}

function typedRow({ mode }: Session, width: number): Row | undefined {
  switch (mode.type) {
    case "entry":
      return lineSpans("› ", lineOf(mode.text), width);
    case "name":
      return lineSpans(mode.of === "constant" ? "constant: " : "' ", lineOf(mode.text), width);
    case "variable":
      return lineSpans("@ ", lineOf(mode.text), width);
    case "line":
      return lineSpans(PROMPTS[mode.prompt], mode.line, width, mode.fault);
    case "help":
      return lineSpans("? ", mode.line, width);
    default:
      return undefined;
  }
}

export function footerRows(session: Session, surroundings: Surroundings, hasPanel: boolean): Row[] {
  const { message, mode, size } = session;
  const { working } = surroundings;
  // The last cell stays empty, because writing there makes some terminals scroll.
  const margin = size.columns > 20 ? 1 : 0;
  const width = Math.max(1, size.columns - 2 * margin);
  const said = (): Row[] => {
    if (working !== undefined) return [[span(`Working… ${(working / 1000).toFixed(1)} s; Esc stops it`, "warning")]];
    if (message) return wrap(message.text, width, size.rows < 12 ? 2 : 4).map((line) => [span(line, message.tone)]);
    const text = guidance(session, surroundings, hasPanel);
    return text === undefined ? [] : [[span(clip(text, width), "level")]];
  };

  const [lines, typed] = [said(), typedRow(session, width)];
  const [first = []] = lines;
  let rows = lines.length > 0 ? lines : [[]];
  if (typed && (mode.type === "line" || mode.type === "help")) {
    rows = mode.type === "help" ? [...lines, typed] : [...rows, typed];
  } else if (typed) {
    const room = width - rowWidth(typed);
    const beside = lines.length <= 1 && (rowWidth(first) < room || !message);
    rows = [...(beside ? [] : lines), [...fit(beside ? first : [], room - 1), blank(room > 0 ? 1 : 0), ...typed]];
  }
  return rows.map((row) => fit([blank(margin), ...row], size.columns));
}
