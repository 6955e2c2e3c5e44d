// Preloaded into a rehearsal of the screen: it types a sum, and quits.
import { PassThrough } from "node:stream";
import tty from "node:tty";

const stdin = new PassThrough();
stdin.setRawMode = () => stdin;
Object.defineProperty(process, "stdin", { value: stdin });
process.stdout.getWindowSize = () => [80, 24];
tty.isatty = () => true;
stdin.write("2\r3.5+\r");
setImmediate(() => setTimeout(() => stdin.write("Q"), 50));
