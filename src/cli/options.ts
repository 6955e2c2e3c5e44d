import type { DecimalMark } from "../tables/spelling.ts";
import { loadBundle } from "../support/bundles.ts";
import { version } from "../support/installation.ts";
import { isValidMode } from "../values/modes.ts";
import { UsageError } from "./command.ts";
import { writeOutput } from "./streams.ts";

export interface Options {
  readonly words: readonly string[];
  readonly file?: string;
  readonly lines?: boolean;
  readonly table?: string;
  readonly decimal?: DecimalMark;
  readonly precision?: number;
  readonly json?: boolean;
  readonly csv?: boolean;
  /** False for `--no-rc`. */
  readonly rc?: string | false;
  readonly checkRc?: boolean;
}

const EXAMPLES = `Examples:
  tsrpn                                  the full-screen calculator; ? is help, Q quits
  tsrpn 2 3 + sqrt                       2.23606797749979
  tsrpn -p 40 pi                         3.141592653589793238462643383279502884197
  tsrpn 60_mi/hr 1_m/s uconvert          26.8224_m*s^-1
  tsrpn '#2 #64 ^ hex'                   0x10000000000000000
  seq 5 | tsrpn --lines sq               squares each line as it comes
  tsrpn --table data.csv mean            the mean of each column
`;

const AFTERWORD = `
Quote words that the shell would touch: * ( ) [ ] { } # ! < > '
Words never read or write the calculator's saved stack.
The exit status is 0, 1 for a failed calculation, or 2 for a wrong call. See also: man tsrpn`;

/** `-5`, `-2..3`, `-inf` and `->` are words, and `-` is subtraction. */
const isOption = (arg: string): boolean => /^(--|-(?!inf)[a-z])/i.test(arg);

/** Undefined if the call has been answered already, as `--help` is. */
export function parseOptions(args: readonly string[]): Options | undefined {
  // Most calls have no option, and need not wait for commander.
  if (!args.some(isOption)) return { words: args };

  const { Command, CommanderError, InvalidArgumentError, Option } = loadBundle(
    "commander",
  ) as typeof import("./commander.ts");
  const precision = (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) > 0 && isValidMode("precision", Number(text))) return Number(text);
    throw new InvalidArgumentError("It must be a whole number from 1 to the limit of 100,000.");
  };
  const command = new Command("tsrpn")
    .usage("[options] [words...]")
    .description("An RPN calculator. Given words, it runs them and prints the stack, oldest first.")
    .argument("[words...]", "numbers and operations, in postfix order")
    .option("-f, --file <file>", "run the words in a file first; - is standard input")
    .option("--lines", "run each input line, then the words, on a fresh stack")
    .option("--table <file>", "first push a CSV or TSV file as a matrix; - is standard input")
    .addOption(new Option("--decimal <mark>", "the table's decimal mark").choices(["point", "comma"]))
    .option("-p, --precision <digits>", "carry and show this many digits", precision)
    .option("--json", "print each value's kind, every digit and units as JSON")
    .addOption(new Option("--csv", "print the stack as CSV").conflicts(["json", "lines"]))
    .option("--rc <file>", "read this orpierc")
    .option("--no-rc", "read no orpierc")
    .option("--check-rc", "list the problems in the orpierc")
    .version(version())
    .addHelpText("beforeAll", EXAMPLES)
    .addHelpText("after", AFTERWORD)
    .configureOutput({ writeOut: writeOutput, outputError: () => undefined })
    .exitOverride();
  const takesValue = (arg?: string): boolean =>
    command.options.some(({ required, short, long }) => required && arg !== undefined && [short, long].includes(arg));
  try {
    // The space keeps commander from taking a negative number for an option.
    command.parse(
      args.map((arg, at) => (/^-./.test(arg) && !isOption(arg) && !takesValue(args[at - 1]) ? ` ${arg}` : arg)),
      { from: "user" },
    );
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    if (thrown.exitCode === 0) return undefined;
    throw new UsageError(thrown.message.replace(/^error: /, "").replace(/\n/g, " "));
  }
  const { decimal, ...options } = command.opts<Omit<Options, "decimal"> & { decimal?: string }>();
  const words = command.args.map((word) => word.replace(/^ -/, "-"));
  return { ...options, words, decimal: decimal === undefined ? undefined : decimal === "comma" ? "," : "." };
}
