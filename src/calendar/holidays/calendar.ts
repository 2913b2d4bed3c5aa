import { memoize } from "../../base/memo";
import { Refusal } from "../../base/refusal";
import { yearOf } from "../civil";
import type { Day } from "../time";

export interface Holiday {
  readonly day: Day;
  readonly name: string;
}

export interface HolidayCalendar {
  readonly name: string;
  readonly firstYear: number;
  readonly lastYear: number;
  holidaysIn(year: number): readonly Holiday[];
}

/** `holidaysFor` may give days in the year before or after, as when New Year's Day is kept on 31 December. */
export function holidayCalendar(
  name: string,
  [firstYear, lastYear]: readonly [number, number],
  holidaysFor: (year: number) => readonly Holiday[],
): HolidayCalendar {
  const remembered = memoize(256, holidaysFor);
  const holidaysIn = (year: number): Holiday[] =>
    [year - 1, year, year + 1].flatMap((each) => remembered(each)).filter(({ day }) => yearOf(day) === year);
  return { name, firstYear, lastYear, holidaysIn };
}

export function checkCovered({ name, firstYear, lastYear }: HolidayCalendar, year: number): void {
  if (year >= firstYear && year <= lastYear) return;
  const asked = Math.abs(year) <= 9999 ? year : "a date this far away";
  throw new Refusal(
    `the ${name} calendar covers ${firstYear} to ${lastYear}, not ${asked}. Keep to those years, or give the holidays as a range.`,
  );
}
