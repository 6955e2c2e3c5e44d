import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Memory, emptyMemory } from "../../src/input/session.ts";
import { drop } from "../../src/state/stack.ts";
import { type State, initialState } from "../../src/state/state.ts";
import { NewerFormat } from "../../src/storage/envelope.ts";
import { type Saved, decodeFile, encodeFile } from "../../src/storage/format.ts";
import { CalcError } from "../../src/support/errors.ts";
import { finish } from "../../src/support/slices.ts";
import { PLAIN } from "../../src/values/value.ts";
import { env } from "../support/words.ts";
import { afterSteps, listed, variablesOf } from "./memories.ts";

const fixture = (name: string) => readFileSync(new URL(`../fixtures/state/${name}`, import.meta.url));
const SAMPLE = fixture("version-1.json");
const sample = decodeFile(SAMPLE, env);

const bytesOf = (saved: Saved) => Buffer.concat(finish(encodeFile(saved)));
const reread = (saved: Saved) => decodeFile(bytesOf(saved), env);

const plainState = (state: State) => ({
  stack: listed(state.stack),
  hidden: listed(state.hidden),
  variables: variablesOf(state),
  modes: state.modes,
  lastArgs: state.lastArgs.map((value) => value.show(PLAIN)),
});

const plain = ({ history, trail, ...rest }: Memory) => ({
  ...rest,
  present: plainState(history.present),
  past: history.past.map(({ state }) => plainState(state)),
  future: history.future.map(({ state }) => plainState(state)),
  trail: trail.map(({ result, ...entry }) => ({ ...entry, result: result?.show(PLAIN) })),
});

/** Gives any text the ending and checksum of a good file. */
const sealed = (text: string) =>
  Buffer.from(`${text},\n"sha256":"${createHash("sha256").update(text).digest("hex")}"}\n`);
const resealed = (file: unknown) => sealed(JSON.stringify(file).slice(0, -1));

const UNSEALED = SAMPLE.toString().replace(/,\n"sha256".*\n$/, "");
const parsedSample = () => JSON.parse(`${UNSEALED}}`);

describe("the sample of version 1, which must never be changed", () => {
  test("opens whole", () => {
    const { present, past, future, ...rest } = plain(sample.memory);
    const depths = (states: typeof past) => states.map(({ stack }) => stack.length);
    expect({ ...rest, present, past: depths(past), future: depths(future) }).toMatchObject(
      JSON.parse(fixture("version-1.contents.json").toString()),
    );
  });

  test("is the same after saving it again", () => {
    const again = reread(sample);
    expect([again.instance, plain(again.memory)]).toEqual([sample.instance, plain(sample.memory)]);
  });

  test("opens with fields and modes that a later release might add", () => {
    const file = parsedSample();
    file.later = file.instance.later = file.present.modes.later = true;
    expect(plain(decodeFile(resealed(file), env).memory)).toEqual(plain(sample.memory));
  });

  test("is told from a later version", () => {
    expect(() => decodeFile(resealed({ ...parsedSample(), version: 3 }), env)).toThrow(NewerFormat);
  });
});

test("each state of a session is saved with every digit", () => {
  const words = fc.constantFrom(
    ...["2 sqrt", "70 prec 3 ln", "#3 #200 ^", "-2 ln", "1 3 / 1_m *", "7 sqrt 3 sqrt plusminus", "2 sqrt pi interval"],
    ...["2 sqrt tohms", "[[1, 2][3, 4]] 7 /", "'x' 3 sqrt *", "deg polar", "5 prec", "1 @x store", "clear"],
  );
  fc.assert(
    fc.property(fc.array(words, { minLength: 1, maxLength: 6 }), (steps) => {
      let { memory } = sample;
      for (const step of steps) {
        memory = afterSteps(memory, step);
        const { present } = reread({ ...sample, memory }).memory.history;
        expect(plainState(present)).toEqual(plainState(memory.history.present));
      }
    }),
    { numRuns: 25 },
  );
});

