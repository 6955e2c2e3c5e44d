/** Moments as ISO 8601 writes them, with the zone's name in brackets as in RFC 9557. */
import { fail } from "../../support/errors.ts";
import { dayNumber, isoDay } from "./calendar.ts";
import {
  type Moment,
  type Noting,
  type Time,
  atClock,
  atInstant,
  checkExists,
  describeClock,
  instantOf,
  offsetsOn,
} from "./moment.ts";
import { type Zone, readOffset, readZone, showClock, showOffset } from "./zones.ts";

const ISO = /^(\d{4})-(\d\d?)-(\d\d?)(?:T(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|[-+][\d:]+)?)?(?:\[!?([^\]]+)\])?$/i;

interface Written {
  readonly day: number;
  readonly clock?: number;
  readonly offset?: number | "Z";
  readonly zone?: string;
}

function parse(text: string): Written {
  const malformed = (): never => fail("syntax", "a date is written 2026-12-21, and a time 2026-12-21T14:30");
  const [, year, month, date, hours, minutes, seconds = "0", fraction = "", shift, zone] =
    ISO.exec(text) ?? malformed();
  const day = dayNumber(Number(year), Number(month), Number(date));
  if (hours === undefined) return { day, zone };
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59)
    fail("domain", "times run from 00:00:00 to 23:59:59");
  if (fraction.length > 9) fail("domain", "a time is kept to the nanosecond, which is nine decimals");
  const clock = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1e9 + Number(fraction.padEnd(9, "0"));
  return {
    day,
    clock,
    zone,
    offset: shift === undefined ? undefined : /z/i.test(shift) ? "Z" : (readOffset(shift) ?? malformed()),
  };
}

const zoneOfOffset = (offset: number | "Z"): Zone => (offset === "Z" ? { type: "utc" } : { type: "fixed", offset });

export function readMoment(text: string, env: Noting): Moment {
  const { day, clock, offset, zone: name } = parse(text);
  const zone = name === undefined ? (offset === undefined ? readZone("local") : zoneOfOffset(offset)) : readZone(name);
  if (clock === undefined) return name === undefined ? { day } : atClock(day, 0, zone, env);
  if (offset === undefined) {
    checkExists(day, clock, zone);
    return atClock(day, clock, zone, env);
  }
  const written = { day, time: { clock, zone, offset: offset === "Z" ? 0 : offset } };
  const moment = name === undefined ? written : atInstant(instantOf(written), zone);
  if (offset === "Z" || moment.time?.offset === offset) return moment;
  return fail("domain", `${describeClock(day, clock, zone)} does not have the offset ${showOffset(offset)}`);
}

function showZone(day: number, { clock, zone, offset }: Time): string {
  if (zone.type === "utc") return "Z";
  if (zone.type === "named") return `${showOffset(offset)}[${zone.name}]`;
  // The second time that the local clocks read the same must not look like the first.
  return zone.type === "local" && offsetsOn(day, clock, zone)[1] !== offset ? "" : showOffset(offset);
}

export function showMoment({ day, time }: Moment): string {
  if (!time) return isoDay(day);
  const fraction = `.${String(time.clock % 1e9).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return `${isoDay(day)}T${showClock(Math.floor(time.clock / 1e9))}${fraction}${showZone(day, time)}`;
}

/** What `showMoment` wrote, taken on trust: a saved time must open under another local zone, or newer rules for its own. */
export function restoreMoment(text: string, isLocal: boolean): Moment {
  const { day, clock, offset, zone: name } = parse(text);
  if (clock === undefined) return { day };
  if (offset === undefined) return atClock(day, clock, { type: "local" }, { note: () => undefined });
  const seconds = offset === "Z" ? 0 : offset;
  const isStillLocal = isLocal && offsetsOn(day, clock, { type: "local" }).includes(seconds);
  const zone: Zone =
    name === undefined ? (isStillLocal ? { type: "local" } : zoneOfOffset(offset)) : { type: "named", name };
  return { day, time: { clock, zone, offset: seconds } };
}
