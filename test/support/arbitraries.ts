import fc from "fast-check";
import { DAY, END_OF_TIME, FIRST_TIME } from "../../src/calendar/time";

/** From year 1 to 9999, with room for a step at either end. */
export const anyTime = fc
  .noBias(fc.integer({ min: 0, max: (END_OF_TIME - FIRST_TIME) / DAY - 3_000 }))
  .chain((day) =>
    fc
      .oneof(fc.constant(0), fc.integer({ min: 0, max: DAY - 1 }))
      .map((clock) => FIRST_TIME + (day + 1_500) * DAY + clock),
  );

export const modernTime = fc
  .noBias(fc.integer({ min: 86_400 * 800, max: 2_100_000_000 }))
  .map((seconds) => seconds * 1_000);

/** Half-hour shifts, missing midnights, a skipped day and a negative summer time among them. */
export const ZONES = [
  "America/New_York",
  "Europe/Dublin",
  "Australia/Lord_Howe",
  "America/Sao_Paulo",
  "Pacific/Apia",
  "Asia/Kathmandu",
  "America/Havana",
  "Africa/Casablanca",
];

export const isoOf = (time: number): string => new Date(time).toISOString().slice(0, -1);