describe("a bulky state", () => {
  const after = (...steps: string[]) => ({ ...sample, memory: afterSteps(emptyMemory(initialState()), ...steps) });
  const DEEP = "1 1500 range unpack";
  const HUGE = "#7 #30000 ^";

  test("survives any changes between restarts, with its steps to undo", () => {
    const words = fc.constantFrom(
      ...[DEEP, HUGE, `${HUGE} #1 +`, `${HUGE} @big store`, "1 99 range", "5 { dup } 700 times", "1 2 swap", "clear"],
      ...["{ drop } depth 1 - 2 / floor times", "1 @big store @big purge", "1 @x store", "restart", "restart"],
    );
    const property = fc.property(fc.array(words, { minLength: 2, maxLength: 7 }), (steps) => {
      let saved = after();
      for (const step of steps)
        saved = step === "restart" ? reread(saved) : { ...saved, memory: afterSteps(saved.memory, step) };
      const expected = after(...steps.filter((step) => step !== "restart"));
      expect(plain(reread(saved).memory)).toEqual(plain(expected.memory));
    });
    fc.assert(property, { numRuns: 20 });
  });

  test("has each large value once, however often it stands", () => {
    expect(bytesOf(after(HUGE, "{ dup } 2000 times")).length).toBeLessThan(3 * bytesOf(after(HUGE)).length);
  });

  test("is read only as far as it is looked at, even to change it and save it again", () => {
    const opened = reread(after(`${DEEP} ${HUGE} 1 2`));
    const deep = drop(opened.memory.history.present.stack, 1000)!;
    const huge = drop(opened.memory.history.present.stack, 2)!;
    bytesOf({ ...opened, memory: afterSteps(opened.memory, "+", "clear") });
    expect([deep.unread, huge.unread]).not.toContain(undefined);
    expect([deep.top.show(PLAIN), deep.unread]).toEqual(["503", undefined]);
  });

  test("has any change to a byte noticed at once", () => {
    const file = bytesOf(after(DEEP, HUGE));
    const offsets = fc.oneof(fc.noBias(fc.nat(file.length - 1)), fc.nat(file.length - 1));
    const property = fc.property(offsets, fc.integer({ min: 1, max: 255 }), (offset, bits) => {
      const bytes = Buffer.from(file);
      bytes[offset]! ^= bits;
      expect(() => decodeFile(bytes, env)).toThrow(CalcError);
    });
    fc.assert(property, { numRuns: 300 });
    expect(JSON.parse(file.toString()).blocks).toHaveLength(3);
  });
});

describe("bad bytes give a clean error, or a state that can be shown and saved", () => {
  function expectClean(bytes: Buffer) {
    let saved: Saved;
    try {
      saved = decodeFile(bytes, env);
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(CalcError);
      return;
    }
    expect(plain(reread(saved).memory)).toEqual(plain(saved.memory));
  }

  test("arbitrary bytes", () => {
    fc.assert(fc.property(fc.uint8Array(), (bytes) => expectClean(Buffer.from(bytes))));
  });

  test("any change to a byte is noticed", () => {
    fc.assert(
      fc.property(fc.nat(SAMPLE.length - 2), fc.integer({ min: 1, max: 255 }), (offset, bits) => {
        const bytes = Buffer.from(SAMPLE);
        bytes[offset]! ^= bits;
        expect(() => decodeFile(bytes, env)).toThrow(CalcError);
      }),
    );
  });

  test("edited text under a valid checksum", () => {
    const property = fc.property(fc.nat(2000), fc.nat(3), fc.string({ maxLength: 2 }), (offset, cut, text) =>
      expectClean(sealed(UNSEALED.slice(0, offset) + text + UNSEALED.slice(offset + cut))),
    );
    fc.assert(property, { numRuns: 300 });
  });

  test("any part replaced, under a valid checksum", () => {
    type Node = Record<string, unknown>;
    const placesIn = (node: unknown): [Node, string][] =>
      Object.entries(typeof node === "object" ? (node ?? {}) : {}).flatMap(([key, child]) => [
        [node, key] as [Node, string],
        ...placesIn(child),
      ]);
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.nat(60), fc.constantFrom(undefined, "__proto__", "length"));
    const property = fc.property(fc.noBias(fc.nat()), junk, (place, replacement) => {
      const file = parsedSample();
      const places = placesIn(file);
      const [node, key] = places[place % places.length]!;
      node[key] = replacement;
      expectClean(resealed(file));
    });
    fc.assert(property, { numRuns: 400 });
  });
});
