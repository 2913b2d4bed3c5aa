import { dayOfMonth, monthOfYear, yearOf } from "../calendar/civil";
import { CLOCK_PARTS } from "../calendar/parts";
import { DAY, dayOf, HOUR, isDateless, DATELESS, MINUTE, SECOND, timeOfDay, type WallTime } from "../calendar/time";

/** How much of the clock a time needs, from least to most. */
export const PRECISIONS = ["day", "minute", "second", "millisecond"] as const;
export type Precision = (typeof PRECISIONS)[number];
const PRECISION_LENGTHS = [DAY, MINUTE, SECOND, 1];

/** The coarsest precision that loses nothing of any of the times. */
export function precisionOf(times: ArrayLike<number>): Precision {
  let level = 0;
  for (let i = 0; i < times.length && level < 3; i++) {
    const clock = timeOfDay(times[i]);
    while (clock % PRECISION_LENGTHS[level] > 0 && level < 3) level++;
  }
  return PRECISIONS[level];
}

export function padded(number: number, width: number): string {
  return String(number).padStart(width, "0");
}

/** ISO 8601 with `joiner` between date and time. A time of day has no date. */
export function isoText(time: WallTime, precision = precisionOf([time]), joiner = " "): string {
  if (isDateless(time)) return clockText(Math.floor((time - DATELESS) / HOUR), time, precision);
  const day = dayOf(time);
  const date = `${padded(yearOf(day), 4)}-${padded(monthOfYear(day), 2)}-${padded(dayOfMonth(day), 2)}`;
  return precision === "day" ? date : date + joiner + clockText(CLOCK_PARTS.hour(time), time, precision);
}

function clockText(hours: number, time: WallTime, precision: Precision): string {
  const minutes = `${padded(hours, 2)}:${padded(CLOCK_PARTS.minute(time), 2)}`;
  if (precision === "day" || precision === "minute") return minutes;
  const seconds = `${minutes}:${padded(CLOCK_PARTS.second(time), 2)}`;
  return precision === "second" ? seconds : `${seconds}.${padded(CLOCK_PARTS.millisecond(time), 3)}`;
}
