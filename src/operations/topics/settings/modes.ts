import { DEFAULT_MODES } from "../../../values/modes.ts";
import { setting, settingTo } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { count } from "../../parameters.ts";

const NEXT_RADIX: Readonly<Record<number, number>> = { 10: 16, 16: 2, 2: 8 };

export const MODES: Topic = {
  title: "Modes",
  operations: [
    operation({
      word: "prec",
      summary: "Set the precision in digits; all of them are then shown",
      keywords: "precision",
      effect: "N →",
      examples: [["20 prec 2 sqrt", "1.4142135623730950488"]],
      run: settingTo(count(1, "precision"), (precision) => ({ precision })),
    }),
    operation({
      word: "rad",
      summary: "Angles in radians",
      examples: [["deg rad 1 atan", "0.785398163397448"]],
      run: setting({ angle: "rad" }),
    }),
    operation({
      word: "deg",
      summary: "Angles in degrees",
      keywords: "degrees",
      examples: [["deg 1 atan", "45"]],
      run: setting({ angle: "deg" }),
    }),
    operation({
      word: "hmsmode",
      summary: "Angles in degrees, minutes and seconds",
      examples: [["hmsmode 0.5 asin", "30h0m0s"]],
      run: setting({ angle: "hms" }),
    }),
    operation({
      name: "command_toggle_angle_mode",
      word: "toggleangle",
      summary: "Switch between radians and degrees",
      examples: [["toggleangle 90 sin", "1"]],
      run: setting(({ angle }) => ({ angle: angle === "rad" ? "deg" : "rad" })),
    }),
    operation({
      word: "rect",
      summary: "Show complex numbers in rectangular form",
      examples: [["deg (2 <90) rect", "(0, 2)"]],
      run: setting({ complex: "rect" }),
    }),
    operation({
      word: "polar",
      summary: "Show complex numbers in polar form",
      examples: [["deg (0, 2) polar", "(2 <90)"]],
      run: setting({ complex: "polar" }),
    }),
    operation({
      name: "command_toggle_complex_mode",
      word: "togglecomplex",
      summary: "Switch between rectangular and polar form",
      examples: [["(2, 0) togglecomplex", "(2 <0)"]],
      run: setting(({ complex }) => ({ complex: complex === "rect" ? "polar" : "rect" })),
    }),
    operation({
      word: "bin",
      summary: "Show integers in binary",
      keywords: "binary",
      examples: [["#5 bin", "0b101"]],
      run: setting({ radix: 2 }),
    }),
    operation({
      word: "oct",
      summary: "Show integers in octal",
      examples: [["#8 oct", "0o10"]],
      run: setting({ radix: 8 }),
    }),
    operation({
      word: "dec",
      summary: "Show integers in decimal",
      examples: [["hex 0xff dec", "255"]],
      run: setting({ radix: 10 }),
    }),
    operation({
      word: "hex",
      summary: "Show integers in hexadecimal",
      examples: [["#255 hex", "0xff"]],
      run: setting({ radix: 16 }),
    }),
    operation({
      name: "command_cycle_base",
      word: "cyclebase",
      summary: "Step the base through decimal, hexadecimal, binary and octal",
      examples: [["#255 cyclebase", "0xff"]],
      run: setting(({ radix }) => ({ radix: NEXT_RADIX[radix] ?? 10 })),
    }),
    operation({
      word: "radix",
      summary: "Show integers in any base from 2 to 36",
      effect: "N →",
      examples: [["#1295 36 radix", "36#zz"]],
      run: settingTo(count(2, 36), (radix) => ({ radix })),
    }),
    operation({
      word: "intmode",
      inverse: "nointmode",
      summary: "Whole numbers are typed as exact integers, without #",
      keywords: "programmer mode, integer mode",
      examples: [["intmode 2 70 ^", "1180591620717411303424"]],
      run: setting({ intMode: true }),
    }),
    operation({
      word: "nointmode",
      inverse: "intmode",
      summary: "Whole numbers are typed as reals",
      examples: [["intmode nointmode 7 2 /", "3.5"]],
      run: setting({ intMode: false }),
    }),
    operation({
      word: "radixall",
      inverse: "noradixall",
      summary: "Show reals and fractions in the base too",
      keywords: "hex float, binary fraction",
      examples: [["radixall hex 255.5", "0xff.8"]],
      run: setting({ radixAll: true }),
    }),
    operation({
      word: "noradixall",
      inverse: "radixall",
      summary: "Show only integers in the base",
      examples: [["radixall noradixall hex 255.5", "255.5"]],
      run: setting({ radixAll: false }),
    }),
    operation({
      word: "fracmode",
      inverse: "nofracmode",
      summary: "Dividing integers gives fractions",
      examples: [["fracmode #6 #4 /", "3:2"]],
      run: setting({ fractions: true }),
    }),
    operation({
      word: "nofracmode",
      summary: "Dividing integers gives integers",
      examples: [["fracmode nofracmode #6 #4 /", "1"]],
      run: setting({ fractions: false }),
    }),
    operation({
      word: "resetmodes",
      summary: "Put every mode back to its default",
      examples: [["50 prec hex resetmodes #10 2 sqrt", "10 1.4142135623731"]],
      run: setting(DEFAULT_MODES),
    }),
  ],
};
