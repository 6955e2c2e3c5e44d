import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { shell } from "../support/command.ts";
import { freshHome } from "../support/home.ts";

const success = (stdout: string) => ({ stdout, stderr: "", status: 0 });
const json = (line: string) => JSON.parse(shell(line).stdout);

describe("-e", () => {
  test("keeps its place among the words", () => {
    expect(shell("tsrpn deg 6 -e '-$ * sin(30)' abs --eval='$^2' -e1+1")).toEqual(success("9\n2\n"));
  });

  test("works on each line's values", () => {
    expect(shell("tsrpn --lines -e '$$ / $'", { input: "10 4\n1 0\n3_m 2_s\n" })).toEqual({
      stdout: "2.5\n\n1.5_m*s^-1\n",
      stderr: "tsrpn: line 2, column 1 of the formula: division by zero\n",
      status: 1,
    });
  });

  test("answers a test, and knows today", () => {
    expect(shell("tsrpn -e '2^3 == 8' -e '(today + 3) - today'")).toEqual(success("1\n3_day\n"));
  });

  test("marks a fault, and needs its formula", () => {
    expect(shell("tsrpn -e '2 + * 3'").stderr).toContain("\n  2 + * 3\n      ^\n");
    expect(shell("tsrpn -e").status).toBe(2);
  });

  test("is suggested for words that read as a formula, and not for a slip", () => {
    expect(shell("tsrpn 2 + 3").stderr).toContain("tsrpn -e '2 + 3'");
    expect(shell("tsrpn 'sqrt(x)/2'").stderr).toContain("tsrpn -e 'sqrt(x)/2'");
    expect(shell("tsrpn 2 sqr").stderr).not.toContain("-e");
  });
});

describe("output", () => {
  test("has notes in JSON, and none in a log", () => {
    expect(json("tsrpn --json -e '5 km'").notes).toEqual([
      { code: "unit-as-variable", message: expect.stringContaining("5_km") },
    ]);
    expect(shell("tsrpn -e 2026-12-21")).toEqual(success("1993\n"));
    const lines = shell("tsrpn --lines --json eval", { input: "'2026-1-2'\n5\n" }).stdout.trim().split("\n");
    expect(lines.map((line) => "notes" in JSON.parse(line))).toEqual([true, false]);
  });

  test("has every kind of cell in JSON", () => {
    expect(json(`tsrpn --json '[1, "a", inf, 2026-12-21]'`).stack[0].cells).toMatchObject([
      ["1", { kind: "text", value: "a" }, { kind: "infinity", value: "inf" }, { kind: "date", value: "2026-12-21" }],
    ]);
  });

  test("has the chain of calls in JSON", () => {
    expect(json("tsrpn --json '{ 1 0 / } @a store { a } @b store b'").error.calls).toEqual(["a", "b"]);
  });

  test("is bare with --raw, and still a line to a line", () => {
    expect(shell(String.raw`tsrpn --raw '"a \"b\"\nc"' 2`)).toEqual(success('a "b"\nc\n2\n'));
    expect(shell("tsrpn --raw --lines", { input: '"a\\nb" 1\n' })).toEqual(success("a b 1\n"));
  });

  test("never makes a spreadsheet formula of a text", () => {
    expect(shell(`tsrpn --csv '[["=1+1", "a, b"][2026-12-21, 1:3]] []'`)).toEqual(
      success(`'=1+1,"a, b"\n2026-12-21,1:3\n`),
    );
  });

  test("refuses a formula that the language cannot have", () => {
    expect(shell(`tsrpn "'gcd(a, b)' langc"`)).toEqual({ stdout: "", stderr: "tsrpn: C has no gcd\n", status: 1 });
    expect(shell(`tsrpn "0.1 @e store 'e x' '[a^2, 1]' langc"`)).toEqual(success("e*x\n{{pow(a, 2), 1.}}\n"));
  });

  test("picks a table's columns", () => {
    const home = freshHome({ "t.csv": "name,day,price\ntea,01/02/2026,3\n" });
    expect(shell("tsrpn --table t.csv --columns price,day --columns name --dates dmy", { home })).toEqual(
      success('[[ 3, 2026-02-01, "tea" ]]\n'),
    );
    expect(shell("tsrpn --columns a 1").status).toBe(2);
  });
});

