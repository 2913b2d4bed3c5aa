// A plain number fits either type, but neither fits the other, so a forgotten conversion does not compile.

/** What a clock on the wall reads, as milliseconds from 1970-01-01 00:00 on that clock. */
export type WallTime = number & { readonly kind?: "wall" };
/** A moment, as milliseconds from 1970-01-01 00:00 UTC. Without a zone it equals the wall time. */
export type Instant = number & { readonly kind?: "instant" };
/** A date, as days from 1970-01-01. */
export type Day = number & { readonly kind?: "day" };
/** A month, as months from January of year 0. */
export type Month = number & { readonly kind?: "month" };

export const SECOND = 1_000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const MEAN_YEAR = 365.2425 * DAY;
export const MEAN_MONTH = MEAN_YEAR / 12;

/** 0001-01-01 and 10000-01-01. */
export const FIRST_TIME = -719_162 * DAY;
export const END_OF_TIME = 2_932_897 * DAY;

/**
 * A time of day with no date lives on this day, long before year 1. All arithmetic then works on it unchanged,
 * yet it can never be mistaken for a date.
 */
export const DATELESS = -5_000_000 * DAY;
const DATELESS_END = DATELESS + 50 * MEAN_YEAR;

export function isDateless(time: number): boolean {
  return time >= DATELESS && time < DATELESS_END;
}

export function isDated(time: number): boolean {
  return time >= FIRST_TIME && time < END_OF_TIME;
}

export function dayOf(time: WallTime): Day {
  return Math.floor(time / DAY);
}

export function timeOfDay(time: WallTime): number {
  return time - dayOf(time) * DAY;
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}
