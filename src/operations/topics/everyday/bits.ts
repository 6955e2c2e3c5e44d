import * as Int from "../../../numeric/arithmetic/integer.ts";
import { generate } from "../../../support/arrays.ts";
import { fail } from "../../../support/errors.ts";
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

function bitAt(index: bigint, { wordSize }: Modes): bigint {
  if (index < 0n) fail("domain", "bits are numbered from 0");
  if (index >= wordSize) fail("domain", `the word has bits 0 to ${wordSize - 1}: set a larger wordsize`);
  return 1n << index;
}

/** The word with its groups of `size` bits in the opposite order. */
function reversed(size: number): Calculation {
  return taking([WHOLE], ([n], { modes }) => {
    if (modes.wordSize % size !== 0) fail("domain", `a word of ${modes.wordSize} bits is not a whole number of bytes`);
    const bits = unsigned(n, modes).toString(2).padStart(modes.wordSize, "0");
    const groups = generate(modes.wordSize / size, (index) => bits.slice(index * size, (index + 1) * size));
    return clip(BigInt(`0b${groups.reverse().join("")}`), modes);
  });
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
      word: "bitget",
      summary: "Test a bit; bit 0 is the lowest",
      keywords: "flag, mask",
      effect: "x i → 0 or 1",
      examples: [["0b0100 2 bitget", "1"]],
      run: taking([WHOLE, WHOLE], ([n, index], { modes }) => (n & bitAt(index, modes) ? 1n : 0n)),
    }),
    operation({
      word: "bitset",
      inverse: "bitclear",
      summary: "Set a bit; bit 0 is the lowest",
      keywords: "flag, mask",
      effect: "x i → x",
      examples: [["8 1 bitset", "10"]],
      run: bitwise((n, index, modes) => n | bitAt(index, modes)),
    }),
    operation({
      word: "bitclear",
      inverse: "bitset",
      summary: "Clear a bit; bit 0 is the lowest",
      keywords: "flag, mask, reset bit",
      effect: "x i → x",
      examples: [["15 1 bitclear", "13"]],
      run: bitwise((n, index, modes) => n & ~bitAt(index, modes)),
    }),
    operation({
      word: "clz",
      summary: "Count the leading zeros of the word",
      keywords: "highest set bit, msb",
      examples: [["16 wordsize 255 clz", "8"]],
      run: taking([WHOLE], ([n], { modes }) => BigInt(modes.wordSize - Int.bitLength(unsigned(n, modes)))),
    }),
    operation({
      word: "ctz",
      summary: "Count the trailing zeros of the word",
      keywords: "lowest set bit, lsb, alignment",
      examples: [["48 ctz", "4"]],
      run: taking([WHOLE], ([n], { modes }) => BigInt(Int.bitLength(unsigned((n & -n) - 1n, modes)))),
    }),
    operation({
      word: "bswap",
      summary: "Reverse the bytes of the word",
      keywords: "endianness, big endian, little endian, byte order, byte swap, htonl",
      examples: [["32 wordsize 0x12345678 bswap hex", "0x78563412"]],
      run: reversed(8),
    }),
    operation({
      word: "bitrev",
      summary: "Reverse the bits of the word",
      keywords: "mirror, reflect",
      examples: [["8 wordsize 0b00001101 bitrev bin", "0b10110000"]],
      run: reversed(1),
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
