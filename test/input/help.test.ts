import { expect, test } from "vitest";
import { searchHelp } from "../../src/input/help-search.ts";
import { NICKNAMES } from "../../src/input/help-terms.ts";
import { helpIndex } from "../../src/input/help-index.ts";
import { allOperations, findOperation } from "../../src/operations/registry.ts";
import { Calculator, after, keyTranscript } from "../support/keys.ts";

const { catalog } = new Calculator().session.interpreter;
const best = (query: string) => searchHelp(catalog, query)[0];

test.each(
  keyTranscript(`
    square root                 => sqrt
    how do I take a square root => sqrt
    squre root                  => sqrt
    cosine of my angle please   => cos
    Square                      => sq
    logarithm                   => ln
    log base 2                  => log2
    average                     => vmean
    standard deviation          => stdev
    arctan                      => atan
    inverse sine                => asin
    degrees                     => deg
    convert                     => uconvert
    decimal places              => fix
    exit                        => quit
    *                           => mult
    speed of light              => c
    planck                      => h
    mile                        => mi
    inches                      => in
    feet                        => ft
    liters                      => L
    kilometer                   => km`),
)("%s finds %s", (query, name) => expect(best(query)?.name).toBe(name));

test.each([
  ["pressure", "atm"],
  ["units of length", "furlong"],
  ["speed", "knot"],
])("%s finds the unit %s", (query, name) =>
  expect(searchHelp(catalog, query).map((entry) => entry.name)).toContain(name),
);

test("with nothing typed, help lists the topics", () => expect(after("?").screen).toMatch(/Arithmetic +add sub/));

test("every operation is the best match for its own word", () => {
  expect(allOperations().filter((operation) => !best(operation.word)?.spellings.includes(operation.name))).toEqual([]);
});

test("every nickname is of an operation", () => {
  expect(Object.keys(NICKNAMES).filter((word) => !findOperation(word))).toEqual([]);
});

test("every unit and constant that help offers can be pushed", () => {
  const literals = helpIndex(catalog).flatMap(({ does }) => (does.type === "push" ? does.literal : []));
  expect(new Calculator().words(literals.join(" ")).levels).toHaveLength(literals.length);
});

test.each(
  keyTranscript(`
    64<return>?square root<return>       => 8
    64<return>?square root<down><return> => # 8\`d
    64<return>?square root<esc>          => 64
    64<return>?<return><esc><esc>        => 64
    64<return>?<return>negate<return>    => -64
    64<return>?zzzzzz<return>            => 64
    ?speed of light<return>              => 299792458_m*s^-1
    ?mile<return>                        => 1_mi`),
)("%s", (keys, stack) => expect(after(keys).stack).toBe(stack));

test("the user's own units are found", () => {
  expect(after("?smoot<return>", { orpierc: 'unit "smoot" "67_in"' }).stack).toBe("1_smoot");
});
