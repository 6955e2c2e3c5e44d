/** The whole screen as rows of spans. Nothing here touches a terminal, so every screen can be tested as text. */
import type { Session } from "../input/session.ts";
import { generate } from "../support/arrays.ts";
import { type Row, fit, span } from "../support/spans.ts";
import { footerRows, ruleRow } from "./footer.ts";
import { withMargin } from "./margin.ts";
import { overlayRows } from "./overlays.ts";
import { panelRows } from "./panel.ts";
import { stackRows } from "./stack.ts";
import type { Surroundings } from "./surroundings.ts";

const NARROWEST_WITH_PANEL = 80;
const LOWEST_WITH_PANEL = 8;

export function renderFrame(session: Session, surroundings: Surroundings): Row[] {
  const { columns, rows } = session.size;
  const hasPanel = columns >= NARROWEST_WITH_PANEL && rows >= LOWEST_WITH_PANEL && !surroundings.hideHelp;
  const footer = footerRows(session, surroundings, hasPanel);
  const showsStack = session.mode.type === "stack" || session.mode.type === "browse";
  if (rows === 1 && !showsStack) return footer.slice(-1).map((row) => fit(row, columns));

  const below = footer.slice(Math.max(0, footer.length - (rows - 1)));
  const hasRule = rows - below.length >= 2;
  const height = rows - below.length - (hasRule ? 1 : 0);
  const overlay = overlayRows(session, surroundings, height);
  const panelWidth = !hasPanel || overlay ? 0 : columns < 120 ? 29 : 39;
  const panel = panelWidth > 0 ? panelRows(session, panelWidth - 2, height) : undefined;
  const main = overlay ?? stackRows(session, surroundings, columns - (panel ? panelWidth + 1 : 0), height);
  const body = generate(height, (y): Row => {
    const row = main[y] ?? [];
    return panel ? [...fit(withMargin(panel[y] ?? [], 1), panelWidth - 1), span(" │", "frame"), ...row] : row;
  });
  return [...body, ...(hasRule ? [ruleRow(session, surroundings, panelWidth)] : []), ...below].map((row) =>
    fit(row, columns),
  );
}
