/** The rule under the stack, messages, and the line being typed. */
import { howToRun } from "../input/actions.ts";
import { regionOf } from "../input/browser.ts";
import { lineOf } from "../input/line-text.ts";
import { matchingNames, matchingVariables } from "../input/names.ts";
import { type ModeOf, type Prompt, type Session, stateOf } from "../input/session.ts";
import { describeKeys } from "../keymap/keys.ts";
import { depthOf, peek, pushedSince } from "../state/stack.ts";
import { type Row, blank, fit, rowWidth, span } from "../support/spans.ts";
import { counted } from "../support/text.ts";
import { clip, textWidth, wrap } from "../support/width.ts";
import { styleFor } from "../values/modes.ts";
import { lineSpans } from "./line.ts";
import { withMargin } from "./margin.ts";
import { modeLabels } from "./modes.ts";
import { followingKeys } from "./panel.ts";
import type { Surroundings } from "./surroundings.ts";

const PROMPTS: Readonly<Record<Prompt, string>> = { words: ": ", algebra: "= ", "trail-file": "Save the trail as: " };

/** What stays true from key to key stands in the rule. */
export function ruleRow(session: Session, { warning, workspace }: Surroundings, panelWidth: number): Row {
  const { hidden, modes } = stateOf(session);
  const notes = [
    warning && span(warning, "error"),
    workspace && span(`workspace ${workspace}`, "mode"),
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

function previewText(session: Session, { preview }: Surroundings, width: number): string | undefined {
  const after = preview?.state;
  if (!after) return undefined;
  const count = Math.min(4, pushedSince(after.stack, stateOf(session).stack).length || 1);
  const shown = peek(after.stack, count).map((value) =>
    value.abridged(styleFor(after.modes, "words"), Math.max(8, Math.floor((width - 2) / count) - 2)),
  );
  return `→ ${shown.join("  ") || "an empty stack"}`;
}

/** As many whole phrases as fit. The way out always does, and comes last. */
function advice(phrases: readonly string[], wayOut: string, width: number): string {
  const text = [...phrases, wayOut].join("; ");
  return textWidth(text) <= width || phrases.length === 0 ? text : advice(phrases.slice(0, -1), wayOut, width);
}

function browserGuidance(session: Session, mode: ModeOf<"browse">): string {
  const { low, high } = regionOf(mode);
  return mode.mark === undefined
    ? `Browsing level ${low} of ${depthOf(stateOf(session).stack)}`
    : `Levels ${low} to ${high}: ${counted(high - low + 1, "value")}`;
}

/** What is said when there is no message. Without the panel, its lists come here. */
function guidance(session: Session, surroundings: Surroundings, hasPanel: boolean): string | undefined {
  const { mode, prefix, size } = session;
  const advised = (...phrases: string[]): string => advice(phrases, "Esc leaves", size.columns - 2);
  const listed = (items: readonly string[]): string | undefined =>
    hasPanel ? undefined : items.slice(0, 60).join(" ");
  if (prefix !== undefined)
    return `${describeKeys(prefix)} … ${listed(followingKeys(session, prefix).map((pair) => pair.join("="))) ?? ""}`;
  switch (mode.type) {
    case "name":
      return listed(
        matchingNames(session, mode)
          .slice(mode.selected)
          .map(({ name }) => name),
      );
    case "variable":
      return listed(matchingVariables(session, mode.stem));
    case "line":
      return (mode.completions && listed(mode.completions)) ?? previewText(session, surroundings, size.columns - 2);
    case "browse":
      return hasPanel || mode.mark !== undefined
        ? browserGuidance(session, mode)
        : advised(browserGuidance(session, mode));
    case "trail":
      return advised("Enter pushes the result", "s saves the trail");
    case "inspect":
      return advised("Arrows scroll");
    case "grid":
      return mode.field
        ? undefined
        : advised("Type a value", "e edits", "r c add, d D delete a row, column", "u undoes");
    case "solver":
      return advised("Enter stores a value", "Tab solves for this line", "Up and Down move");
    case "stack":
      return surroundings.hint;
    case "plot":
      return advised("Arrows pan", "+ - zoom", ", and . move a cursor", "0 resets");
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
    case "grid":
      return mode.field && lineSpans("› ", mode.field, width);
    case "help":
      return lineSpans("? ", mode.line, width);
    default:
      return undefined;
  }
}

function saidRows(session: Session, surroundings: Surroundings, hasPanel: boolean, width: number): Row[] {
  const { message, size } = session;
  const { working } = surroundings;
  if (working !== undefined) return [[span(`Working… ${(working / 1000).toFixed(1)} s; Esc stops it`, "warning")]];
  if (message) return wrap(message.text, width, size.rows < 12 ? 2 : 4).map((line) => [span(line, message.tone)]);
  const text = guidance(session, surroundings, hasPanel);
  return text === undefined ? [] : [[span(clip(text, width), "level")]];
}

/** A prompt has a row of its own. A value or a name is typed at the right, beside what is said if both fit. */
function arranged({ mode, message }: Session, said: Row[], typed: Row | undefined, width: number): Row[] {
  const [first = [], ...others] = said;
  if (!typed) return [first, ...others];
  if (mode.type === "help") return [...said, typed];
  // The row for the preview is kept even when empty, so that the stack does not jump as the line is typed.
  if (mode.type === "line") return [first, ...others, typed];
  const room = width - rowWidth(typed);
  const beside = (row: Row): Row => [...fit(row, room - 1), blank(room > 0 ? 1 : 0), ...typed];
  const needsOwnRows = others.length > 0 || (message && rowWidth(first) >= room);
  return needsOwnRows ? [...said, beside([])] : [beside(first)];
}

export function footerRows(session: Session, surroundings: Surroundings, hasPanel: boolean): Row[] {
  const { columns } = session.size;
  // The last cell stays empty, because writing there makes some terminals scroll.
  const margin = columns > 20 ? 1 : 0;
  const width = Math.max(1, columns - 2 * margin);
  const said = saidRows(session, surroundings, hasPanel, width);
  return arranged(session, said, typedRow(session, width), width).map((row) => withMargin(row, margin));
}
