import { describe, expect, test } from "vitest";
import { run, transcript } from "../support/words.ts";

// The results are worked by hand, or taken from the definitions of the units.
const TRANSCRIPTS = {
  literals: `
    -1.5e3 +.5 5. 1E2 => -1500 0.5 5 100
    #255 #ff\`h 0XFF 0b101 0o17 36#zz -0x10 => 255 255 255 5 15 1295 -16
    # -ff\`h @ x => -255 @x
    deg (2 <90) (2<180) => (0, 2) (-2, 0)
    [[1, 2], [3, 4]] [(1, 2), 3] => [[ 1, 2 ][ 3, 4 ]] [[ (1, 2), (3, 0) ]]
    3-4i 2j => (3, -4) (0, 2)
    _nm 1_/s 2_kg*m/s/s => 1_nm 1_s^-1 2_kg*m*s^-2
    2 3 × 4 ÷ −1 + // a remark => 0.5
    9 SQRT Function_Sq => 9
    {1 2 +}eval => 3
    0.0001 0.00001 1e14 1e15 => 0.0001 1e-05 100000000000000 1e+15
    5 prec 1.23456789 dup 1 * 34 prec => 1.23456789 1.2346`,
  promotion: `
    #7 #2 / #-7 #2 / #7 #-2 / #-7 #-2 % => 3 -4 -3 1
    #7 2 / => 3.5
    #2 #-2 ^ => 0.25
    fracmode #2 #-2 ^ #4 inv => 1:4 1:4
    #8 1:3 ^ 4:9 sqrt 2:3 #-2 ^ => 2 2:3 9:4
    1:2 0.25 + 1:2 (1, 2) + => 0.75 (1.5, 2)
    1 7 / 2 * tofrac 1 3 / 3 * tofrac => 2:7 1
    -4 0.5 ^ => (0, 2)
    10 [1, 2] - [2, 4] 2 / => [[ 9, 8 ]] [[ 1, 2 ]]
    #10000000000000000051 #3 * factor unpack * => 30000000000000000153
    -0.6 arg pi - => 0`,
  units: `
    1_m 1_cm / 1 + => 101
    2_m 3_cm * => 6_cm*m
    27_m^3 3 root => 3_m
    8_m^3 1 3 / ^ 3 ^ 10 clean => 8_m^3
    [[1, 2][3, 4]]_m det => -2_m^2
    [[1][3]]_degC stdevbias => [[ 1 ]]_K
    [[1, 3][2, 5]]_m linfit => 2 1_m
    180_deg sin deg 1_rad cos rad 1 cos - => 0 0
    40 prec 1_pc 1_AU uconvert uvalue pi * 30 clean => 648000
    40 prec 1_ft 1_m uconvert 1_ft uconvert => 1_ft
    1_kΩ 1_Ohm uconvert 1_µs 1_ns uconvert => 1000_Ohm 1000_ns
    1_Kibit 1_B uconvert => 128_B
    20_°C 1_°F uconvert 20_degC ustand => 68_degF 293.15_K
    20_degC 9_R + 5_K 20_degC + 20_degC 5_K - => 25_degC 25_degC 15_degC
    68_degF 20_degC - 50_degF 32_degF - => 0_K 18_R
    2_degC/cm 3_cm * => 6_K
    20+/-1_degC 1_degF uconvert 0..100_degC 1_degF uconvert => 68+/-1.8_degF 32..212_degF
    const:c3 10 digits => 0.002897771955_K*m
    const:hbar 2 * pi * const:h / 30 clean => 1`,
  forms: `
    -1h30m0s 0h45m0s + 1h0m0s 3 / => -0h45m0s 0h20m0s
    0h0m59.99999999999999999s => 0h1m0s
    1h30m0s toreal 1h30m0s floor => 1.5 1h0m0s
    10+/-3 sq 10+/-3 inv => 100+/-60 0.1+/-0.03
    -1..2 abs -2..3 3 ^ 1..2 -1 ^ => 0..2 -8..27 0.5..1
    deg 30..150 sin 0..4 rad cos => 0.5..1 -1..1
    1..2 3 / => 0.333333333333333..0.666666666666667
    1..3 gamma 6 digits => 0.885603..2
    3mod7 neg 3mod7 inv 3mod7 1:2 * 2mod6 4mod6 / => 4mod7 5mod7 5mod7 2mod6`,
  display: `
    999.9 3 eng => 1.00e+03
    9.996 3 sci => 1.00e+01
    -0.00123 2 fix 0 => -1.2e-03 0.00
    #65535 bin group => 0b1111,1111,1111,1111
    (1.5, 2) decimalcomma => (1,5; 2)
    -8:3 mixed 1:3 => -2:2:3 1:3
    pi 0 fix 1000 * => 3142`,
  comparisons: `
    1:3 0.3333 > 1:2 0.5 == (2, 0) #2 == => 1 1 1
    12_in 1_ft == 20_degC 68_degF == 1_mi 1_km <= => 1 1 0
    3mod7 10 == 3mod7 3mod5 == [1] 1 != => 1 0 1
    1..2 3..4 < => 1
    { 1 + } { 1 + } == => 1`,
  programs: `
    { dup 0 > { 1 - down } if } @down store 4000 down => 0
    { 0 * } @sq store 3 sq 3 function_sq => 0 9
    { (1 <90) } @turn store deg turn rad turn re 0 < => (0, 1) 1
    #1 #25 range { * } reduce => 15511210043330985984000000
    [1, 2]_m { sq } map => [[ 1, 4 ]]_m^2
    { 1 } 0 times depth => 0`,
  messages: `
    1 + => error: +: needs 2 values, and the stack has 1
    [1, 2] sqrt => error: sqrt: needs a number, and level 1 is a real matrix 1×2
    1.5 1 and => error: and: needs a whole number, and level 2 is not whole
    1_m 1_s + => error: +: cannot convert m to s
    1_m exp => error: exp: needs a number without units, not m
    20_degC 2 * => error: *: degC is a reading, not an amount: convert it to K
    [1, 2] [1, 2] * => error: *: cannot multiply 1×2 by 1×2
    [[1, 2][2, 4]] inv => error: inv: the matrix is singular
    #1 #0 / => error: /: division by zero
    deg 90 tan => error: tan: the tangent of a right angle is infinite
    1..2 tan => error: tan: the interval holds a pole
    1..3 2..4 < => error: <: the intervals overlap, so it depends on the values in them
    10+/-3 floor => error: floor: does not apply to an error form
    'x' 1 == => error: ==: evaluate the formula first
    2 sqr => error: sqr: unknown word; did you mean sqrt?
    1_metre => error: 1_metre: unknown unit "metre"
    #12\`b => error: #12\`b: 2 is not a digit in base 2
    5 @x store x => error: x: unknown word; the variable is written @x
    { 1 0 / } @f store f => error: /: division by zero (in f)
    [1] { drop } map => error: map: the program must leave one value, and left 0
    (1, 2] => error: the ] closes nothing
    undo => error: undo: works only from the keys of the full-screen calculator`,
};

