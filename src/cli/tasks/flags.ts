/** The options of the command, declared once for reading them, for `--help` and for completion. */
import type { Command } from "commander";
import { isWorkspaceName } from "../../storage/workspace.ts";
import { loadBundle } from "../../support/bundles.ts";
import { version } from "../../support/installation.ts";
import { isValidMode } from "../../values/modes.ts";
import { UsageError } from "../command.ts";
import type { Flags } from "../options.ts";
import { writeOutput } from "../streams.ts";

const commander = (): typeof import("../commander.ts") => loadBundle("commander") as typeof import("../commander.ts");

const EXAMPLES = `Examples:
  tsrpn                                  the full-screen calculator; ? is help, Q quits
  tsrpn 2 3 + sqrt                       2.23606797749979
  tsrpn -e '2 + 3 * 4'                   14
  tsrpn -p 40 pi                         3.141592653589793238462643383279502884197
  tsrpn 60_mi/hr 1_m/s uconvert          26.8224_m*s^-1
  tsrpn '#2 #64 ^ hex'                   0x10000000000000000
  seq 5 | tsrpn --lines sq               squares each line as it comes
  tsrpn --table data.csv mean            the mean of each column
  tsrpn --doc notes.md --write           brings a document's results up to date
  tsrpn help standard deviation          finds a word by its name or its purpose
`;

const AFTERWORD = `
Quote words that the shell would touch: * ( ) [ ] { } # ! < > & | $ ' "
Words never read or write the calculator's saved stack.
The exit status is 0, 1 for a failed calculation, or 2 for a wrong call. See also: man tsrpn`;

/** Flags that say what to run or how to print it, and so do not go with another way of running. */
const FOR_WORDS = ["file", "lines", "table", "json", "csv", "raw"];

/** Flags that mean nothing without another. */
const NEEDS = { columns: "table", dates: "table", write: "doc", check: "doc" } as const;

function precision(text: string): number {
  if (/^\d+$/.test(text) && Number(text) > 0 && isValidMode("precision", Number(text))) return Number(text);
  throw new (commander().InvalidArgumentError)("It must be a whole number from 1 to the limit of 100,000.");
}

function workspace(name: string): string {
  if (isWorkspaceName(name)) return name;
  throw new (commander().InvalidArgumentError)("It must be up to 60 letters, digits, - and _.");
}

const moreColumns = (names: string, earlier?: string): string =>
  earlier === undefined ? names : `${earlier},${names}`;

export function declareFlags(): Command {
  const { Command, Option } = commander();
  return new Command("tsrpn")
    .usage("[options] [words...]")
    .description("An RPN calculator. Given words, it runs them and prints the stack, oldest first.")
    .argument("[words...]", "numbers and operations, in postfix order")
    .option("-e, --eval <formula>", "work out a formula, in which $ is level 1 and $$ level 2")
    .option("-f, --file <file>", "run the words in a file first; - is standard input")
    .option("--lines", "run each input line, then the words, on a fresh stack")
    .option("--table <file>", "first push a CSV or TSV file as a matrix; - is standard input")
    .option("--columns <names>", "pick the table's columns by name or number; dates and text too", moreColumns)
    .addOption(new Option("--decimal <mark>", "the table's decimal mark").choices(["point", "comma"]))
    .addOption(new Option("--dates <order>", "the order in a date such as 01/02/2026").choices(["dmy", "mdy"]))
    .option("-p, --precision <digits>", "carry and show this many digits", precision)
    .option("--json", "print each value's kind, every digit and units as JSON")
    .addOption(new Option("--csv", "print the stack as CSV").conflicts(["json", "lines"]))
    .addOption(new Option("--raw", "print text without its quotes").conflicts(["json", "csv"]))
    .addOption(new Option("--doc <file>", "print a Markdown or .calc file with its results").conflicts(FOR_WORDS))
    .addOption(new Option("--write", "replace the document instead of printing it").conflicts("check"))
    .option("--check", "only say whether a result in the document is stale")
    .addOption(new Option("--repl", "a line of words at a time, on the saved stack").conflicts([...FOR_WORDS, "doc"]))
    .option("--workspace <name>", "keep a separate stack, variables and history", workspace)
    .addOption(new Option("--completion <shell>", "print a completion script").choices(["bash", "zsh", "fish"]))
    .option("--rc <file>", "read this orpierc")
    .option("--no-rc", "read no orpierc")
    .option("--check-rc", "list the problems in the orpierc")
    .version(version())
    .addHelpText("beforeAll", EXAMPLES)
    .addHelpText("after", AFTERWORD)
    .configureOutput({ writeOut: writeOutput, outputError: () => undefined })
    .exitOverride();
}

export function readFlags(
  args: readonly string[],
  isOption: (arg: string) => boolean,
): { flags: Flags; words: string[] } | undefined {
  const command = declareFlags();
  const takesValue = (arg?: string): boolean =>
    command.options.some(({ required, short, long }) => required && arg !== undefined && [short, long].includes(arg));
  try {
    // The space keeps commander from taking a negative number for an option.
    command.parse(
      args.map((arg, at) => (/^-./.test(arg) && !isOption(arg) && !takesValue(args[at - 1]) ? ` ${arg}` : arg)),
      { from: "user" },
    );
  } catch (thrown) {
    if (!(thrown instanceof commander().CommanderError)) throw thrown;
    if (thrown.exitCode === 0) return undefined;
    throw new UsageError(thrown.message.replace(/^error: /, "").replace(/\n/g, " "));
  }
  const { decimal, ...flags } = command.opts<Omit<Flags, "decimal"> & { decimal?: string }>();
  for (const [flag, needed] of Object.entries(NEEDS)) {
    if (flag in flags && !(needed in flags)) throw new UsageError(`--${flag} needs --${needed} FILE`);
  }
  return {
    flags: { ...flags, decimal: decimal === undefined ? undefined : decimal === "comma" ? "," : "." },
    words: command.args.map((word) => word.replace(/^ -/, "-")),
  };
}
