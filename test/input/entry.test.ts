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
  "units follow the grammar of words": `
    4_s^-1n<backspace><return>       => 4_s^-1
    4_m s<return>                    =>
    4_m <return>                     => 4_m`,
  "brackets may be closed": `
    (3,4)<return>                    => (3, 4)
    (3, 4)a                          => 5
    [[7,8][9,6]]<return>             => [[ 7, 8 ][ 9, 6 ]]
    [[7, 8], [9, 6]]<return>         => [[ 7, 8 ][ 9, 6 ]]
    [(7,8),(9,6)]<return>            => [[ (7, 8), (9, 6) ]]
    [7,8]_m<return>                  => [[ 7, 8 ]]_m`,
  "a character that no key takes is part of the value": `
    0xa1<return>                     => # 161\`d
    0b101<return>                    => # 5\`d
    1E5<return>                      => 100000
    5E-3<return>                     => 0.005
    1h30m0s<return>                  => 1h30m0s
    3mod7<return>2*                  => 6mod7
    1.5..2.5<return>                 => 1.5..2.5
    1,234,567.5<return>              => 1234567.5
    'decimalcomma<return>1,5<return>2* => 3
    5z<backspace>n<return>           => -5`,
  "digits may be grouped": `
    1_000_000<return>                => 1000000
    5<return>2_000*                  => 10000
    1_000n<return>                   => -1000
    1_000 3<return>                  => 1000000
    10_000s                          => 100
    1_000_m/s<return>                => 1000_m*s^-1
    [1_000,2_000[3,4<return>         => [[ 1000, 2000 ][ 3, 4 ]]
    #2<return>0xff_ff*               => # 131070\`d
    5_1/s<return>                    => 5_s^-1`,
  "text and cells of any kind": `
    "a + b"<return>"n"+              => "a + bn"
    "open<return>                    =>
    ["a, b",1["c",2n<return>         => [[ "a, b", 1 ][ "c", -2 ]]
    [1:2,'x',3_m,4<return>           => [[ 1:2, 'x', 3_m, 4 ]]
    [#1,#2<return>:1 get<return>     => # 1\`d
    100<return>15%                   => 10`,
  "units may be written as in print": `
    5_J/(kg*K)<return>               => 5_J*K^-1*kg^-1
    5_m²<return>                     => 5_m^2
    5_N·m<return>                    => 5_N*m`,
  "so that no other value is pushed": `
    1,5<return>                      =>
    12w3<return>                     =>
    5k<return>                       =>
    5²<return>                       =>
    1 2 3<return>                    =>
    (1,2)3<return>                   =>
    (1,2,3<return>                   =>
    [1,2]3<return>                   =>
    [1 2 3]<return>                  =>
    #12z4<return>                    =>
    #12\`h4<return>                  =>
    1:2.5<return>                    =>`,
  "a name or a prompt pushes the entry first": `
    3'sq<return>                     => 9
    [1,2'trans<return>               => [[ 1 ][ 2 ]]
    0P*                              => 0
    2Cg<return>*                     => 19.6133_m*s^-2
    2@x<return>                      => 2 | @ x
    2=$+1<return>                    => 3
    9?square root<return>            => 3`,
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
    ["5u", "u does nothing while typing; Enter pushes, Esc cancels"],
    ["12u3<return>", '"u" was left out of what you typed'],
    ["Cmu<return>", '"u" was left out of what you typed'],
    ["1.2.3<return>", "1.2.3 was read as 1.23"],
    ["<C-c>", "To quit, press Q"],
    ["u", "undo: there is nothing to undo"],
    ["<up>", "browse: the stack is empty"],
    ["5<return>Ia", "abs: it has no inverse form"],
    ["'z9", "No operation starts with z9"],
  ])("%s says %s", (keys, message) => expect(after(keys).message).toBe(message));
});

test.each([
  ["edit_enter", "4_mx2x", "4_m | 2"],
  ["edit_backspace", "4_mmx<return>", "4_m"],
])("a letter bound to %s works inside units", (name, keys, stack) => {
  expect(after(keys, { orpierc: `include "/absent/etc/orpierc"\nbind "x" ${name}` }).stack).toBe(stack);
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
