import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Calculator, CalculatorError } from "../src/index.ts";

test("a calculator keeps its stack, variables and modes from run to run", () => {
  const calculator = new Calculator({ precision: 5 });
  calculator.run("2 @x store hex #255");
  expect(calculator.run("@x sqrt")).toEqual([
    { kind: "integer", value: "255", text: "255", units: null },
    { kind: "real", value: "1.4142", text: "1.4142", units: null },
  ]);
  expect(calculator.format()).toEqual(["0xff", "1.4142"]);
  calculator.clear();
  expect(calculator.stack).toEqual([]);
});

test("a failure is thrown with its place, and changes nothing", () => {
  const calculator = new Calculator();
  calculator.run("7");
  const fail = () => calculator.run("drop\n1 0 /");
  expect(fail).toThrow(CalculatorError);
  expect(fail).toThrow(expect.objectContaining({ code: "division-by-zero", word: "/", line: 2, column: 5 }));
  expect(calculator.format()).toEqual(["7"]);
});

test.each([0, 1.5, 100_001])("a precision of %d is refused", (precision) => {
  expect(() => new Calculator({ precision })).toThrow(RangeError);
});

test("the built package exports only these, and they work by import", () => {
  const script = `import * as all from "tsrpn"; import { Calculator } from "tsrpn";
    const [sine, slope] = new Calculator().run("deg 30 sin 'x^2' 'x' deriv");
    console.log(Object.keys(all).filter((name) => !["default", "module.exports"].includes(name)).join(), sine.value, slope.formula)`;
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toBe(
    "Calculator,CalculatorError 0.5 2 * x\n",
  );
});
