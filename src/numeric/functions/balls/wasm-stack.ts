/**
 * gmp-wasm is built with a stack of 64 KB. GMP outgrows that from about 10,000 digits and then overwrites its own
 * tables unnoticed. The binary does not export its stack pointer, so we add that export in order to move the stack.
 */
const HEADER_BYTES = 8;
const EXPORT_SECTION = 7;
const GLOBAL_KIND = 3;

/** The linker makes the stack pointer the first global. */
const STACK_POINTER_INDEX = 0;

/** WebAssembly writes a number seven bits to a byte, lowest first. */
function readNumber(bytes: Buffer, start: number): { value: number; end: number } {
  let [value, end] = [0, start];
  do value += (bytes.readUInt8(end) & 0x7f) * 128 ** (end - start);
  while (bytes.readUInt8(end++) & 0x80);
  return { value, end };
}

const writeNumber = (value: number): number[] =>
  value < 128 ? [value] : [(value & 0x7f) | 0x80, ...writeNumber(value >> 7)];

export function exportStackPointer(binary: Buffer, name: string): Buffer {
  let start = HEADER_BYTES;
  let size = readNumber(binary, start + 1);
  while (binary[start] !== EXPORT_SECTION) {
    start = size.end + size.value;
    size = readNumber(binary, start + 1);
  }
  const end = size.end + size.value;
  const count = readNumber(binary, size.end);
  const exports = Buffer.concat([
    Buffer.from(writeNumber(count.value + 1)),
    binary.subarray(count.end, end),
    Buffer.from([name.length, ...Buffer.from(name), GLOBAL_KIND, STACK_POINTER_INDEX]),
  ]);
  const header = Buffer.from([EXPORT_SECTION, ...writeNumber(exports.length)]);
  return Buffer.concat([binary.subarray(0, start), header, exports, binary.subarray(end)]);
}
