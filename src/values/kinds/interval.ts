import * as R from "../../numeric/arithmetic/real.ts";
import type { Real } from "../../numeric/arithmetic/real.ts";
import { fail } from "../../support/errors.ts";
import { NUMBER, formatReal } from "../format-real.ts";
import { type Env, type Kind, type MathFunction, type Range, numerically, withContext } from "../kind.ts";
import type { Style } from "../modes.ts";
import { type Abilities, type Json, PLAIN, Value } from "../value.ts";
import { asReal, real } from "./real.ts";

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
    return `${formatReal(this.value.low, style, "down")}..${formatReal(this.value.high, style, "up")}`;
  }

  override parts(): Value[] {
    return [real(this.value.low), real(this.value.high)];
  }

  fields(): Record<string, Json> {
    return { low: formatReal(this.value.low, PLAIN), high: formatReal(this.value.high, PLAIN) };
  }
}

export function interval(low: Real, high: Real): IntervalValue {
  if (low.gt(high)) fail("domain", "the lower end of an interval must come first");
  return new IntervalValue({ low: R.checkRange(low), high: R.checkRange(high) });
}

export function asRange(value: Value, env: Env): Range | undefined {
  if (value instanceof IntervalValue) return value.value;
  const low = asReal(value, { digits: env.digits, rounding: "down" });
  const high = asReal(value, { digits: env.digits, rounding: "up" });
  return low && high && { low, high };
}

export const holds = ({ low, high }: Range, x: Real): boolean => low.lte(x) && high.gte(x);

function trialPoints({ low, high }: Range): Real[] {
  if (low.eq(high)) return [low];
  return R.isNegative(low) && R.isPositive(high) ? [low, R.ZERO, high] : [low, high];
}

/** Between its trial points the function is monotonic in each argument, apart from what its span reports. */
function lift(fn: MathFunction, args: readonly Value[], callerEnv: Env): Value | undefined {
  const env = numerically(callerEnv);
  const ranges = args.map((arg) => asRange(arg, env));
  if (!fn.span || !ranges.every((range) => range !== undefined)) return undefined;
  const corners = ranges.reduce<Value[][]>(
    (partial, range) => partial.flatMap((corner) => trialPoints(range).map((x) => [...corner, real(x)])),
    [[]],
  );
  const { span } = fn;
  const reached = (rounding: R.Rounding): Real[] => {
    const directed = withContext(env, { digits: env.digits, rounding });
    const extremes = span(ranges, directed);
    const atCorner = (corner: Value[]): Real =>
      asReal(fn.call(corner, directed), directed) ?? fail("domain", "part of the interval has no real result");
    return [...extremes, ...corners.map(atCorner)];
  };
  return interval(reached("down").reduce(R.min), reached("up").reduce(R.max));
}

const LITERAL = new RegExp(String.raw`^(${NUMBER})(?<!\.)\.\.(${NUMBER})$`);

export const intervalKind: Kind<Range> = {
  read(text) {
    const [, low, high] = LITERAL.exec(text) ?? [];
    return low && high ? interval(R.parse(low), R.parse(high)) : undefined;
  },
  from: asRange,
  lift,
};
