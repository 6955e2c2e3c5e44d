import { readFileSync } from "node:fs";
import { fail } from "../../support/errors.ts";
import { loadModule } from "../../support/installation.ts";
import { lazy } from "../../support/lazy.ts";
import { exportStackPointer } from "./wasm-stack.ts";

type Pointer = number;

/** MPFR's functions return the sign of their rounding error: zero means that the result is exact. */
type Unary = (result: Pointer, x: Pointer, rounding: number) => number;
type Binary = (result: Pointer, x: Pointer, y: Pointer, rounding: number) => number;

type Trigonometric = "sin" | "cos" | "sinh" | "cosh" | "tanh" | "asinh";
type Special = "erf" | "erfc" | "gamma" | "digamma";
export type UnaryName = "neg" | "sqrt" | "exp" | "expm1" | "log" | "log1p" | Trigonometric | Special;
export type BinaryName = "add" | "sub" | "mul" | "div" | "atan2";

/** The part of gmp-wasm's C interface that we call. */
export interface Mpfr extends Record<`r_${UnaryName}`, Unary>, Record<`r_${BinaryName}`, Binary> {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly stackPointer: { value: Pointer };
  _initialize(): void;
  g_malloc(bytes: number): Pointer;
  g_free(pointer: Pointer): void;
  r_t(): Pointer;
  r_t_free(x: Pointer): void;
  r_init2(x: Pointer, bits: number): void;
  r_clear(x: Pointer): void;
  r_set_si(x: Pointer, value: number, rounding: number): number;
  r_const_pi(x: Pointer, rounding: number): number;
  r_lgamma(result: Pointer, sign: Pointer, x: Pointer, rounding: number): number;
  r_strtofr(x: Pointer, text: Pointer, end: Pointer, base: number, rounding: number): number;
  r_get_str(text: Pointer, exponent: Pointer, base: number, digits: number, x: Pointer, rounding: number): Pointer;
  r_get_exp(x: Pointer): number;
  r_sgn(x: Pointer): number;
  r_number_p(x: Pointer): number;
}

export const ROUND = { nearest: 0, up: 2, down: 3 } as const;

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const STACK_BYTES = 4 << 20;

let compiled: object | undefined;

/**
 * gmp-wasm's own loader is asynchronous and takes 90 ms, most of it inflating in JavaScript. Operations are
 * synchronous, so we instantiate the binary that the installed package embeds. Its version is pinned for this.
 */
function compile(): object {
  const marker = "const gmpWasm = '";
  const source = readFileSync(loadModule.resolve("gmp-wasm/dist/index.esm.js"));
  const start = source.indexOf(marker) + marker.length;
  const deflated = Buffer.from(source.toString("latin1", start, source.indexOf("'", start)), "base64");
  const { inflateRawSync } = loadModule("node:zlib") as typeof import("node:zlib");
  return new WebAssembly.Module(exportStackPointer(inflateRawSync(deflated, { chunkSize: 1 << 20 }), "stackPointer"));
}

export const mpfr = lazy((): Mpfr => {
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
