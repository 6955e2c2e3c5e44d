import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { UNSIGNED, formatReal, typesetNumber } from "../format-real.ts";
import { type Env, type Kind, type MathFunction, type Range, numerically, onBoth, withContext } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Abilities, type Json, PLAIN, type Typeset, Value } from "../value.ts";
import { asExtended, extended } from "./infinity.ts";

export class IntervalValue extends Value<Range> {
  get kind(): string {
    return "interval";
  }

  get abilities(): Abilities {
    return { units: true, formula: true, cell: true };
  }

  get noun(): string {
    return "an interval";
  }

  /** Outward here too, so that what is shown still holds the true result. */
  show(style: Style): string {
    return `${formatEnd(this.value.low, style, "down")}..${formatEnd(this.value.high, style, "up")}`;
  }

  override tex(style: Style): Typeset {
    const text = typesetNumber(this.show(style)).replace("..", " \\ldots ").replaceAll("inf", "\\infty");
    return { text, binds: "sum" };
  }

  override parts(): Value[] {
    return [extended(this.value.low), extended(this.value.high)];
  }

  fields(): Record<string, Json> {
    return { low: formatEnd(this.value.low, PLAIN, "down"), high: formatEnd(this.value.high, PLAIN, "up") };
  }
}

const formatEnd = (x: Real, style: Style, rounding: R.Rounding): string =>
  x.isFinite() ? formatReal(x, style, rounding) : extended(x).show(style);

/** Either end may be infinite. */
export function interval(low: Real, high: Real): IntervalValue {
  if (low.gt(high)) fail("domain", "the lower end of an interval must come first");
  if (low.eq(high) && !low.isFinite()) fail("domain", "an interval must hold a real number");
  for (const end of [low, high]) if (end.isFinite()) R.checkRange(end);
  return new IntervalValue({ low, high });
}

export function asRange(value: Value, env: Env): Range | undefined {
  if (value instanceof IntervalValue) return value.value;
  const low = asExtended(value, { digits: env.digits, rounding: "down" });
  const high = asExtended(value, { digits: env.digits, rounding: "up" });
  return low && high && { low, high };
}

export const holds = ({ low, high }: Range, x: Real): boolean => low.lte(x) && high.gte(x);

function trialPoints({ low, high }: Range): Real[] {
  if (low.eq(high)) return [low];
  return R.isNegative(low) && R.isPositive(high) ? [low, R.ZERO, high] : [low, high];
}

const FAR = R.of(1000);

/** A function that has a limit at infinity turns only near zero, so its span need look no further. */
function bounded({ low, high }: Range): Range {
  return {
    low: low.isFinite() ? low : R.min(high, FAR.neg()),
    high: high.isFinite() ? high : R.max(low, FAR),
  };
}

/** Between its trial points the function is monotonic in each argument, apart from what its span reports. */
function lift(fn: MathFunction, args: readonly Value[], callerEnv: Env): Value | undefined {
  const env = numerically(callerEnv);
  const ranges = args.map((arg) => asRange(arg, env));
  if (!fn.span || !ranges.every((range) => range !== undefined)) return undefined;
  const corners = ranges.reduce<Value[][]>(
    (partial, range) => partial.flatMap((corner) => trialPoints(range).map((x) => [...corner, extended(x)])),
    [[]],
  );
  const { span } = fn;
  const reached = (rounding: R.Rounding): Real[] => {
    const directed = withContext(env, { digits: env.digits, rounding });
    const atCorner = (corner: Value[]): Real =>
      asExtended(fn.call(corner, directed), directed) ?? fail("domain", "part of the interval has no real result");
    return [...span(ranges.map(bounded), directed), ...corners.map(atCorner)];
  };
  return interval(reached("down").reduce(R.min), reached("up").reduce(R.max));
}

const END = `(?:${UNSIGNED}|inf)`;
const LITERAL = new RegExp(String.raw`^([-+]?${END})(?<!\.)\.\.([-+]?${END})$`);

const readEnd = (text: string): Real =>
  text.endsWith("inf") ? (text.startsWith("-") ? R.INFINITY.neg() : R.INFINITY) : R.parse(text);

export const intervalKind: Kind<Range> = {
  read(text) {
    const [, low, high] = LITERAL.exec(text) ?? [];
    return low && high ? interval(readEnd(low), readEnd(high)) : undefined;
  },
  pattern: String.raw`-?${END}(?<!\.)\.\.[-+]?${END}`,
  from: asRange,
  compare: onBoth(asRange, (a, b) => [a.low.cmp(b.high), a.high.cmp(b.low)]),
  equals: onBoth(asRange, (a, b) => a.low.eq(b.low) && a.high.eq(b.high)),
  lift,
  liftsBy: "span",
};
