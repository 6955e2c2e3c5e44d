import { expect, test } from "vitest";
import { Calculator, keyTranscript } from "../support/keys.ts";

const browsing = (keys: string, orpierc?: string) => new Calculator({ orpierc }).words("10 20 30 40").type(keys);

test.each(
  keyTranscript(`
    <up><up>d                        => 10 | 20 | 40
    <up><up>\\\\                     => 10 | 40
    <up><up><up>D                    => 10
    <up><up>k                        => 30
    <up><up>K                        => 30 | 40
    <up><up><return><return>         => 10 | 20 | 30 | 40 | 30 | 30
    <up><up><up>r                    => 10 | 40 | 20 | 30
    <up><up><up>R                    => 10 | 30 | 40 | 20
    <up>[[                           => 10 | 40 | 20 | 30
    <up>]                            => 10 | 20 | 30 | 40
    <up><home>[]                     => 20 | 10 | 30 | 40
    <up><pageup><down>d              => 10 | 30 | 40
    <up><home><end>d                 => 10 | 20 | 30
    <up><home><pagedown>d            => 10 | 20 | 30
    <up><home>m<down>d               => 30 | 40
    <up><up>m<up>k                   => 20 | 30
    <up><up>m<up><return>            => 10 | 20 | 30 | 40 | 20 | 30
    <up><up>m<up>+                   => 10 | 50 | 40
    <up><up>m<up>p                   => 10 | [[ 20 ][ 30 ]] | 40
    <up><up>m<up>yq<C-y>             => 10 | 20 | 30 | 40 | 20 | 30
    <up>m<up>md                      => 10 | 20 | 40
    <up>m<up><esc>d                  => 10 | 20 | 40
    <up>m<up>du                      => 10 | 20 | 30 | 40
    <up>dddd5<return>                => 5
    <up><esc>+                       => 10 | 20 | 70
    <up><up>nq++                     => 70
    <up><up>nq+'widen<return>        => 10 | 20 | 70`),
)("%s", (keys, stack) => expect(browsing(keys).stack).toBe(stack));

test("a region that cannot be summed stays as it is", () => {
  const { stack, message } = new Calculator().words("1_m 1_s").type("<up>m<up>+");
  expect(stack).toBe("1_m | 1_s");
  expect(message).toContain("cannot convert");
});

test("narrowing says how much is hidden and how to get it back", () => {
  expect(browsing("<up>nq").screen).toContain("3 hidden; 'widen shows them");
});

test("scrolling reaches the end of a long value, and every step moves it", () => {
  const calculator = new Calculator().words("#7 #200 ^").type("<up><right>");
  const seen = new Set([calculator.screen]);
  for (let step = 0; step < 10; step++) seen.add(calculator.type("<right>").screen);
  expect(seen.size).toBe(11);
  expect(calculator.type("<right>".repeat(20)).screen).toContain(`${String(7n ** 200n).slice(-20)}\`d`);
});

test("the selection stays in sight on a deep stack", () => {
  const { screen } = new Calculator().words("1 500 range unpack").type("<up><home>");
  expect(screen).toMatch(/500: +1\n/);
});

test.each(
  keyTranscript(`
    kkx                              => 10 | 20 | 40
    kggjx                            => 10 | 30 | 40
    kggGx                            => 10 | 20 | 30
    kvkgp                            => 10 | 20 | [[ 30 ][ 40 ]]
    kKKJ                             => 10 | 20 | 40 | 30`),
)("with vi's keys, %s", (keys, stack) => expect(browsing(keys, 'include "vi.orpierc"').stack).toBe(stack));
