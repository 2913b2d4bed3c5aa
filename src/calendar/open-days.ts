import { memoize } from "../base/memo";
import { Refusal } from "../base/refusal";
import { countUpTo } from "../base/sorted";
import { dayFrom, weekdayOf, yearOf } from "./civil";
import { checkCovered, type HolidayCalendar } from "./holidays/calendar";
import type { Day } from "./time";

/** A set of days of the week: bit 0 is Sunday. */
export type WeekMask = number;
export const EVERY_DAY: WeekMask = 0b111_1111;
export const SATURDAY_AND_SUNDAY: WeekMask = 0b100_0001;

export function isIn(mask: WeekMask, weekday: number): boolean {
  return ((mask >> weekday) & 1) === 1;
}

/**
 * The days that are open: a weekly pattern less holidays. They are numbered in order, so that moving by n of
 * them costs the same as moving by one. Holiday rules are run only for the years that get asked about.
 */
export class OpenDays {
  private readonly openWeekdays: number[];
  /** By weekday, how many days of the week are open up to and including it. */
  private readonly openSoFar: number[];
  private holidays = new Int32Array();
  /** By holiday, the number of the first open day after it. */
  private reopenings = new Int32Array();
  /** Keeps the numbering steady when earlier holidays come to be known. */
  private numberingShift = 0;
  private knownFrom: Day = Infinity;
  private knownUntil: Day = -Infinity;

  constructor(
    readonly closedWeekdays: WeekMask,
    readonly calendars: readonly HolidayCalendar[] = [],
    readonly closedDates: readonly Day[] = [],
  ) {
    const week = [0, 1, 2, 3, 4, 5, 6];
    this.openWeekdays = week.filter((weekday) => !isIn(closedWeekdays, weekday));
    this.openSoFar = week.map((weekday) => countUpTo(this.openWeekdays, weekday));
    if (this.openWeekdays.length === 0) throw new Refusal("no day of the week qualifies. Change option weekend.");
    if (calendars.length === 0) this.learn(-Infinity, Infinity, closedDates);
  }

  /** The number of the last open day up to `day`. */
  indexOf(day: Day): number {
    if (day < this.knownFrom || day >= this.knownUntil) this.cover(day);
    return this.weeklyIndexOf(day) - countUpTo(this.holidays, day) + this.numberingShift;
  }

  dayAt(index: number): Day {
    for (;;) {
      const weeklyIndex = index - this.numberingShift + countUpTo(this.reopenings, index) - 1;
      const week = Math.floor(weeklyIndex / this.openWeekdays.length);
      const day = week * 7 - 4 + this.openWeekdays[weeklyIndex - week * this.openWeekdays.length];
      if (!(day < this.knownFrom || day >= this.knownUntil)) return day;
      this.cover(day);
    }
  }

  isOpen(day: Day): boolean {
    if (day < this.knownFrom || day >= this.knownUntil) this.cover(day);
    if (isIn(this.closedWeekdays, weekdayOf(day))) return false;
    const passed = countUpTo(this.holidays, day);
    return passed === 0 || this.holidays[passed - 1] !== day;
  }

  /** The nth open day strictly after `day`, or strictly before it when n is negative. */
  after(day: Day, n: number): Day {
    if (n === 0) return day;
    return this.dayAt(this.indexOf(day) + n + (n < 0 && !this.isOpen(day) ? 1 : 0));
  }

  /** `day` if it is open, else the next open day in `direction`. */
  roll(day: Day, direction: number): Day {
    return this.isOpen(day) ? day : this.after(day, direction);
  }

  private weeklyIndexOf(day: Day): number {
    const week = Math.floor((day + 4) / 7);
    return week * this.openWeekdays.length + this.openSoFar[day + 4 - week * 7];
  }

  /** Widens the known years to take in `day`. */
  private cover(day: Day): void {
    const year = yearOf(day);
    for (const calendar of this.calendars) checkCovered(calendar, year);
    const firstYear = day >= this.knownUntil && this.knownUntil > -Infinity ? yearOf(this.knownUntil) : year;
    const lastYear = day < this.knownFrom && this.knownFrom < Infinity ? yearOf(this.knownFrom) - 1 : year;
    const [from, until] = [dayFrom(firstYear, 1, 1), dayFrom(lastYear + 1, 1, 1)];
    const closed = this.closedDates.filter((date) => date >= from && date < until);
    for (let each = firstYear; each <= lastYear; each++) {
      for (const calendar of this.calendars) closed.push(...calendar.holidaysIn(each).map((holiday) => holiday.day));
    }
    this.learn(from, until, closed);
  }

  private learn(from: Day, until: Day, closed: readonly Day[]): void {
    const added = [...new Set(closed)].filter((day) => !isIn(this.closedWeekdays, weekdayOf(day)));
    if (from < this.knownFrom) this.numberingShift += added.length;
    this.knownFrom = Math.min(from, this.knownFrom);
    this.knownUntil = Math.max(until, this.knownUntil);
    this.holidays = Int32Array.from([...this.holidays, ...added]).sort();
    this.reopenings = this.holidays.map((day, earlier) => this.weeklyIndexOf(day) - earlier + this.numberingShift);
  }
}

/** The days that fall on any of `weekdays`. */
export const daysOn = memoize(128, (weekdays: WeekMask) => new OpenDays(EVERY_DAY & ~weekdays));
