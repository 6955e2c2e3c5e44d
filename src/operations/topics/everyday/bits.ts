import * as Int from "../../../numeric/arithmetic/integer.ts";
import type { Modes } from "../../../values/modes.ts";
import { setting, settingTo, taking } from "../../behaviours.ts";
import { type Calculation, type Topic, operation } from "../../operation.ts";
import { WHOLE, count } from "../../parameters.ts";

const unsigned = (n: bigint, { wordSize }: Modes): bigint => BigInt.asUintN(wordSize, n);
const signed = (n: bigint, { wordSize }: Modes): bigint => BigInt.asIntN(wordSize, n);
const clip = (n: bigint, modes: Modes): bigint => (modes.signed ? signed : unsigned)(n, modes);

function bitwise(combine: (a: bigint, b: bigint, modes: Modes) => bigint): Calculation {
  return taking([WHOLE, WHOLE], ([a, b], { modes }) => clip(combine(a, b, modes), modes));
}

/** A negative count shifts the other way. Past the word's size, a larger count changes nothing more. */
function shiftLeft(n: bigint, places: bigint, modes: Modes): bigint {
  const most = BigInt(modes.wordSize);
  return n << (places > most ? most : places < -most ? -most : places);
}

function rotateLeft(n: bigint, places: bigint, modes: Modes): bigint {
  const size = BigInt(modes.wordSize);
  const left = Int.remainder(places, size);
  return (unsigned(n, modes) << left) | (unsigned(n, modes) >> (size - left));
}

function ones(n: bigint): bigint {
  let total = 0;
  for (const bit of n.toString(2)) total += Number(bit);
  return BigInt(total);
}

export const BITS: Topic = {
  title: "Bits",
  operations: [
    operation({
      word: "and",
      symbols: ["&"],
      summary: "Bitwise and",
      examples: [["12 10 and", "8"]],
      run: bitwise((a, b) => a & b),
    }),
    operation({
      word: "or",
      symbols: ["|"],
      summary: "Bitwise or",
      examples: [["12 10 or", "14"]],
      run: bitwise((a, b) => a | b),
    }),
    operation({
      word: "xor",
      summary: "Bitwise exclusive or",
      examples: [["12 10 xor", "6"]],
      run: bitwise((a, b) => a ^ b),
    }),
    operation({
      word: "not",
      symbols: ["~"],
      summary: "Bitwise complement",
      examples: [["8 wordsize 5 not", "250"]],
      run: taking([WHOLE], ([n], { modes }) => clip(~n, modes)),
    }),
    operation({
      word: "shl",
      symbols: ["<<"],
      inverse: "shr",
      summary: "Shift bits left",
      effect: "x n → x << n",
      examples: [["1 10 shl", "1024"]],
      run: bitwise((n, places, modes) => shiftLeft(unsigned(n, modes), places, modes)),
    }),
    operation({
      word: "shr",
      symbols: [">>"],
      inverse: "shl",
      summary: "Shift bits right, filling with zeros",
      effect: "x n → x >> n",
      examples: [["1024 3 shr", "128"]],
      run: bitwise((n, places, modes) => shiftLeft(unsigned(n, modes), -places, modes)),
    }),
    operation({
      word: "ashr",
      summary: "Arithmetic shift right, copying the sign bit",
      effect: "x n → x >> n",
      examples: [["8 wordsize 128 1 ashr", "192"]],
      run: bitwise((n, places, modes) => shiftLeft(signed(n, modes), -places, modes)),
    }),
    operation({
      word: "rotl",
      inverse: "rotr",
      summary: "Rotate bits left",
      effect: "x n → x rotated",
      examples: [["8 wordsize 129 1 rotl", "3"]],
      run: bitwise(rotateLeft),
    }),
    operation({
      word: "rotr",
      inverse: "rotl",
      summary: "Rotate bits right",
      effect: "x n → x rotated",
      examples: [["8 wordsize 3 1 rotr", "129"]],
      run: bitwise((n, places, modes) => rotateLeft(n, -places, modes)),
    }),
    operation({
      word: "clip",
      summary: "Cut to the word size, in two's complement",
      examples: [["8 wordsize -30 clip", "226"]],
      run: taking([WHOLE], ([n], { modes }) => clip(n, modes)),
    }),
    operation({
      word: "popcount",
      summary: "Count the bits that are set",
      examples: [["255 popcount", "8"]],
      run: taking([WHOLE], ([n], { modes }) => ones(n < 0n ? unsigned(n, modes) : n)),
    }),
    operation({
      word: "wordsize",
      summary: "Set the word size in bits; it starts at 64",
      effect: "N →",
      examples: [["16 wordsize 0 not", "65535"]],
      run: settingTo(count(1, "wordSize"), (wordSize) => ({ wordSize })),
    }),
    operation({
      word: "signed",
      inverse: "unsigned",
      summary: "Bit operations give signed results",
      examples: [["signed 0 not", "-1"]],
      run: setting({ signed: true }),
    }),
    operation({
      word: "unsigned",
      inverse: "signed",
      summary: "Bit operations give unsigned results",
      examples: [["signed unsigned 8 wordsize 0 not", "255"]],
      run: setting({ signed: false }),
    }),
  ],
};
