import { Refusal } from "../base/refusal";
import { openDaysOf, type Conventions } from "./conventions";
import { gridOf, type Grid } from "./grid";
import {
  anniversaryLattice,
  dailyLattice,
  evenLattice,
  monthDayLattice,
  monthLattice,
  openDayLattice,
  type Lattice,
} from "./lattice";
import { DAY, isDateless, timeOfDay, WEEK, type WallTime } from "./time";
import {
  CLOCK_UNITS,
  DAY_UNITS,
  isClockUnit,
  isMonthUnit,
  isOpenDayUnit,
  MONTH_UNITS,
  type CountedUnit,
} from "./units";

/** So many of a unit. Its grid restarts in each next larger unit, unless it has an origin to count from. */
export interface Interval {
  readonly unit: CountedUnit;
  readonly count: number;
  /** A time of day restarts the count daily. */
  readonly origin?: WallTime;
  /** For months and longer, in place of the fiscal year's; January is 0. */
  readonly firstMonth?: number;
}

const NEXT_UNIT: Partial<Record<CountedUnit, [size: number, name: string]>> = {
  milliseconds: [1000, "second"],
  seconds: [60, "minute"],
  minutes: [60, "hour"],
  hours: [24, "day"],
  months: [12, "year"],
  quarters: [4, "year"],
};

export function unitGrid(interval: Interval, conventions: Conventions): Grid {
  return gridOf(unitLattice(interval, conventions), conventions.zone);
}

/** Whether the interval's grid can restart in each next larger unit, and so needs no origin. */
export function restartsEvenly({ unit, count }: Interval): boolean {
  return unit === "days" ? count <= 31 : (NEXT_UNIT[unit]?.[0] ?? count) % count === 0;
}

function unitLattice(interval: Interval, conventions: Conventions): Lattice {
  const { unit, count, origin } = interval;
  if (isOpenDayUnit(unit)) return openDayLattice(openDaysOf(unit, conventions));
  if (unit === "tendays") return monthDayLattice(10, 21);
  if (unit === "halfmonths") return monthDayLattice(15, 16);
  const originDate = origin === undefined || isDateless(origin) ? undefined : origin;
  const start = origin === undefined ? 0 : timeOfDay(origin);

  if (isClockUnit(unit) && origin !== undefined) {
    const spacing = count * CLOCK_UNITS[unit];
    if (originDate !== undefined) return evenLattice(spacing, originDate);
    if (spacing <= DAY) return dailyLattice(spacing, start);
  }
  if (originDate !== undefined) {
    if (isMonthUnit(unit)) return anniversaryLattice(count * MONTH_UNITS[unit], originDate);
    if (unit === "days" || unit === "weeks") return evenLattice(count * (unit === "days" ? DAY : WEEK), originDate);
  }
  if (!restartsEvenly(interval)) throw unevenRefusal(interval);
  if (isClockUnit(unit)) return evenLattice(count * CLOCK_UNITS[unit]);
  if (isMonthUnit(unit)) return monthLattice(count * MONTH_UNITS[unit], interval.firstMonth ?? conventions.yearStart);
  if (unit === "days") return count === 1 ? evenLattice(DAY, start) : monthDayLattice(count);
  const weekday = unit === "weeks" ? conventions.weekStart : DAY_UNITS.indexOf(unit);
  return evenLattice(WEEK, (weekday - 4) * DAY);
}

function unevenRefusal({ unit, count }: Interval): Refusal {
  const [size, larger] = NEXT_UNIT[unit] ?? [31, "month"];
  const [fault, remedy] = unit === "days" ? ["exceed", "at most"] : ["do not divide", "a divisor of"];
  return new Refusal(
    `${count} ${unit} ${fault} the ${size} in one ${larger}. Use ${remedy} ${size}, or give option origin a time to count from.`,
  );
}
