import { describe, expect, test } from "vitest";
import { after, keyTranscript } from "../support/keys.ts";

const TRANSCRIPTS = {
  reals: `
    42.5<return>                     => 42.5
    .25<return>                      => 0.25
    3.1.4<return>                    => 3.14
    7n<return>                       => -7
    7nn<return>                      => 7
    6 23<return>                     => 6e+23
    6n 7n<return>                    => -6e-07
    6 n7<return>                     => 6e-07
    6 <return>                       => 6
    6 2<backspace><backspace>1<return> => 61
    6n<backspace><return>            =>
    6<backspace><return>             =>
    68<esc>9<return>                 => 9
    68<C-c>9<return>                 => 9
    8<C-j>                           => 8`,
  integers: `
    #77<return>                      => # 77\`d
    #77n<return>                     => # -77\`d
    #c0de h<return>                  => # 49374\`d
    #110\`b<return>                  => # 6\`d
    b#ab<return>                     => # ab\`h
    #77#5<return>                    => 5
    #<return>                        =>
    #17<return>#5/                   => # 3\`d`,
  fractions: `
    2:8<return>                      => 1:4
    2:1:4<return>                    => 9:4
    2:<return>                       => 2`,
  "complex numbers": `
    (3,4n<return>                    => (3, -4)
    (,4<return>                      => (0, 4)
    3(,4<return>                     => (3, 4)
    r(3<90<return>                   => (0, 3)`,
  matrices: `
    [7,8[9,6<return>                 => [[ 7, 8 ][ 9, 6 ]]
    [7,8[9<return>                   => [[ 7, 8 ][ 9, 0 ]]
    [7[8,9<return>                   => [[ 7 ][ 8 ][ 9 ]]
    [(7,8,9,6<return>                => [[ (7, 8), (9, 6) ]]
    [7,8(,9<return>                  => [[ (7, 0), (8, 9) ]]`,
  units: `
    4_kg*m/s^2<return>               => 4_kg*m*s^-2
    4_s^-1<return>                   => 4_s^-1
    _mi<return>                      => 1_mi
    4_<return>                       => 4
    [7,8_N<return>                   => [[ 7, 8 ]]_N
    4_m<return>50_cm+                => 450_cm`,
  "functions push the entry first": `
    7<return>6*                      => 42
    81s                              => 9
    7<return>n                       => -7`,
  "commands wait for the entry to end": `
    7<return>6\\<return>             => 7 | 6
    7<return>6<return><pagedown>     => 6 | 7
    7<return><return>                => 7 | 7
    7<return>6<return>|              =>`,
  "undo and redo": `
    7<return>6*u                     => 7 | 6
    7<return>6*uu                    => 7
    7<return>6*uuUU                  => 42
    7<return>6*u+U                   => 13`,
  abbreviations: `
    7<return>'sq<return>             => 49
    49<return>'sqr<return>           => 7
    7<return>'szq<return>            => 49
    7<return>'si<backspace>q<return> => 49
    49<return>'sq<tab><return>       => 7
    49<return>'sq<down><up><return>  => 2401
    7<return>'sq'                    => 7
    7<return>'<return>               => 7
    :{ 3 * } @triple store<return>7<return>'tri<return> => 21`,
  autobindings: `
    3<return>'sq<return><f5>         => 81
    3<return>'sq<return>'floor<return>|3.5<f6> => 3
    16<return>'sqrt<return><f5>      => 4`,
  constants: `
    Cg<return>                       => 9.80665_m*s^-2
    CstdT<return>                    => 273.15_K
    Cg'                              =>`,
  variables: `
    7<return>@w<return>S@w<return>;  => 7
    7<return><f3>S<f3>2*             => 14
    @wid@                            =>
    @wx<backspace>y<return>          => @ wy
    :1 @wa store 2 @wb store<return>@w<tab><return>           => @ wa
    :1 @wa store 2 @wb store<return>@w<tab><tab><return>      => @ wb
    :1 @wa store 2 @wb store<return>@w<tab><tab><tab><return> => @ w`,
  flags: `
    7<return>Is                      => 49
    7<return>IIn                     => -7
    1000<return>Yl                   => 3
    3<return>IYl                     => 1000
    9<return>Iss                     => 9
    9<return>I<esc>s                 => 3`,
};

describe.each(Object.entries(TRANSCRIPTS))("%s", (_, text) => {
  test.each(keyTranscript(text))("%s", (keys, stack) => expect(after(keys).stack).toBe(stack));
});

describe("a key that cannot work", () => {
  test("leaves the stack and says why", () => {
    const { stack, message } = after("7<return>0/");
    expect([stack, message]).toEqual(["7 | 0", "div: division by zero"]);
  });

  test("closes an entry that does not parse, so that the next digits start afresh", () => {
    const calculator = after("4_parsnip<return>");
    expect(calculator.message).toContain('unknown unit "parsnip"');
    expect(calculator.type("5<return>").stack).toBe("5");
  });

  test.each([
    ["z", "z does nothing; ? searches for operations"],
    ["5z", "z does nothing while typing; Enter pushes, Esc cancels"],
    ["<C-c>", "To quit, press Q"],
    ["u", "undo: there is nothing to undo"],
    ["<up>", "browse: the stack is empty"],
    ["5<return>Ia", "abs: it has no inverse form"],
    ["'z9", "No operation starts with z9"],
  ])("%s says %s", (keys, message) => expect(after(keys).message).toBe(message));
});

test("the oldest autobinding gives way when all are taken", () => {
  const words = ["sin", "cos", "tan", "sinh", "cosh", "tanh", "atan", "asinh", "sq"];
  const { autobindings } = after(`0<return>${words.map((word) => `'${word}<return>`).join("")}`).session;
  expect(autobindings).toHaveLength(8);
  expect(autobindings.at(-1)).toEqual({ key: "<f5>", target: "function_sq" });
});

test("Esc and a key that arrive as one Meta key act as two", () => {
  expect(after("16<return>99<M-s>").stack).toBe("4");
});
