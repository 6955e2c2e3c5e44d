import { against, python, tsrpn } from "../inputs.js";

/** Each side prints its result, which Python does only if its limit on digits is lifted. */
function besidePython(work, most, words, statements) {
  const script = `import sys; from fractions import Fraction; sys.set_int_max_str_digits(0)\n${statements}\nprint(x)`;
  const measure = () => against(9, tsrpn(words), python("fractions", script));
  return { work, beside: "Python's `Fraction`", needs: "python:fractions", most, measure };
}

export const WORKLOADS = [
  besidePython(
    "the fraction `10000003:10000000` squared 12 times",
    2,
    "10000003:10000000 { dup * } 12 times",
    "x = Fraction(10000003, 10000000)\nfor _ in range(12): x *= x",
  ),
  besidePython(
    "sum times difference of two fractions of 30,000 digits",
    2,
    "10000003:10000019 #4096 ^ 9999991:9999973 #4096 ^ over over - rot rot + *",
    "a, b = Fraction(10000003, 10000019) ** 4096, Fraction(9999991, 9999973) ** 4096\nx = (a - b) * (a + b)",
  ),
  besidePython(
    "sum of the fractions 1/k up to 20,000",
    2,
    "fracmode #0 #0 { #1 + swap over inv + swap } 20000 times drop",
    "x = sum(Fraction(1, k) for k in range(1, 20001))",
  ),
];
