import { setting, settingTo } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { count } from "../../parameters.ts";

const PLACES = count(0, "precision");

export const DISPLAY: Topic = {
  title: "Display",
  operations: [
    operation({
      word: "fix",
      summary: "Show N decimal places, in fixed-point notation",
      effect: "N →",
      examples: [["1.9999 2 fix", "2.00"]],
      run: settingTo(PLACES, (places) => ({ notation: "fix", places })),
    }),
    operation({
      word: "sci",
      summary: "Show N digits in scientific notation; 0 shows all",
      effect: "N →",
      examples: [["12345.678 3 sci", "1.23e+04"]],
      run: settingTo(PLACES, (places) => ({ notation: "sci", places })),
    }),
    operation({
      word: "eng",
      summary: "Show N digits in engineering notation; 0 shows all",
      effect: "N →",
      examples: [["0.1 3 eng", "100e-03"]],
      run: settingTo(PLACES, (places) => ({ notation: "eng", places })),
    }),
    operation({
      word: "digits",
      summary: "Show at most N significant digits",
      effect: "N →",
      examples: [["pi 5 digits", "3.1416"]],
      run: settingTo(count(1, "precision"), (places) => ({ notation: "digits", places })),
    }),
    operation({
      word: "general",
      summary: "Go back to the general notation",
      examples: [["pi 2 fix general", "3.14159265358979"]],
      run: setting({ notation: "general", places: 0 }),
    }),
    operation({
      word: "group",
      inverse: "nogroup",
      summary: "Group digits with a thousands separator",
      examples: [["1234567.891 group", "1,234,567.891"]],
      run: setting({ group: true }),
    }),
    operation({
      word: "nogroup",
      summary: "Stop grouping digits",
      examples: [["1234567 group nogroup", "1234567"]],
      run: setting({ group: false }),
    }),
    operation({
      word: "decimalcomma",
      inverse: "decimalpoint",
      summary: "Show a comma as the decimal mark",
      examples: [["1234.5 group decimalcomma", "1.234,5"]],
      run: setting({ decimalPoint: "," }),
    }),
    operation({
      word: "decimalpoint",
      summary: "Show a point as the decimal mark",
      examples: [["1.5 decimalcomma decimalpoint", "1.5"]],
      run: setting({ decimalPoint: "." }),
    }),
    operation({
      word: "inotation",
      inverse: "pairnotation",
      summary: "Show complex numbers as a+bi",
      examples: [["(3, -4) inotation", "3-4i"]],
      run: setting({ imaginary: "i" }),
    }),
    operation({
      word: "jnotation",
      inverse: "pairnotation",
      summary: "Show complex numbers as a+bj",
      examples: [["(3, 4) jnotation", "3+4j"]],
      run: setting({ imaginary: "j" }),
    }),
    operation({
      word: "pairnotation",
      summary: "Show complex numbers as (a, b)",
      examples: [["3+4i inotation pairnotation", "(3, 4)"]],
      run: setting({ imaginary: "pair" }),
    }),
    operation({
      word: "mixed",
      inverse: "nomixed",
      summary: "Show fractions with a whole part",
      examples: [["8:3 mixed", "2:2:3"]],
      run: setting({ mixed: true }),
    }),
    operation({
      word: "nomixed",
      summary: "Show fractions without a whole part",
      examples: [["2:2:3 mixed nomixed", "8:3"]],
      run: setting({ mixed: false }),
    }),
    operation({
      word: "zeros",
      inverse: "nozeros",
      summary: "Pad integers with leading zeros to the word size",
      examples: [["8 wordsize zeros #5 bin", "0b00000101"]],
      run: setting({ zeros: true }),
    }),
    operation({
      word: "nozeros",
      summary: "Stop padding integers with zeros",
      examples: [["zeros nozeros #5 bin", "0b101"]],
      run: setting({ zeros: false }),
    }),
    operation({
      word: "justifyleft",
      summary: "Align the stack to the left of the screen",
      examples: [["1 justifyleft", "1"]],
      run: setting({ justify: "left" }),
    }),
    operation({
      word: "justifycenter",
      summary: "Centre the stack on the screen",
      examples: [["1 justifycenter", "1"]],
      run: setting({ justify: "center" }),
    }),
    operation({
      word: "justifyright",
      summary: "Align the stack to the right of the screen",
      examples: [["1 justifyright", "1"]],
      run: setting({ justify: "right" }),
    }),
  ],
};
