import { describe, expect, test } from "vitest";
import { run, transcript } from "../support/words.ts";

function check(title: string, lines: string) {
  describe(title, () => {
    test.each(transcript(lines))("%s", (words, prints) => {
      expect(run(words)).toBe(prints);
    });
  });
}

check(
  "reading and evaluating",
  `
  '-2^2' eval '2^3^2' eval '2^-1' eval '7 - 2 - 1' eval '-3!' eval => -4 512 0.5 4 -6
  '3 x^2 + 2(y + 1) - a (b)' => '3 * x^2 + 2 * (y + 1) - a * b'
  '1/2 x' '1/a x' => '1 / 2 * x' '1 / (a * x)'
  'constructor + in * end - E / NaN + __proto__' => 'constructor + in * end - E / NaN + __proto__'
  'log(x) + log(x, 2) + ARCSIN(x) + max(a, b)' => 'ln(x) + logb(x, 2) + asin(x) + max2(a, b)'
  '0.1 + 0.2 - 0.3' eval deg 'sin(30)' eval => 0 0.5
  40 prec '1.000000000000000000000000000000000000001 - 1' eval => 1e-39
  #7 @a store #2 @b store 'a / b' eval fracmode 'a / b' eval => 3.5 7:2
  '10_m/s*t' 3_s @t store eval => 30_m
  '2_m * x' 'const:c * 2_s' eval => '2_m * x' 599584916_m
  '1:3 + 1:6' eval '(1, 2) * i' eval 'det([[1, 2][3, 4]])' eval => 1:2 (-2, 1) -2
  'ln(e)' eval 'a + e' eval 5 @e store 'e + 1' eval => 1 'a + e' 6
  'x^2' @f store @f 1 + 3 @x store @f eval 'f + 1' eval => 'x^2 + 1' 9 10
  'x' sq 'x' inv 'x' 10^ 'x' neg 'x' ! 2_m 'x' * => 'x^2' '1 / x' '10^x' '-x' 'x!' '2_m * x'
  'x' 1 + 2 + 'x' 1 * 'x' -2 + 'x' neg neg => 'x + 3' 'x' 'x - 2' 'x'
  `,
);

check(
  "symbolic mode",
  `
  symbolic 2 sqrt -4 sqrt 1 3 / 0 cos 1e-100 exp => 'sqrt(2)' (0, 2) 0.333333333333333 1 'exp(1e-100)'
  symbolic deg 30 sin 31 sin => 0.5 'sin(31)'
  symbolic 2 sqrt dup * pi sin => 2 0
  symbolic 4 sqrt 2 sqrt eval => 2 1.4142135623731
  `,
);

check(
  "algebra",
  `
  '2^100' simplify '2^100 x' simplify => 1267650600228229401496703205376 '1267650600228229401496703205376 * x'
  '0.5 x + 0.25 x' simplify '(x + 1e-20 x) - x' simplify => '0.75 * x' '1e-20 * x'
  'sqrt(x^2)' simplify 'ln(exp(x))' simplify 'sqrt(x)^2' simplify => 'sqrt(x^2)' 'ln(exp(x))' 'x'
  'x^a * x^b / x' simplify 'exp(x) exp(-x)' simplify 'sqrt(8)' simplify => 'x^(a + b - 1)' 1 '2 * sqrt(2)'
  '(x + 1)^2 - x^2' simplify '(x^2 - 1) / (x - 1)' simplify => '2 * x + 1' 'x + 1'
  'sin(x)^2 + y + cos(x)^2' simplify 'sin(pi / 6) + atan(1)' simplify => 'y + 1' 'pi / 4 + 1 / 2'
  '[1, 2] * a - a * [1, 2]' simplify => '[[ 1, 2 ]] * a - a * [[ 1, 2 ]]'
  '2_m + 3_m' simplify 'x + x = 1 + 1' simplify => 5_m '2 * x = 2'
  '(x - 1)(x + 1)' expand '(1 + sqrt(2))^5' expand => 'x^2 - 1' '29 * sqrt(2) + 41'
  5 @x store 'x^2' @x deriv 'x + y' @x 'z' subst => '2 * x' 'z + y'
  'x^2' @f store 'f + 1' 'x' deriv => '2 * x'
  'e^x' 'x' deriv 'x / (1 + x)' 'x' deriv 'e ln(e)' 'e' deriv => 'e^x' '1 / (x + 1)^2' 'ln(e) + 1'
  '1 / x' 'x' antideriv 'x sin(x)' 'x' antideriv => 'ln(x)' 'sin(x) - x * cos(x)'
  'ln(x)' 'x' 1 3 taylor => 'x - 1 - (x - 1)^2 / 2 + (x - 1)^3 / 3'
  'sin(x) / x' 'x' 0 4 taylor 'tan(x)' 'x' 0 5 taylor => '1 - x^2 / 6 + x^4 / 120' 'x + x^3 / 3 + 2 * x^5 / 15'
  'sin(y)^2 + x + cos(y)^2' 'sin(a)^2 + cos(a)^2 := 1' rewrite => '1 + x'
  'ln(x y z)' 'ln(a b) -> ln(a) + ln(b)' rewrite simplify => 'ln(x) + ln(y) + ln(z)'
  'f(x, x) + f(x, y)' 'f(a, a) = a' rewrite => 'x + f(x, y)'
  'f(x)' 'f(a) -> f(a + 1)' rewrite 'x^2 + e^x' 'e^a -> exp(a)' rewrite => 'f(x + 1)' 'x^2 + exp(x)'
  `,
);

