import { once } from "node:events";
import type { Delivery } from "../input/task.ts";
import { isBasicTerminal } from "./dialect.ts";
import { childProcess } from "./outside.ts";

/** Terminals ignore or choke on a longer request. */
const LONGEST_OSC_52 = 1_000_000;
const MILLISECONDS_TO_TAKE_IT = 2000;

type Command = readonly [string, ...string[]];

/** With `-w`, which came in tmux 3.2, it passes the text on to the terminal that it runs in. */
const TMUX: readonly Command[] = [
  ["tmux", "load-buffer", "-w", "-"],
  ["tmux", "load-buffer", "-"],
];

function platformCommands(): Command[] {
  const { WAYLAND_DISPLAY, DISPLAY, WSL_DISTRO_NAME } = process.env;
  const commands: [applies: unknown, Command][] = [
    [process.platform === "darwin", ["pbcopy"]],
    [WSL_DISTRO_NAME, ["clip.exe"]],
    [WAYLAND_DISPLAY, ["wl-copy"]],
    [DISPLAY, ["xclip", "-selection", "clipboard"]],
    [DISPLAY, ["xsel", "--clipboard", "--input"]],
  ];
  return commands.filter(([applies]) => applies).map(([, command]) => command);
}

async function takes([command, ...args]: Command, text: string): Promise<boolean> {
  const child = childProcess().spawn(command, args, {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
    timeout: MILLISECONDS_TO_TAKE_IT,
    killSignal: "SIGKILL",
  });
  child.stdin.on("error", () => undefined).end(text);
  const [status] = (await once(child, "exit").catch(() => [])) as [number?];
  return status === 0;
}

async function anyTakes(commands: readonly Command[], text: string): Promise<boolean> {
  for (const command of commands) if (await takes(command, text)) return true;
  return false;
}

/** OSC 52 reaches the user's own machine over ssh. */
function sendToTerminal(text: string): boolean {
  if (isBasicTerminal() || text.length > LONGEST_OSC_52) return false;
  const request = `\x1b]52;c;${Buffer.from(text).toString("base64")}\x07`;
  if (request.length > LONGEST_OSC_52) return false;
  process.stdout.write(request);
  return true;
}

/** Tries every way, and gives the surest that worked. */
export async function copyToClipboard(text: string): Promise<Delivery> {
  const [inClipboard, inTmux] = await Promise.all([
    anyTakes(platformCommands(), text),
    anyTakes(process.env.TMUX ? TMUX : [], text),
  ]);
  const sent = !inTmux && sendToTerminal(text);
  return inClipboard ? "clipboard" : inTmux ? "tmux" : sent ? "sent" : "no way";
}
