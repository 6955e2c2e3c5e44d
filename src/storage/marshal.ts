import { fail } from "../support/errors.ts";
import { quoted } from "../support/text.ts";

/** A tuple, record, array, list cell or constructor with arguments. Blocks can be shared, and can form cycles. */
export interface Block {
  readonly tag: number;
  readonly fields: readonly Marshalled[];
}

/** A boxed float, a record or array of floats, or a bigarray in row order. A complex cell is two doubles. */
export interface Doubles {
  readonly doubles: Float64Array;
  readonly dimensions?: readonly number[];
}

/** A number is an OCaml `int` or constant constructor, and a bigint is a `nat` of the Num library. */
export type Marshalled = number | bigint | string | Block | Doubles;

const MAGIC = 0x8495a6be;
const FLOAT64_CELLS = 1;
const COMPLEX64_CELLS = 11;
const LONG_DIMENSION = 0xffff;

/** The first byte of an item. Bytes from 0x20 up hold a short string's length, a small int or a small block's header. */
const CODE = {
  int8: 0x00,
  int16: 0x01,
  int32: 0x02,
  int64: 0x03,
  shared8: 0x04,
  shared16: 0x05,
  shared32: 0x06,
  doubles32Little: 0x07,
  block32: 0x08,
  string8: 0x09,
  string32: 0x0a,
  doubleBig: 0x0b,
  doubleLittle: 0x0c,
  doubles8Big: 0x0d,
  doubles8Little: 0x0e,
  doubles32Big: 0x0f,
  custom: 0x12,
  customWithSizes: 0x18,
  shortString: 0x20,
  smallInt: 0x40,
  smallBlock: 0x80,
} as const;

export function damaged(cause: string): never {
  return fail("file", `the file is damaged: ${cause}`);
}

/** Reads the value at the start of `bytes`. Time and memory are linear in its length, whatever sizes it claims. */
export function readMarshalled(bytes: Buffer): Marshalled {
  const header = new Cursor(bytes);
  if (header.unsigned(4) !== MAGIC) damaged("it is not in OCaml's Marshal format");
  const length = header.unsigned(4);
  header.take(12); // The count of objects, and the memory they need with 32-bit and 64-bit words.
  return new Reader(new Cursor(header.take(length))).value();
}

class Cursor {
  private offset = 0;

  constructor(private readonly bytes: Buffer) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  private advance(length: number): number {
    if (!(length <= this.remaining)) damaged("it ends too soon");
    this.offset += length;
    return this.offset - length;
  }

  take(length: number): Buffer {
    return this.bytes.subarray(this.advance(length), this.offset);
  }

  unsigned(length: number): number {
    return this.bytes.readUIntBE(this.advance(length), length);
  }

  signed(length: number): number {
    return this.bytes.readIntBE(this.advance(length), length);
  }

  int64(): number {
    return Number(this.take(8).readBigInt64BE());
  }

  doubles(count: number, order: "big" | "little"): Float64Array {
    const data = this.take(8 * count);
    return new Float64Array(count).map((_, index) =>
      order === "big" ? data.readDoubleBE(8 * index) : data.readDoubleLE(8 * index),
    );
  }

  zeroEndedText(): string {
    const length = this.bytes.indexOf(0, this.offset) - this.offset;
    return this.take(length < 0 ? Infinity : length + 1).toString("latin1", 0, length);
  }
}

class Reader {
  /** Everything that a later item may refer back to, oldest first. */
  private readonly objects: Marshalled[] = [];
  /** Blocks that wait for fields, innermost last. A list nests as deep as it is long, which rules out recursion. */
  private readonly unfinished: { fields: Marshalled[]; size: number }[] = [];

  constructor(private readonly input: Cursor) {}

  value(): Marshalled {
    const root = this.item();
    for (let block = this.unfinished.at(-1); block; block = this.unfinished.at(-1)) {
      if (block.fields.length === block.size - 1) this.unfinished.pop();
      block.fields.push(this.item());
    }
    if (this.input.remaining > 0) damaged("its length is wrong");
    return root;
  }

