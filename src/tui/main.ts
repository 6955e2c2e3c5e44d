/** Puts the full-screen calculator together and starts it. */
import { committed, say, startSession, stateOf, type Session } from "../input/session.ts";
import { howToRun } from "../input/actions.ts";
import { buildKeymap } from "../keymap/layering.ts";
import { NO_ORPIERC, type Problem, describeProblem, readOrpierc } from "../keymap/orpierc.ts";
import { readSettings } from "../keymap/settings.ts";
import { initialState, withModeChange } from "../state/state.ts";
import { type Opened, Store } from "../storage/store.ts";
import { workspaceFolder } from "../storage/workspace.ts";
import { version } from "../support/installation.ts";
import { counted } from "../support/text.ts";
import { Interpreter } from "../words/interpreter.ts";
import { App } from "./app.ts";
import { Editor } from "./editor.ts";
import { Lifetime } from "./lifetime.ts";
import { Terminal } from "./terminal.ts";

export { startKeyNamer } from "./key-namer.ts";

function withGreeting(session: Session, { notices, recoverable }: Opened, allProblems: readonly Problem[]): Session {
  const { variables } = stateOf(session);
  const problems = allProblems.filter(({ unlessStored }) => unlessStored === undefined || !variables.has(unlessStored));
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more: see tsrpn --check-rc)` : "";
  const text = [
    ...notices.slice(0, 2),
    ...problems.slice(0, 1).map((problem) => describeProblem(problem) + more),
    ...(recoverable > 0
      ? [`Another tsrpn left ${counted(recoverable, "level")}; ${howToRun(session, "recover")} brings them back`]
      : []),
  ].join(". ");
  return text === "" ? session : say(session, text, problems.length > 0 ? "error" : "plain");
}

export function startCalculator(orpiercPath: string | undefined, precision?: number, workspace?: string): void {
  const orpierc = orpiercPath === undefined ? NO_ORPIERC : readOrpierc(orpiercPath);
  const { settings, vocabulary, problems } = readSettings(orpierc);
  const { keymap, problems: keyProblems } = buildKeymap(orpierc);
  const interpreter = new Interpreter(vocabulary);
  const store = new Store(
    workspaceFolder(settings.dataFolder, workspace),
    settings.modes,
    interpreter.env(initialState()),
  );
  const opened = store.open();

  const terminal = new Terminal({
    input: (input) => app.receive(input),
    resize: () => app.paint(),
    hangUp: () => lifetime.endBy("SIGHUP"),
  });
  const editor = new Editor(settings.editor);
  const restored = startSession(opened.memory, keymap, interpreter, terminal.painter.size);
  const session = precision ? committed(restored, withModeChange(stateOf(restored), { precision })) : restored;
  const app = new App(withGreeting(session, opened, [...problems, ...keyProblems]), {
    terminal,
    editor,
    store,
    settings,
    vocabulary,
    version: version(),
    workspace,
    suspend: () => lifetime.suspendJob(),
    quit: () => lifetime.quit(),
  });
  const lifetime: Lifetime = new Lifetime({ app, terminal, editor, store });

  store.onWarning = () => setImmediate(() => app.paint());
  app.paint();
  setImmediate(() => store.probe());
}
