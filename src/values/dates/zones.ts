/** How far a zone's clocks are ahead of UTC. Times and offsets here are whole seconds. */
import { fail } from "../../support/errors.ts";
import { nearest } from "../../support/suggest.ts";
import { quoted } from "../../support/text.ts";
import { temporal } from "./temporal.ts";

export type Zone =
  | { readonly type: "local" | "utc" }
  | { readonly type: "fixed"; readonly offset: number }
  | { readonly type: "named"; readonly name: string };

const DAY = 86_400;

function localOffset(instant: number): number {
  const clock = new Date(instant * 1000);
  // getTimezoneOffset drops the seconds that offsets had before standard time.
  const rough = -60 * Math.round(clock.getTimezoneOffset());
  const missed =
    (((clock.getHours() * 60 + clock.getMinutes()) * 60 + clock.getSeconds() - instant - rough) % DAY) + DAY;
  return rough + ((missed + DAY / 2) % DAY) - DAY / 2;
}

/** Temporal throws a RangeError for a zone that it does not know. */
function inZone(instant: number, name: string): { timeZoneId: string; offsetNanoseconds: number } {
  const moment = temporal().Instant.fromEpochMilliseconds(instant * 1000);
  try {
    return moment.toZonedDateTimeISO(/^[a-z][\w/+-]*$/i.test(name) ? name : "?");
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    const known = Intl.supportedValuesOf("timeZone");
    const city = `/${name.toLowerCase().replaceAll(" ", "_").replace(/^.*\//, "")}`;
    const likely = known.find((zone) => zone.toLowerCase().endsWith(city)) ?? nearest(name, known);
    return fail(
      "domain",
      `unknown time zone ${quoted(name)}; ${likely ? `did you mean ${likely}?` : "write one such as Europe/Paris"}`,
    );
  }
}

export function offsetAt(instant: number, zone: Zone): number {
  if (zone.type === "named") return inZone(instant, zone.name).offsetNanoseconds / 1e9;
  return zone.type === "fixed" ? zone.offset : zone.type === "local" ? localOffset(instant) : 0;
}

/** The offsets in force a day before the clocks read this, and a day after. */
export const offsetsNear = (clock: number, zone: Zone): number[] => [
  ...new Set([offsetAt(clock - DAY, zone), offsetAt(clock + DAY, zone)]),
];

/** The offsets with which the clocks read this: none as they go forward, and two, earlier first, as they go back. */
export function offsetsFor(clock: number, zone: Zone): number[] {
  const near = offsetsNear(clock, zone);
  return near.length === 1 ? near : near.filter((offset) => offsetAt(clock - offset, zone) === offset);
}

/** `+01:00`, `+0100` or `+01`. Undefined for other text. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = "0", seconds = "0"] = /^([-+])(\d\d)(?::?(\d\d)(?::(\d\d))?)?$/.exec(text) ?? [];
  if (hours === undefined) return undefined;
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 59)
    fail("domain", `${text} is no offset from UTC`);
  return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0;
}

export const showClock = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19);

export const showOffset = (offset: number): string =>
  (offset < 0 ? "-" : "+") + showClock(Math.abs(offset)).replace(/:00$/, "");

/** A name from the IANA database in any letter case, an offset, `Z` or `local`. */
export function readZone(text: string): Zone {
  if (text === "Z" || text === "local") return { type: text === "Z" ? "utc" : "local" };
  const offset = readOffset(text);
  return offset === undefined ? { type: "named", name: inZone(0, text).timeZoneId } : { type: "fixed", offset };
}
