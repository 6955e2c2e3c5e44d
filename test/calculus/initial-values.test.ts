import { test } from "vitest";
import { expectExactly, table } from "./exact.ts";

test.each(
  table(`
  '-y' 't' 'y' 0 1 200 => -200 exp
  'y' 't' 'y' 1 1 -1 => -2 exp
  '1 + y^2' 't' 'y' 0 0 1.57 => 1.57 tan
  'y (1 - y)' 't' 'y' 0 0.01 7 => 1 99 -7 exp * 1 + /
  'cos(t)' 't' 'y' 0 0 'pi' => 0
  deg 'cos(t)' 't' 'y' 0 0 30 => 90 pi /
  'atan(t)' 't' 'y' 0 0 1 => pi 4 / 2 ln 2 / -
  't^70' 't' 'y' 0 1 1 => 72 71 /
  'cos(t) / abs(cos(t))' 't' 'y' 0 0 2 => pi 2 -
  '-sqrt(y)' 't' 'y' 0 2 1 => 2 sqrt 0.5 - sq
  'sqrt(t)' 't' 'y' 0 0 1 => 2 3 /
  'exp(-100 (t - 50)^2)' 't' 'y' 0 1 100 => 1 pi sqrt 10 / +
  'if(t < 1, 1, 0) - y' 't' 'y' 0 0 3 => -2 exp -3 exp -
  'if((t - 5)^2 < 1e-8, 1, 0)' 't' 'y' 0 0 11 => 2e-4
  'abs(y) + 1' 't' 'y' 0 -1 2 => 2 exp 2 / 1 -
  '-2000 (y - cos(t)) - sin(t)' 't' 'y' 0 2 1 => 1 cos
  'y - 2 exp(-t)' 't' 'y' 0 1 40 => -40 exp
  ['v', '-y'] 't' ['y', 'v'] 0 [0, 1] 100 => 100 sin 100 cos
  ['v', '-y - 2 v / t'] 't' ['y', 'v'] 0 [1, 0] 1 => 1 sin 1 cos 1 sin -
`),
)("%s is %s", (words, closedForm) => expectExactly(`${words} odesolve`, closedForm));

test.each([5, 100])("a solution follows a precision of %i", (digits) => {
  expectExactly("'-2 t y^2' 't' 'y' 0 1 4 odesolve", "1 17 /", digits);
});
