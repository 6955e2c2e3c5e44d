/** Words that leave one value, for each kind. */
import fc from "fast-check";

export const whole = fc.bigInt({ min: -(10n ** 45n), max: 10n ** 45n });
const positive = fc.bigInt({ min: 1n, max: 10n ** 20n });
const real = fc.tuple(whole, fc.integer({ min: -500, max: 500 })).map(([digits, exponent]) => `${digits}e${exponent}`);
export const fraction = fc.tuple(whole, positive).map(([top, bottom]) => `${top}:${bottom}`);
const complex = fc.tuple(real, real).map(([re, im]) => `(${re}, ${im})`);
const errorform = fc.tuple(real, real).map(([mean, sigma]) => `${mean} ${sigma} plusminus`);
const infinity = fc.constantFrom("inf", "-inf");
const interval = fc.tuple(real, fc.oneof(real, infinity)).map(([a, b]) => `${a} ${b} min2 ${a} ${b} max2 interval`);
const dense = fc
  .array(fc.oneof(real, complex), { minLength: 4, maxLength: 4 })
  .map(([a, b, c, d]) => `[[${a}, ${b}][${c}, ${d}]]`);
const units = fc.constantFrom("m", "kg/s^2", "GHz^2.34");
const measuring = (...magnitudes: fc.Arbitrary<string>[]) =>
  fc.tuple(fc.oneof(...magnitudes), units).map(([value, unit]) => `${value} 1_${unit} *`);

const awkward = fc.oneof(fc.constantFrom(..."\"'\\[]{}(), _/\n\u001b“−"), fc.string({ unit: "binary", maxLength: 2 }));
const text = fc
  .array(awkward, { maxLength: 8 })
  .map((parts) => `"${[...parts.join("")].map((letter) => `\\u{${letter.codePointAt(0)!.toString(16)}}`).join("")}"`);

const CELLS = {
  integer: whole.map((n) => `#${n}`),
  fraction,
  real,
  complex,
  hms: real.map((degrees) => `deg ${degrees} tohms`),
  infinity,
  errorform,
  interval,
  modulo: fc.tuple(whole, positive).map(([n, modulus]) => `${n}mod${modulus}`),
  text,
  date: fc
    .tuple(fc.nat(40_000), fc.constantFrom("1960-01-01", "1960-01-01T14:30Z", "1990-01-01T12:00[Europe/Paris]"))
    .map(([days, start]) => `${start} ${days} +`),
  program: fc
    .array(fc.oneof(real, complex, fc.constantFrom("+", "{ dup }", "'x + 1'", '"a  }"', "[1, 2]")))
    .map((words) => `{ ${words.join(" ")} }`),
  quantity: fc.oneof(measuring(real, complex, errorform, interval, infinity), fc.constant("2_m 3 root")),
  formula: fc.constantFrom("'x^2 + 1:2'", "'f(a, b) - inf'", "'2_m * t'"),
};

const mixed = fc
  .array(fc.oneof(...Object.values(CELLS)), { maxLength: 4 })
  .map((cells) => `[] ${cells.map((cell) => `${cell} hcat`).join(" ")} dup vcat`);

export const WORDS_FOR = {
  ...CELLS,
  variable: fc.stringMatching(/^[a-z][\w-]{0,8}$/).map((name) => `@${name}`),
  matrix: fc.oneof(dense, mixed, measuring(dense), fc.constantFrom("[#1, 1:2]", "[#1, 2.5]", "[@x, 1]")),
};
