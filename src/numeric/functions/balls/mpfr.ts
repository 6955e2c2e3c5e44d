/** The elementary functions from MPFR, which is loaded only for more digits than `fixed-point.ts` takes. */
import { readFileSync } from "node:fs";
import { fail } from "../../../support/errors.ts";
import { loadModule } from "../../../support/installation.ts";
import { lazy } from "../../../support/lazy.ts";
import type { Binary, Estimate } from "../../arithmetic/binary.ts";
import type { Kernels } from "./kernels.ts";
import { exportStackPointer } from "./wasm-stack.ts";

type Pointer = number;
type Unary = Exclude<keyof Kernels, "pi">;

/** The part of gmp-wasm's C interface that we call. */
interface Mpfr extends Record<`r_${Unary}`, (result: Pointer, x: Pointer, rounding: number) => number> {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly stackPointer: { value: Pointer };
  _initialize(): void;
  g_malloc(bytes: number): Pointer;
  g_free(pointer: Pointer): void;
  r_t(): Pointer;
  r_t_free(x: Pointer): void;
  r_init2(x: Pointer, bits: number): void;
  r_clear(x: Pointer): void;
  r_const_pi(x: Pointer, rounding: number): number;
  r_const_euler(x: Pointer, rounding: number): number;
  r_strtofr(x: Pointer, text: Pointer, end: Pointer, base: number, rounding: number): number;
  r_get_str(text: Pointer, exponent: Pointer, base: number, digits: number, x: Pointer, rounding: number): Pointer;
}

const NEAREST = 0;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const STACK_BYTES = 4 << 20;

/** Of the deflated binary in gmp-wasm 1.3.2. Patched into another, the stack pointer could be some other global. */
const SHA_256 = "b77ef6f989098c6b1d95d5299f0312378df5c4bc36c136365236d937ca47e03f";

/** The binary in the text of gmp-wasm's module. */
export function embeddedBinary(source: Buffer): Buffer {
  const marker = "const gmpWasm = '";
  const start = source.indexOf(marker) + marker.length;
  const deflated = Buffer.from(source.toString("latin1", start, source.indexOf("'", start)), "base64");
  const { createHash } = loadModule("node:crypto") as typeof import("node:crypto");
  if (createHash("sha256").update(deflated).digest("hex") !== SHA_256)
    fail("unsupported", "this many digits need gmp-wasm 1.3.2, and another is installed: install tsrpn again");
  const { inflateRawSync } = loadModule("node:zlib") as typeof import("node:zlib");
  return inflateRawSync(deflated, { chunkSize: 1 << 20 });
}

let compiled: object | undefined;

/**
 * gmp-wasm's own loader is asynchronous and takes 90 ms, most of it inflating in JavaScript. Operations are
 * synchronous, so we instantiate the binary that the installed package embeds. Its version is pinned for this.
 */
function compile(): object {
  const binary = embeddedBinary(readFileSync(loadModule.resolve("gmp-wasm/dist/index.esm.js")));
  return new WebAssembly.Module(exportStackPointer(binary, "stackPointer"));
}

const mpfr = lazy((): Mpfr => {
  const abort = (): never => {
    mpfr.discard();
    return fail("limit", "the calculation needs more memory than there is");
  };
  const { exports } = new WebAssembly.Instance((compiled ??= compile()), {
    env: { emscripten_notify_memory_growth: () => undefined },
    wasi_snapshot_preview1: { proc_exit: abort, fd_write: abort, fd_seek: abort, fd_close: abort },
  });
  const library = exports as Mpfr;
  library._initialize();
  // The stack grows downward from a multiple of 16.
  library.stackPointer.value = (library.g_malloc(STACK_BYTES) + STACK_BYTES) & ~15;
  return library;
});

/** Lends `use` a number with this many hexadecimal digits, and memory for their text. */
function borrow<T>(digits: number, use: (number: Pointer, text: Pointer, library: Mpfr) => T): T {
  const library = mpfr();
  const [number, text] = [library.r_t(), library.g_malloc(digits + 32)];
  library.r_init2(number, 4 * digits);
  const result = use(number, text, library);
  library.r_clear(number);
  library.r_t_free(number);
  library.g_free(text);
  return result;
}

/** The number that `fill` leaves in its argument. */
function compute(bits: number, fill: (library: Mpfr, result: Pointer) => void): Estimate {
  const digits = (bits >> 2) + 2;
  return borrow(digits, (result, exponentAt, library) => {
    fill(library, result);
    const textAt = exponentAt + 4;
    library.r_get_str(textAt, exponentAt, 16, digits, result, NEAREST);
    const memory = Buffer.from(library.memory.buffer);
    const text = memory.toString("latin1", textAt, memory.indexOf(0, textAt));
    const exponent = 4 * (memory.readInt32LE(exponentAt) - digits);
    const mantissa = text.startsWith("-") ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
    return { mantissa, exponent, error: exponent };
  });
}

function unary(name: Unary): (x: Binary, bits: number) => Estimate {
  return ({ mantissa, exponent }, bits) => {
    const digits = mantissa.toString(16);
    return borrow(digits.length, (x, text, library) => {
      Buffer.from(library.memory.buffer).write(`${digits}p${exponent}\0`, text, "latin1");
      library.r_strtofr(x, text, 0, 16, NEAREST);
      return compute(bits, (_, result) => library[`r_${name}`](result, x, NEAREST));
    });
  };
}

export const MPFR: Kernels = {
  exp: unary("exp"),
  expm1: unary("expm1"),
  log: unary("log"),
  log1p: unary("log1p"),
  sin: unary("sin"),
  cos: unary("cos"),
  atan: unary("atan"),
  pi: (bits) => compute(bits, (library, result) => library.r_const_pi(result, NEAREST)),
};

/** Euler's constant γ. */
export const longEulerGamma = (bits: number): Estimate =>
  compute(bits, (library, result) => library.r_const_euler(result, NEAREST));
