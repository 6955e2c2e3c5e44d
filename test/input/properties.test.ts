import fc from "fast-check";
import { expect, test } from "vitest";
import type { Input } from "../../src/input/press.ts";
import type { State } from "../../src/state/state.ts";
import { rowWidth } from "../../src/support/spans.ts";
import { Calculator, keysOf, rowText } from "../support/keys.ts";

/** Without `!`, `^` and `e`, which a few digits can keep busy for minutes. */
const SINGLE_KEYS = keysOf(
  "0123456789.,#([<_:=?'@+-*/%\\|;]> abcdhiklmnpqrsuvyCDEHIKLMPRSTUVXY変é" +
    "<return><return><return><esc><up><up><down><left><right><home><end><pageup><pagedown><tab><backspace><f1><f5>" +
    "<C-a><C-c><C-l><C-w><C-y><C-z><M-b><M-1>",
);

const LINES = [
  "#7 #300 ^ 2 sqrt 60_mi/hr (1, 2) 1:3 @変数",
  "[[1, 2][3, 4]] 'x^2/(1+x)' langbig",
  "30 identity",
  "[1, 2, 2, 5] hist",
  "[[1, 2][3, 5]] plot",
  "1 40 range unpack",
  "hex group justifycenter",
];

const inputs = fc
  .array(
    fc.oneof(
      { weight: 20, arbitrary: fc.constantFrom(...SINGLE_KEYS).map((key): Input[] => [key]) },
      { weight: 2, arbitrary: fc.constantFrom(...LINES).map((pasted) => ["<esc>", ":", { pasted }, "<return>"]) },
      { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 6 }).map((pasted): Input[] => [{ pasted }]) },
    ),
    { maxLength: 60, size: "max" },
  )
  .map((groups) => groups.flat());

const size = fc.oneof(
  fc.record({ columns: fc.integer({ min: 1, max: 12 }), rows: fc.integer({ min: 1, max: 6 }) }),
  fc.record({ columns: fc.integer({ min: 13, max: 130 }), rows: fc.integer({ min: 1, max: 26 }) }),
);

test("whatever is pressed, the frame has exactly the terminal's size", () => {
  fc.assert(
    fc.property(inputs, size, (pressed, { columns, rows }) => {
      const calculator = new Calculator({ columns, rows });
      for (const input of pressed) {
        expect(calculator.press(input).frame.map(rowWidth)).toEqual(Array(rows).fill(columns));
        expect(calculator.message ?? "").not.toContain("internal error");
      }
    }),
  );
});

test("only the stack's lines start like a level", () => {
  fc.assert(
    fc.property(inputs, fc.constantFrom(40, 80), (pressed, columns) => {
      const calculator = new Calculator({ columns, rows: 12 });
      for (const input of pressed) {
        const levels = calculator
          .press(input)
          .frame.flatMap((row) => [...rowText(row).matchAll(/(?:^|│)\s*(\d+):(?:\s|$)/g)])
          .map(([, level]) => Number(level));
        expect(levels).toEqual(levels.map((_, index) => levels[0]! - index));
      }
    }),
    { numRuns: 40 },
  );
});

test("undo walks back through every state that a key left, and redo forward again", () => {
  fc.assert(
    fc.property(inputs, (pressed) => {
      const calculator = new Calculator();
      const shown: State[] = [calculator.state];
      for (const input of pressed.filter((key) => key !== "u" && key !== "U")) {
        if (calculator.press(input).state !== shown.at(-1)) shown.push(calculator.state);
      }
      fc.pre(calculator.session.history.future.length === 0);

      // A function that first pushes the entry makes two steps, so undo may also visit states between those shown.
      const visited = [calculator.type("<esc><esc><esc>").state];
      while (calculator.session.history.past.length > 0) visited.unshift(calculator.type("u").state);
      expect(visited.map((state) => shown.indexOf(state)).filter((index) => index >= 0)).toEqual([...shown.keys()]);
      for (const state of visited.slice(1)) expect(calculator.type("U").state).toBe(state);
    }),
  );
});
