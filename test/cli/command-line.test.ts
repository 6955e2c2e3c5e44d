import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { freshHome } from "../support/home.ts";
import { TSRPN, environmentFor, shell } from "../support/command.ts";

const success = (stdout: string) => ({ stdout, stderr: "", status: 0 });

describe("words", () => {
  test("print the stack, oldest first, and leave nothing behind", () => {
    const home = freshHome();
    expect(shell("tsrpn 1 2 3 +", { home })).toEqual(success("1\n5\n"));
    expect(readdirSync(home)).toEqual([]);
  });

  test("may start with a minus, beside options", () => {
    expect(shell("tsrpn -5 abs -2..3 -p 3 -.5 - -0x10")).toEqual(success("5\n-1.5..3.5\n-16\n"));
  });

  test("come from standard input or a file, before the arguments", () => {
    expect(shell("tsrpn", { input: "1 2 // two\n+" })).toEqual(success("3\n"));
    expect(shell("tsrpn -f - sq", { input: "4" })).toEqual(success("16\n"));
    expect(shell("tsrpn -f s sq", { home: freshHome({ s: "#!/usr/bin/env -S tsrpn -f\n4" }) })).toEqual(
      success("16\n"),
    );
  });

  test("come from a file whose name starts with a minus", () => {
    expect(shell("tsrpn -f -1.txt -2 +", { home: freshHome({ "-1.txt": "7" }) })).toEqual(success("5\n"));
  });

  test("that fail are named, placed and marked, and nothing is printed", () => {
    expect(shell("tsrpn -f s", { home: freshHome({ s: "1\n2 sqr 3" }) })).toEqual({
      stdout: "",
      stderr: "tsrpn: s, line 2, column 3: sqr: unknown word; did you mean sqrt?\n  2 sqr 3\n    ^^^\n",
      status: 1,
    });
  });

  test("may be spelt beyond ASCII", () => {
    expect(shell("tsrpn 1_μs 20_°C 1_kΩ 10±3 \"'2 × π'\" eval 2 fix").stdout).toBe(
      "1.00_us\n20.00_degC\n1.00_kOhm\n10.00+/-3.00\n6.28\n",
    );
  });

  test("never reach the terminal as escapes", () => {
    expect(shell("tsrpn", { input: "1 \x1b]0;title\x07" }).stderr.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  });
});

describe("a script reads the same however it was saved", () => {
  const script = "// größe\n2_µm −3 ×\n‘x’ drop\u00a0uvalue\n";
  const utf16 = Buffer.from(script, "utf16le");
  test.each([
    ["a BOM and CRLF", Buffer.from(`\ufeff${script.replaceAll("\n", "\r\n")}`)],
    ["CR", Buffer.from(script.replaceAll("\n", "\r"))],
    ["UTF-16 LE", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["UTF-16 BE without a BOM", Buffer.from(utf16).swap16()],
    ["Windows-1252", Buffer.from(script.replace("−", "-").replace("‘x’", "\x91x\x92"), "latin1")],
  ])("%s", (_, input) => {
    expect(shell("tsrpn", { input })).toEqual(success("-6\n"));
    expect(shell("tsrpn --lines", { input }).stdout).toBe("\n-6_um\n\n");
  });
});

describe("--lines", () => {
  test("gives each line a fresh stack and fresh modes, and a failing one an empty line", () => {
    expect(shell("tsrpn --lines dup", { input: "hex #255\n1 0 /\n#255" })).toEqual({
      stdout: "0xff 0xff\n\n255 255\n",
      stderr: "tsrpn: line 2, column 5: /: division by zero\n",
      status: 1,
    });
  });

  test("places a fault in the words at the input line that brought it out", () => {
    expect(shell("tsrpn --lines neg inv", { input: "2\n0" }).stderr).toBe(
      "tsrpn: line 2, column 5 of the words: inv: division by zero\n",
    );
  });

  test("answers each line before the next one comes", async () => {
    const child = spawn(process.execPath, [TSRPN, "--lines", "sq"], { env: environmentFor(freshHome()) });
    for (const n of [3, 4]) {
      child.stdin.write(`${n}\n`);
      expect(String(await once(child.stdout, "data"))).toBe(`${n * n}\n`);
    }
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("ends quietly when its reader goes", () => {
    expect(shell('yes 2 2>/dev/null | tsrpn --lines sq | head -n 1; echo "${PIPESTATUS[1]}"')).toEqual(
      success("4\n0\n"),
    );
  });
});

describe("--json", () => {
  test("gives the kind, every digit and the units", () => {
    expect(JSON.parse(shell("tsrpn --json 2_m 3 / 1:3").stdout).stack).toEqual([
      { kind: "real", value: `0.${"6".repeat(33)}7`, units: "m", text: `0.${"6".repeat(33)}7_m` },
      { kind: "fraction", numerator: "1", denominator: "3", units: null, text: "1:3" },
    ]);
  });

  test("escapes the control characters in a file's name", () => {
    const name = "a\x1b\x7f\x9b\u202e";
    const { stdout } = shell("tsrpn --json -f a*", { home: freshHome({ [name]: "+" }) });
    expect(stdout).toMatch(/^[ -~]*\n$/);
    expect(JSON.parse(stdout).error.file).toBe(name);
  });

  test("gives errors too", () => {
    const { stdout, status } = shell("tsrpn --json --lines", { input: "\n1 0 /" });
    const error = { code: "division-by-zero", word: "/", message: "division by zero", line: 2, column: 5, file: null };
    expect(
      stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([{ stack: [] }, { error }]);
    expect(status).toBe(1);
  });
});

describe("tables", () => {
  test("are pushed first, and what is left out is said", () => {
    const { stdout, stderr } = shell("tsrpn --table - mean", { input: "name;x;y\na;1,5;2\nb;2,5;4\n" });
    expect(stdout).toBe("[[ 2, 3 ]]\n");
    expect(stderr).toContain("name");
  });

  test("are printed by --csv", () => {
    expect(shell("tsrpn --table - trans --csv", { input: "1\t2\n3\t-4\n" }).stdout).toBe("1,3\n2,-4\n");
  });

  test("can be plotted", () => {
    expect(shell("seq 9 | tsrpn --table - plot").stdout).toMatch(/[\u2801-\u28ff]/);
    expect(shell("seq 9 | LANG=C tsrpn --table - hist").stdout).toMatch(/^[ -~\n]*\*[ -~\n]*$/);
  });
});

describe("the orpierc", () => {
  const files = {
    ".orpierc": 'set precision="5"\nunit "smoot" "67_in"\ndefine "twice" "2 *"\n',
    bad: 'bnid "x" sin\n',
  };

  test("gives words their settings, units and definitions", () => {
    const home = freshHome(files);
    expect(shell("tsrpn pi twice 1_smoot 1_in uconvert", { home })).toEqual(success("6.2832\n67_in\n"));
    expect(shell("tsrpn -p 3 pi; tsrpn --no-rc pi", { home })).toEqual(success("3.14\n3.14159265358979\n"));
  });

  test("is checked by --check-rc", () => {
    const home = freshHome(files);
    expect(shell("tsrpn --check-rc", { home }).status).toBe(0);
    const { stdout, status } = shell("tsrpn --rc bad --check-rc", { home });
    expect(stdout).toMatch(/bad:1: .*did you mean bind\?/);
    expect(status).toBe(1);
  });
});

test.each([
  "--nonsense",
  "-p 0",
  "-p 100001",
  "-p",
  "-f missing",
  "--rc missing 1",
  "--table missing",
  "--json --csv",
  "--table - --lines",
])("tsrpn %s is a wrong call", (args) => {
  const { stdout, stderr, status } = shell(`tsrpn ${args}`);
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toMatch(/^tsrpn: .*\n$/);
});

test.runIf(process.platform === "linux" && process.allowedNodeEnvironmentFlags.has("--disable-wasm-trap-handler"))(
  "functions work under a 2 GB cap on memory",
  () => {
    const { stdout, status } = shell("ulimit -v 2000000; tsrpn --lines", { input: "deg 30 sin\n2 1e20 ^\n" });
    expect([stdout, status]).toEqual(["0.5\n\n", 1]);
  },
);

test("the examples that --help leads with are true", () => {
  const { stdout } = shell("tsrpn --help");
  const examples = [...stdout.matchAll(/^ {2}(tsrpn .*?) {2,}(\d\S*)$/gm)];
  expect(stdout).toMatch(/^Examples:/);
  expect(examples.length).toBeGreaterThan(2);
  for (const [, command, prints] of examples) expect(shell(command)).toEqual(success(`${prints}\n`));
});
