import { buildKeymap } from "../../keymap/layering.ts";
import { describeProblem, readOrpierc } from "../../keymap/orpierc.ts";
import { readSettings } from "../../keymap/settings.ts";
import { tildePath } from "../../support/paths.ts";
import { counted, printable } from "../../support/text.ts";
import { writeOutput } from "../streams.ts";

export function checkOrpierc(path: string | undefined): number {
  if (path === undefined) {
    writeOutput("There is no orpierc, so the defaults apply.\n");
    return 0;
  }
  const orpierc = readOrpierc(path);
  const problems = [...readSettings(orpierc).problems, ...buildKeymap(orpierc).problems];
  problems.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  const verdict = `${printable(tildePath(path))}: ${problems.length === 0 ? "no problems" : counted(problems.length, "problem")}`;
  writeOutput(`${[...problems.map(describeProblem), verdict].join("\n")}\n`);
  return problems.length === 0 ? 0 : 1;
}
