import type { AngleUnit } from "../numeric/functions/trigonometry.ts";
import { LIMITS } from "../support/limits.ts";
import type { Env } from "./kind.ts";

/** The modes that take one of a few words. The first is the default. */
const CHOICES = {
  angle: ["rad", "deg", "hms"],
  complex: ["rect", "polar"],
  imaginary: ["pair", "i", "j"],
  notation: ["general", "digits", "fix", "sci", "eng"],
  justify: ["right", "left", "center"],
  language: ["normal", "flat", "big", "unformatted", "c", "pascal", "fortran", "tex", "mathematica"],
  simplify: ["basic", "none", "full"],
} as const;

type Choices = { readonly [Mode in keyof typeof CHOICES]: (typeof CHOICES)[Mode][number] };

export interface Modes extends Choices {
  /** Zero until the user sets one. */
  readonly precision: number;
  /** The number that goes with the notation. */
  readonly places: number;
  readonly radix: number;
  readonly wordSize: number;
  readonly signed: boolean;
  readonly zeros: boolean;
  readonly fractions: boolean;
  readonly mixed: boolean;
  readonly symbolic: boolean;
  readonly group: boolean;
  readonly groupSeparator: string;
  readonly decimalPoint: string;
  /** Products and quotients get simpler units. */
  readonly autoUnits: boolean;
  /** Whole numbers are typed as exact integers. */
  readonly intMode: boolean;
  /** Reals and fractions show in the radix too. */
  readonly radixAll: boolean;
  /** Payments fall at the start of each period. */
  readonly payBegin: boolean;
  /** Where the seeded generator of random numbers has got to. Zero until the user seeds it. */
  readonly seed: number;
}

export const DEFAULT_MODES: Modes = {
  angle: "rad",
  complex: "rect",
  imaginary: "pair",
  notation: "general",
  justify: "right",
  language: "normal",
  simplify: "basic",
  precision: 0,
  places: 0,
  radix: 10,
  wordSize: 64,
  signed: false,
  zeros: false,
  fractions: false,
  mixed: false,
  symbolic: false,
  group: false,
  groupSeparator: ",",
  decimalPoint: ".",
  autoUnits: false,
  intMode: false,
  radixAll: false,
  payBegin: false,
  seed: 0,
};

export const carriedDigits = (modes: Modes): number => modes.precision || 34;
export const shownDigits = (modes: Modes): number => modes.precision || 15;

/** Hours, minutes and seconds are degrees, written another way. */
export const angleUnit = (modes: Modes): AngleUnit => (modes.angle === "rad" ? "rad" : "deg");

const RANGES: Readonly<Partial<Record<keyof Modes, readonly [number, number]>>> = {
  precision: [0, LIMITS.precision.most],
  places: [0, LIMITS.precision.most],
  radix: [2, 36],
  seed: [0, Number.MAX_SAFE_INTEGER],
  wordSize: [1, LIMITS.wordSize.most],
};

/** Whether a value from outside, such as a saved file, is one that the mode can have. */
export function isValidMode(mode: string, value: unknown): boolean {
  if (!Object.hasOwn(DEFAULT_MODES, mode)) return false;
  const name = mode as keyof Modes;
  if (typeof value !== typeof DEFAULT_MODES[name]) return false;
  if (name in CHOICES) return (CHOICES[name as keyof Choices] as readonly unknown[]).includes(value);
  if (typeof value === "string") return /^[^\p{C}\p{L}\p{N}+-]$/u.test(value);
  const [least, most] = RANGES[name] ?? [];
  return typeof value !== "number" || (Number.isInteger(value) && value >= (least ?? 0) && value <= (most ?? 0));
}

/** How values are written. */
export interface Style extends Modes {
  /** The screen marks integers as Orpie does, ``# ff`h``. Words print them as programs do, `0xff`. */
  readonly medium: "screen" | "words";
  /** Every digit that the value has, whatever the modes would show. */
  readonly full: boolean;
  /** Other languages write a name by what it means here. */
  readonly names?: Pick<Env, "variables" | "findFunction">;
}

export const styleFor = (modes: Modes, medium: Style["medium"], names?: Style["names"]): Style => ({
  ...modes,
  medium,
  full: false,
  names,
});

/** Every digit and no decoration. For the screen medium, the text reads back as an equal value. */
export function fullStyle(medium: Style["medium"], modes: Partial<Modes> = {}): Style {
  return { ...DEFAULT_MODES, ...modes, medium, full: true };
}
