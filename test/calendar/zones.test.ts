import fc from "fast-check";
import { DateTime, IANAZone } from "luxon";
import { MINUTE } from "../../src/calendar/time";
import { regionalZone } from "../../src/calendar/zone";
import { anyTime, modernTime, ZONES } from "../support/arbitraries";
import { _, examples } from "../support/functions";

describe.each(ZONES)("%s, against luxon asked directly", (name) => {
  const [zone, rules] = [regionalZone(name), IANAZone.create(name)];
  const expectSameOffset = (time: number) =>
    expect(zone.toWall(time) - time).toBe(Math.round(rules.offset(time) * MINUTE));

  test("offsets in any year", () => fc.assert(fc.property(anyTime, expectSameOffset), { numRuns: 40 }));

  test("offsets on both sides of each change of clock", () =>
    fc.assert(
      fc.property(modernTime, (time) =>
        [-1_000, 0].forEach((shift) => expectSameOffset(zone.spanAt(time).start + shift)),
      ),
      { numRuns: 60 },
    ));

  test("both readings of a wall time near a change", () =>
    fc.assert(
      fc.property(modernTime, fc.integer({ min: -9, max: 9 }), (time, quarters) => {
        const instant = zone.spanAt(time).start + quarters * 15 * MINUTE;
        const readings = DateTime.fromMillis(instant, { zone: name })
          .getPossibleOffsets()
          .map((each) => each.toMillis());
        const ours = (["earlier", "later"] as const).map((rule) => zone.toInstant(zone.toWall(instant), rule));
        expect(ours).toEqual([Math.min(...readings), Math.max(...readings)]);
      }),
      { numRuns: 60 },
    ));
});

examples("TIMEZONE", [
  ["2024-07-01 12:00", "EST", "UTC", "2024-07-01 16:00"],
  ["2024-01-01 12:00", "Eastern Standard Time", "+05:30", "2024-01-01 22:30"],
  ["2024-01-01 12:00", "UTC-4", "tokyo", "2024-01-02 01:00"],
  ["2024-11-03 01:30", ["EDT", "EST"], "UTC", "2024-11-03 05:30, 2024-11-03 06:30"],
  ["2024-11-03 01:30", "New York", "UTC", "dst=later", "2024-11-03 06:30"],
  [
    ["2024-11-03 01:30", "2024-11-03 01:00", "2024-11-03 01:30"],
    "New York",
    "UTC",
    "dst=infer",
    "2024-11-03 05:30, 2024-11-03 06:00, 2024-11-03 06:30",
  ],
  ["2024-03-10 02:30", "New York", "UTC", "2024-03-10 07:30"],
  ["2024-03-10 02:30", "New York", "UTC", "dst=error", /^#VALUE!.*skip this time/],
  ["2024-04-07 01:45", "Lord Howe", "UTC", "dst=later", "2024-04-06 15:15"],
  ["2024-01-01", "IST", "UTC", /^#VALUE! from_zone "IST".*Kolkata/],
]);

describe("a day starts at its first real instant", () => {
  examples("DATESHIFT", [
    ["2018-11-04 12:00", "start", "day", _, "zone=Sao Paulo", "2018-11-04 01:00"],
    ["2011-12-29 12:00", "start", "day", "next", "zone=Apia", "2011-12-31"],
    ["2011-12-31 12:00", "start", "day", "previous", "zone=Apia", "2011-12-29"],
  ]);
});

describe("steps below a day are elapsed time", () => {
  examples("TIMEADD", [
    ["2024-03-09 12:00", ["24 hours", "1 day"], _, _, "zone=New York", "2024-03-10 13:00, 2024-03-10 12:00"],
  ]);
  examples("TIMESEQ", [
    ["2024-11-03", _, "hours", 4, _, _, _, _, _, _, _, "zone=New York", /00:00, .*01:00, .*01:00, .*02:00$/],
  ]);
});
