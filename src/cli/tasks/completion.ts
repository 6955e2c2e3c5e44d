/** Completion scripts, made from the declarations of the flags and the words. */
import { allOperations } from "../../operations/registry.ts";
import type { Flags } from "../options.ts";
import { writeOutput } from "../streams.ts";
import { declareFlags } from "./flags.ts";

interface Flag {
  readonly spellings: readonly string[];
  readonly summary: string;
  /** What follows it: a file, one of a few words, or anything. */
  readonly takes?: "file" | readonly string[];
}

type Word = readonly [word: string, summary: string];

function allFlags(): Flag[] {
  const declared = declareFlags().options.map(({ short, long, description, required, argChoices, flags }): Flag => ({
    spellings: [short, long].filter((spelling) => spelling !== undefined),
    summary: description,
    takes: !required ? undefined : flags.endsWith("<file>") ? "file" : (argChoices ?? []),
  }));
  return [...declared, { spellings: ["-h", "--help"], summary: "print the usage" }];
}

/** A word such as `<` is shorter to type than to complete, and would need quoting. */
const allWords = (): Word[] =>
  allOperations()
    .filter(({ word, run }) => /^\w+$/.test(word) && (run.type !== "action" || word === "help"))
    .map(({ word, summary }) => [word, summary]);

const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function bash(flags: readonly Flag[], words: readonly Word[]): string {
  const cases = flags.flatMap(({ spellings, takes }) => {
    if (!takes) return [];
    const reply =
      takes === "file"
        ? "compopt -o filenames 2>/dev/null; _tsrpn_offer -f"
        : `_tsrpn_offer -W ${quote(takes.join(" "))}`;
    return `    ${spellings.join("|")}) ${reply}; return ;;`;
  });
  return `# In ~/.bashrc: eval "$(tsrpn --completion bash)"
_tsrpn_offer() {
  local match
  while IFS= read -r match; do COMPREPLY+=("$match"); done < <(compgen "$@" -- "\${COMP_WORDS[COMP_CWORD]}")
}
_tsrpn() {
  COMPREPLY=()
  case \${COMP_WORDS[COMP_CWORD-1]} in
${cases.join("\n")}
  esac
  case \${COMP_WORDS[COMP_CWORD]} in
    -*) _tsrpn_offer -W ${quote(flags.flatMap(({ spellings }) => spellings).join(" "))} ;;
    *) _tsrpn_offer -W ${quote(words.map(([word]) => word).join(" "))} ;;
  esac
}
complete -F _tsrpn tsrpn
`;
}

function zsh(flags: readonly Flag[], words: readonly Word[]): string {
  const specs = flags.flatMap(({ spellings, summary, takes }) => {
    const value = !takes
      ? ""
      : takes === "file"
        ? ":file:_files"
        : takes.length > 0
          ? `:value:(${takes.join(" ")})`
          : ":value: ";
    return spellings.map((spelling) => quote(`*${spelling}[${summary.replace(/[[\]:\\]/g, "\\$&")}]${value}`));
  });
  return `#compdef tsrpn
# In ~/.zshrc, after compinit: eval "$(tsrpn --completion zsh)"
_tsrpn_words() {
  local -a known=(
${words.map(([word, summary]) => `    ${quote(`${word}:${summary}`)}`).join("\n")}
  )
  _describe word known
}
_tsrpn() {
  _arguments \\
${specs.map((spec) => `    ${spec} \\`).join("\n")}
    '*:word:_tsrpn_words'
}
if [[ $funcstack[1] == _tsrpn ]]; then _tsrpn "$@"; else compdef _tsrpn tsrpn; fi
`;
}

function fish(flags: readonly Flag[], words: readonly Word[]): string {
  const described = (summary: string): string => `-d '${summary.replace(/['\\]/g, "\\$&")}'`;
  const lines = [
    "-f",
    ...flags.map(({ spellings, summary, takes }) => {
      const names = spellings.map((spelling) => spelling.replace(/^--?/, (dashes) => (dashes === "-" ? "-s " : "-l ")));
      const value = !takes ? [] : takes === "file" ? ["-r -F"] : [`-x -a '${takes.join(" ")}'`];
      return [...names, ...value, described(summary)].join(" ");
    }),
    ...words.map(([word, summary]) => `-a ${word} ${described(summary)}`),
  ];
  return `# In config.fish: tsrpn --completion fish | source\n${lines.map((line) => `complete -c tsrpn ${line}\n`).join("")}`;
}

export function printCompletion(shell: NonNullable<Flags["completion"]>): number {
  writeOutput({ bash, zsh, fish }[shell](allFlags(), allWords()));
  return 0;
}