describe.each(Object.entries(TRANSCRIPTS))("%s", (_, text) => {
  test.each(transcript(text))("%s", (words, prints) => {
    expect(run(words)).toBe(prints);
  });
});

test.each([
  ["100001 prec", "100,000 digits of precision"],
  ["#10 #100000000 ^", "100,000,000 digits in an integer"],
  ["#100000000 !", "100,000,000 digits in an integer"],
  ["1:3 #1000000000 ^", "100,000,000 digits in an integer"],
  ["1e100000001", "100,000,000 in a real's exponent"],
  ["1e-99999999 sq", "100,000,000 in a real's exponent"],
  ["1e10 exp", "100,000,000 in a real's exponent"],
  ["1e100001 sin", "100,000 in the exponent of a trigonometric argument"],
  ["1 #10 #10001 ^ modulo", "10,000 digits in a modulus"],
  ["1h0m0s 1e1000 *", "1,000 digits of hours"],
  ["1_m 1000001 ^", "1,000,000 in a unit's power"],
  ["3000 identity", "5,000,000 matrix cells"],
  ["1 3000 range dup trans *", "5,000,000 matrix cells"],
  ["{ 1 } 1000001 times", "1,000,000 stack levels"],
  [`${"{".repeat(501)}${"}".repeat(501)}`, "500 nested brackets"],
  ["{ again } @again store again", "10,000 nested program calls"],
])("%s is refused by the limit's name", (words, limit) => {
  expect(run(words)).toContain(`past the limit of ${limit}`);
});