check(
  "numerics",
  `
  30 prec 'x^2 - 2' 'x' 1 findroot => 1.41421356237309504880168872421
  deg 'sin(x) = 0.5' 'x' 0..90 findroot => 30
  9 @a store 1 @x store 'x^2 = a' @x -1 findroot => -3
  'x^2 - 4_m^2' 'x' 1_m findroot => 2_m
  'ln(x)' 'x' 0 1 integrate 'sin(x)' 'x' 0 'pi' integrate => -1 2
  symbolic 'exp(x)' 'x' 0 1 integrate => 1.71828182845905
  `,
);

check(
  "what cannot be done",
  `
  'import(1)' eval => error: eval: unknown function "import"
  'toString(1)' eval => error: eval: unknown function "toString"
  'y + 1' @x store 'x' @y store 'x' eval => error: eval: the variable "x" is defined by itself
  '0 / 0' simplify => error: simplify: division by zero
  'floor(x)' 'x' deriv => error: deriv: the derivative of "floor" is not known
  'x' 'x + 1' deriv => error: deriv: needs a variable, such as 'x', and level 1 is a formula
  'exp(x^2)' 'x' antideriv => error: antideriv: cannot find an antiderivative of exp(x^2); integrate gives a number
  'abs(x)' 'x' 0 1 taylor => error: taylor: the formula or one of its derivatives has no value at that point
  '1 / x' 'x' 0 1 taylor => error: taylor: the formula or one of its derivatives has no value at that point
  'x = 1' 2 * => error: *: an equation or a rule cannot be part of a larger formula
  'x - a' 'x' 1 findroot => error: findroot: the variable "a" has no value
  'tan(x)' 'x' 1..2 findroot => error: findroot: the sign changes at a pole or a jump, not at a root
  `,
);

check(
  "languages",
  String.raw`
  'x^(1/2) * abs(y) - ln(2)' langc => pow(x, 1. / 2)*fabs(y) - log(2)
  '(1 + 2) / 4 + 2^(-1)' langfortran => dble(1 + 2) / 4 + 2d0**(-1)
  'logb(x, 2) + atan2(y, x) + 1e-20' langmathematica => Log[2, x] + ArcTan[x, y] + 1*^-20
  '[[1, 2][3, 4]] * (0, 1)' langmathematica => {{1, 2}, {3, 4}}*Complex[0, 1]
  '-a^(n + 1) * 2 * sin(alpha_1)' langtex => -a^{n + 1} \cdot 2 \sin\left(\alpha_1\right)
  '(a / b)^2 - abs(x)' langtex => \left(\frac{a}{b}\right)^2 - \left|x\right|
  '-x / 2' langunformatted => div(neg(x), 2)
  2 fix 'x^2 + 0.125' => 'x^2 + 0.13'
  `,
);
