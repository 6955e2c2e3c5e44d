import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { afterEach, describe, expect, test, vi } from "vitest";
import { loadValue } from "../../src/values/kinds.ts";
import { env, run, runWithNotes, valueOf } from "../support/words.ts";

afterEach(() => vi.unstubAllEnvs());

const anyDay = fc
  .integer({ min: -700_000, max: 2_900_000 })
  .map((days) => Temporal.PlainDate.from("1970-01-01").add({ days }));

test("the calendar agrees with Temporal's", () => {
  fc.assert(
    fc.property(anyDay, anyDay, (day, other) => {
      expect(run(`${day} weekday ${day} isoweek ${day} yearday ${other} ${day} -`)).toBe(
        `${day.dayOfWeek} ${day.weekOfYear} ${day.dayOfYear} ${day.until(other).days}_day`,
      );
    }),
  );
});

test("workdays agree with walking from day to day", () => {
  fc.assert(
    fc.property(anyDay, fc.integer({ min: -30, max: 30 }), (start, count) => {
      let end = start;
      for (let left = Math.abs(count); left > 0; left -= end.dayOfWeek <= 5 ? 1 : 0)
        end = end.add({ days: Math.sign(count) });
      expect(run(`${start} ${count} addworkdays`)).toBe(`${end}`);
      if (start.dayOfWeek <= 5) expect(run(`${start} ${end} workdays`)).toBe(`${count}`);
    }),
  );
});

// Each with a day on which its clocks go forward and one on which they go back.
describe.each([
  ["Europe/Paris", "2026-03-29T02:15", "2026-10-25T02:15"],
  ["America/New_York", "2026-03-08T02:15", "2026-11-01T01:15"],
  ["Australia/Lord_Howe", "2026-10-04T02:15", "2026-04-05T01:45"],
  ["America/Santiago", "2026-09-06T00:15", "2026-04-04T23:15"],
])("in %s", (zone, skipped, repeated) => {
  const zoned = (time: string) => Temporal.PlainDateTime.from(time).toZonedDateTime(zone);
  const unix = (time: Temporal.ZonedDateTime) => `${time.epochMilliseconds / 1000}`;

  test("a skipped time is refused, and a repeated one is the first, with a note", () => {
    vi.stubEnv("TZ", zone);
    expect(run(skipped)).toContain("in the local zone does not exist");
    const { printed, notes } = runWithNotes(`${repeated} tounix`);
    expect([printed, notes[0].code]).toEqual([unix(zoned(repeated)), "repeated-time"]);
  });

  test("steps across the changes agree with Temporal's, and what is printed reads back", () => {
    vi.stubEnv("TZ", zone);
    const near = fc.tuple(
      fc.constantFrom(skipped, repeated),
      fc.integer({ min: -8, max: 8 }),
      fc.integer({ min: -2, max: 2 }),
    );
    fc.assert(
      fc.property(near, fc.integer({ min: -8, max: 8 }), ([change, quarters, days], steps) => {
        const start = zoned(change)
          .subtract({ days })
          .add({ minutes: 15 * quarters });
        const local = `${unix(start)} fromunix "local" tozone`;
        const [passed, stepped] = [start.add({ minutes: 15 * steps }), start.add({ days })];
        expect(run(`${run(`${local} ${15 * steps}_min +`)} tounix`)).toBe(unix(passed));
        expect(run(`${local} ${days} + tounix ${start} ${days}_day +`)).toBe(`${unix(stepped)} ${stepped}`);
      }),
      { numRuns: 60 },
    );
  });

  test("a date starts when its day does, and dates are whole days apart", () => {
    vi.stubEnv("TZ", zone);
    for (const day of [skipped.slice(0, 10), "1850-06-01"]) {
      expect(run(`${day} tounix ${day} 2 + ${day} 1 - -`)).toBe(
        `${unix(Temporal.PlainDate.from(day).toZonedDateTime(zone))} 3_day`,
      );
    }
  });

  test("a time that was saved elsewhere opens here", () => {
    vi.stubEnv("TZ", "UTC");
    const saved = [skipped, `${repeated}Z`, `${skipped}[Asia/Tokyo]`, "2026-12-21"].map((text) => valueOf(text).save());
    vi.stubEnv("TZ", zone);
    expect(saved.map((value) => loadValue(value, env).toJSON().text)).toEqual([
      zoned(skipped).toPlainDateTime().toString(),
      `${repeated}:00Z`,
      `${skipped}:00+09:00[Asia/Tokyo]`,
      "2026-12-21",
    ]);
  });
});

test("a time lies on a plot's axis by the local clock", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  const positions = ["1970-01-03", "1970-01-03T06:00", "1970-01-03T03:00Z"].map((text) =>
    valueOf(text).position?.(env),
  );
  expect(positions).toEqual([2, 2.25, 2.5]);
});
