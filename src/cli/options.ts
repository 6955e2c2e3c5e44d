import type { DateOrder } from "../tables/dates.ts";
import type { DecimalMark } from "../tables/spelling.ts";
import { readFlags } from "./tasks/flags.ts";

/** Words, or what followed `-e`. */
export interface Stage {
  readonly text: string;
  readonly isFormula: boolean;
}

export interface Flags {
  readonly file?: string;
  readonly lines?: boolean;
  readonly table?: string;
  readonly columns?: string;
  readonly decimal?: DecimalMark;
  readonly dates?: DateOrder;
  readonly precision?: number;
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly raw?: boolean;
  readonly doc?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly repl?: boolean;
  readonly workspace?: string;
  readonly completion?: "bash" | "zsh" | "fish";
  /** False for `--no-rc`. */
  readonly rc?: string | false;
  readonly checkRc?: boolean;
}

export interface Options extends Flags {
  /** In the order of the command line. */
  readonly stages: readonly Stage[];
}

/** `-5`, `-2..3`, `-inf` and `->` are words, and `-` is subtraction. */
const isOption = (arg: string): boolean => /^(--|-(?!inf)[a-z])/i.test(arg);

/** No argument can hold this, so it can mark a formula among the words. */
const FORMULA = "\0";

/** Makes each `-e FORMULA` one argument, so that it keeps its place among the words. */
function withFormulasMarked(args: readonly string[]): string[] {
  const marked: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] as string;
    if (arg === "--") return [...marked, ...args.slice(index)];
    const formula = arg === "-e" || arg === "--eval" ? args[++index] : /^(?:--eval=|-e)(.*)/s.exec(arg)?.[1];
    marked.push(formula === undefined ? arg : FORMULA + formula);
  }
  return marked;
}

function stagesOf(args: readonly string[]): Stage[] {
  const stages: { parts: string[]; isFormula: boolean }[] = [];
  for (const arg of args) {
    const [isFormula, last] = [arg.startsWith(FORMULA), stages.at(-1)];
    if (!isFormula && last?.isFormula === false) last.parts.push(arg);
    else stages.push({ parts: [arg.slice(Number(isFormula))], isFormula });
  }
  return stages.map(({ parts, isFormula }) => ({ text: parts.join(" "), isFormula }));
}

/** Undefined if the call has been answered already, as `--help` is. */
export function parseOptions(given: readonly string[]): Options | undefined {
  const args = withFormulasMarked(given);
  // Most calls have no option, and need not wait for commander.
  if (!args.some(isOption)) return { stages: stagesOf(args) };
  const read = readFlags(args, isOption);
  return read && { ...read.flags, stages: stagesOf(read.words) };
}