describe("help", () => {
  test("finds a word by its name or its purpose", () => {
    expect(shell("tsrpn help swap").stdout).toMatch(
      /^swap: .*\n {2}Key .*\n {2}Stack +x y → y x\n {2}Example +1 2 swap {2}gives 2 1\n/,
    );
    expect(shell("tsrpn help standard deviation").stdout).toMatch(/stdev/);
  });

  test("lists the topics, or says that nothing matches", () => {
    expect(shell("tsrpn help").stdout).toContain("Stack and variables");
    expect(shell("tsrpn help zzzzqqqq").status).toBe(1);
  });

  test("gives way to the user's own word", () => {
    expect(shell("tsrpn help", { home: freshHome({ ".orpierc": 'define "help" "7"\n' }) })).toEqual(success("7\n"));
  });
});

describe("completion", () => {
  const has = (name: string) => spawnSync(name, ["--version"]).status === 0;

  test("in bash offers words, flags, choices and files", () => {
    const complete = 'try() { COMP_WORDS=(tsrpn "$@"); COMP_CWORD=$#; _tsrpn; echo "${COMPREPLY[*]}"; }';
    const line = `eval "$(tsrpn --completion bash)"; ${complete}; try uconv; try --ch; try --dates ''; try --doc my`;
    expect(shell(line, { home: freshHome({ "my notes.md": "" }) })).toEqual(
      success("uconvert\n--check --check-rc\ndmy mdy\nmy notes.md\n"),
    );
  });

  test.skipIf(!has("fish"))("in fish offers words", () => {
    expect(
      shell("tsrpn --completion fish > c.fish; fish -c 'source c.fish; complete -C \"tsrpn uconv\"'").stdout,
    ).toMatch(/^uconvert\t/);
  });

  test.skipIf(!has("zsh"))("in zsh registers itself", () => {
    const line =
      "tsrpn --completion zsh > c.zsh; zsh -fc 'autoload compinit; compinit -uD; source c.zsh; echo $_comps[tsrpn]'";
    expect(shell(line)).toEqual(success("_tsrpn\n"));
  });
});

describe("line mode", () => {
  test("works on the saved stack, a line to a step", () => {
    const home = freshHome();
    expect(shell("tsrpn --repl", { home, input: "2 3\n+ 0 /\n= $$ * $\n" })).toEqual({
      stdout: "2: 2\n1: 3\n1: 6\n",
      stderr: "tsrpn: /: division by zero\n",
      status: 0,
    });
    expect(shell("tsrpn --repl", { home, input: "undo\nquit\n9\n" })).toEqual(success("2: 2\n1: 3\n"));
  });

  test("prints four levels, and all for an empty line", () => {
    expect(shell("tsrpn --repl", { input: "5 4 3 2 1\n\n" }).stdout).toBe(
      "1 more level\n4: 4\n3: 3\n2: 2\n1: 1\n5: 5\n4: 4\n3: 3\n2: 2\n1: 1\n",
    );
  });

  test("keeps a workspace apart", () => {
    const home = freshHome();
    shell("tsrpn --repl --workspace tax", { home, input: "7\n" });
    expect(shell("tsrpn --repl", { home, input: "\n" })).toEqual(success("The stack is empty.\n"));
    expect(shell("tsrpn --repl --workspace tax", { home, input: "\n" })).toEqual(success("1: 7\n"));
    expect(shell("tsrpn --workspace ../tax --repl").status).toBe(2);
    expect(shell("tsrpn --workspace tax 1").status).toBe(2);
  });

  test("is not what a pipe gets under TERM=dumb", () => {
    expect(shell("TERM=dumb tsrpn", { input: "2 3 +" })).toEqual(success("5\n"));
  });
});