  private item(): Marshalled {
    const { input } = this;
    const code = input.unsigned(1);
    if (code >= CODE.smallBlock) return this.block(code & 0x0f, (code >> 4) & 0x07);
    if (code >= CODE.smallInt) return code - CODE.smallInt;
    if (code >= CODE.shortString) return this.text(code - CODE.shortString);
    switch (code) {
      case CODE.int8:
      case CODE.int16:
      case CODE.int32:
        return input.signed(2 ** (code - CODE.int8));
      case CODE.int64:
        return input.int64();
      case CODE.shared8:
      case CODE.shared16:
      case CODE.shared32:
        return this.shared(input.unsigned(2 ** (code - CODE.shared8)));
      case CODE.block32: {
        const header = input.unsigned(4);
        return this.block(header & 0xff, header >>> 10);
      }
      case CODE.string8:
      case CODE.string32:
        return this.text(input.unsigned(code === CODE.string8 ? 1 : 4));
      case CODE.doubleBig:
      case CODE.doubleLittle:
        return this.doubles(1, code === CODE.doubleBig ? "big" : "little");
      case CODE.doubles8Big:
      case CODE.doubles8Little:
        return this.doubles(input.unsigned(1), code === CODE.doubles8Big ? "big" : "little");
      case CODE.doubles32Big:
      case CODE.doubles32Little:
        return this.doubles(input.unsigned(4), code === CODE.doubles32Big ? "big" : "little");
      case CODE.custom:
      case CODE.customWithSizes:
        return this.remember(readCustom(input, code === CODE.customWithSizes));
      default:
        return damaged(`it holds the unknown code ${code}`);
    }
  }

  private remember(object: Marshalled): Marshalled {
    this.objects.push(object);
    return object;
  }

  private shared(distance: number): Marshalled {
    return this.objects[this.objects.length - distance] ?? damaged("it refers to a value that it does not hold");
  }

  private block(tag: number, size: number): Marshalled {
    const fields: Marshalled[] = [];
    // OCaml does not number empty blocks.
    if (size === 0) return { tag, fields };
    this.unfinished.push({ fields, size });
    return this.remember({ tag, fields });
  }

  private text(length: number): Marshalled {
    return this.remember(this.input.take(length).toString("latin1"));
  }

  private doubles(count: number, order: "big" | "little"): Marshalled {
    return this.remember({ doubles: this.input.doubles(count, order) });
  }
}

function readCustom(input: Cursor, withSizes: boolean): Marshalled {
  const name = input.zeroEndedText();
  if (withSizes) input.take(12);
  if (name === "_nat") return readNatural(input);
  if (name === "_bigarr02") return readBigarray(input, () => readShortDimension(input));
  if (name === "_bigarray") return readBigarray(input, () => input.unsigned(4));
  return damaged(`it holds a value of the unknown kind ${quoted(name)}`);
}

/** Big-endian 32-bit words, the lowest first. */
function readNatural(input: Cursor): bigint {
  const words = Buffer.from(input.take(4 * input.unsigned(4)));
  return BigInt(`0x0${words.swap32().reverse().toString("hex")}`);
}

function readShortDimension(input: Cursor): number {
  const size = input.unsigned(2);
  return size === LONG_DIMENSION ? input.int64() : size;
}

function readBigarray(input: Cursor, readDimension: () => number): Doubles {
  const [rank, kind] = [input.unsigned(4), input.unsigned(4)];
  if (rank !== 2 || (kind !== FLOAT64_CELLS && kind !== COMPLEX64_CELLS)) damaged("an array is not a matrix");
  const [rows, columns] = [readDimension(), readDimension()];
  if (rows < 1 || columns < 1) damaged("a matrix has no cells");
  const count = rows * columns * (kind === COMPLEX64_CELLS ? 2 : 1);
  return { doubles: input.doubles(count, "big"), dimensions: [rows, columns] };
}
