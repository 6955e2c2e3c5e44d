/** A day, or a time on a day in some zone, and the steps from one to another. */
import * as Int from "../../numeric/arithmetic/integer.ts";
import { fail } from "../../support/errors.ts";
import type { Env } from "../kind.ts";
import { checkDay, isoDay } from "./calendar.ts";
import { type Zone, offsetAt, offsetsFor, offsetsNear, showClock, showOffset } from "./zones.ts";

export interface Time {
  /** What the clocks read, in nanoseconds after midnight. */
  readonly clock: number;
  readonly zone: Zone;
  /** Seconds ahead of UTC. */
  readonly offset: number;
}

export interface Moment {
  readonly day: number;
  readonly time?: Time;
}

export type Noting = Pick<Env, "note">;

const SECOND = 1_000_000_000n;
const DAY = 86_400n * SECOND;
const LOCAL: Zone = { type: "local" };

const secondsOn = (day: number, clock: number): number => day * 86_400 + Math.floor(clock / 1e9);
const dayAndClock = (nanoseconds: bigint): [day: number, clock: number] => [
  checkDay(Number(Int.quotient(nanoseconds, DAY))),
  Number(Int.remainder(nanoseconds, DAY)),
];

/** Nanoseconds since 1970 began in UTC. A date stands for its start in the local zone. */
export function instantOf({ day, time }: Moment): bigint {
  const midnight = secondsOn(day, 0);
  const offset = time?.offset ?? offsetsFor(midnight, LOCAL)[0] ?? offsetsNear(midnight, LOCAL)[0] ?? 0;
  return BigInt(midnight - offset) * SECOND + BigInt(time?.clock ?? 0);
}

export function atInstant(instant: bigint, zone: Zone): Moment {
  // The zone is not asked about an instant that is far out of range.
  checkDay(Number(instant / DAY) - Int.sign(instant));
  const offset = offsetAt(Number(Int.quotient(instant, SECOND)), zone);
  const [day, clock] = dayAndClock(instant + BigInt(offset) * SECOND);
  return { day, time: { clock, zone, offset } };
}

export function offsetsOn(day: number, clock: number, zone: Zone): number[] {
  return offsetsFor(secondsOn(day, clock), zone);
}

export function describeClock(day: number, clock: number, zone: Zone): string {
  const place = zone.type === "named" ? zone.name : "the local zone";
  return `${showClock(clock / 1e9).slice(0, 5)} on ${isoDay(day)} in ${place}`;
}

/** A time that the clocks skip moves on with them, and one that they repeat is the first. Both get a note. */
export function atClock(day: number, clock: number, zone: Zone, env: Noting): Moment {
  const [offset, second] = offsetsOn(checkDay(day), clock, zone);
  if (offset === undefined) {
    env.note("skipped-time", `${describeClock(day, clock, zone)} does not exist, so it moves on with the clocks`);
    const before = offsetsNear(secondsOn(day, clock), zone)[0] ?? 0;
    return atInstant(instantOf({ day, time: { clock, zone, offset: before } }), zone);
  }
  if (second !== undefined) {
    env.note(
      "repeated-time",
      `${describeClock(day, clock, zone)} happens twice; for the second, add ${showOffset(second)}`,
    );
  }
  return { day, time: { clock, zone, offset } };
}

/** The same time of day on another day. */
export function onDay(moment: Moment, day: number, env: Noting): Moment {
  if (day === moment.day) return moment;
  return moment.time ? atClock(day, moment.time.clock, moment.time.zone, env) : { day: checkDay(day) };
}

/** After a time, this is time that passes. After a date it is time on the clock, and whole days give a date. */
export function later(moment: Moment, nanoseconds: bigint, env: Noting): Moment {
  if (moment.time) return atInstant(instantOf(moment) + nanoseconds, moment.time.zone);
  const [day, clock] = dayAndClock(BigInt(moment.day) * DAY + nanoseconds);
  return clock === 0 ? { day } : atClock(day, clock, LOCAL, env);
}

/** In nanoseconds. Two dates are whole days apart, whatever the clocks did in between. */
export function elapsed(from: Moment, to: Moment): bigint {
  return from.time || to.time ? instantOf(to) - instantOf(from) : BigInt(to.day - from.day) * DAY;
}

/** The sign of `elapsed` from b to a. Sorting asks often, so it is found in doubles, which are exact near zero. */
export function compareMoments(a: Moment, b: Moment): number {
  if (!a.time || !b.time) return Math.sign(a.time || b.time ? Number(elapsed(b, a)) : a.day - b.day);
  return Math.sign((secondsOn(a.day - b.day, 0) - a.time.offset + b.time.offset) * 1e9 + a.time.clock - b.time.clock);
}

export function now(): Moment {
  return atInstant(BigInt(Math.floor(Date.now() / 1000)) * SECOND, LOCAL);
}

export function checkExists(day: number, clock: number, zone: Zone): void {
  if (offsetsOn(day, clock, zone).length > 0) return;
  fail("domain", `${describeClock(day, clock, zone)} does not exist: the clocks go forward`);
}
