import {
  dayOfMonth,
  dayOfYear,
  isoWeekOf,
  isoYearOf,
  lengthOf,
  monthOf,
  monthOfYear,
  weekdayOf,
  yearOf,
} from "./civil";
import { dayOf, HOUR, MINUTE, modulo, SECOND, timeOfDay, type WallTime } from "./time";

export interface FiscalYear {
  /** January is 0. */
  readonly firstMonth: number;
  /** Whether it takes its name from the calendar year it starts in or ends in. */
  readonly namedFor: "start" | "end";
}

/** How far the fiscal year's name runs ahead of the calendar year in which it starts. */
export function fiscalNameLead({ firstMonth, namedFor }: FiscalYear): number {
  return firstMonth > 0 && namedFor === "end" ? 1 : 0;
}

export const CLOCK_PARTS = {
  hour: (time: WallTime) => Math.floor(timeOfDay(time) / HOUR),
  minute: (time: WallTime) => Math.floor(modulo(time, HOUR) / MINUTE),
  second: (time: WallTime) => Math.floor(modulo(time, MINUTE) / SECOND),
  millisecond: (time: WallTime) => modulo(time, SECOND),
};

export const PARTS = {
  year: (time: WallTime) => yearOf(dayOf(time)),
  quarter: (time: WallTime) => Math.ceil(monthOfYear(dayOf(time)) / 3),
  month: (time: WallTime) => monthOfYear(dayOf(time)),
  day: (time: WallTime) => dayOfMonth(dayOf(time)),
  weekday: (time: WallTime) => weekdayOf(dayOf(time)) + 1,
  yearday: (time: WallTime) => dayOfYear(dayOf(time)),
  isoweek: (time: WallTime) => isoWeekOf(dayOf(time)),
  isoyear: (time: WallTime) => isoYearOf(dayOf(time)),
  ...CLOCK_PARTS,
  daysinmonth: (time: WallTime) => lengthOf(monthOf(dayOf(time))),
  fiscalquarter: (time: WallTime, fiscal: FiscalYear) =>
    Math.floor(modulo(monthOf(dayOf(time)) - fiscal.firstMonth, 12) / 3) + 1,
  fiscalyear: (time: WallTime, fiscal: FiscalYear) =>
    Math.floor((monthOf(dayOf(time)) - fiscal.firstMonth) / 12) + fiscalNameLead(fiscal),
};

export type Part = keyof typeof PARTS;
