import { openDaysOf, type Conventions } from "./conventions";
import { gridOf, type Grid } from "./grid";
import { openDayLattice } from "./lattice";
import { SECOND, type Instant } from "./time";
import { unitGrid, type Interval } from "./unit-grid";
import { isOpenDayUnit } from "./units";

/** The boundaries between periods. Closed days belong to the next open day, so Friday never holds Sunday. */
export function periodGrid(period: Interval, conventions: Conventions): Grid {
  if (!isOpenDayUnit(period.unit)) return unitGrid(period, conventions);
  return gridOf(openDayLattice(openDaysOf(period.unit, conventions), 1), conventions.zone);
}

/** The second at `offset`, from 0 to 1, of the way through the period that holds `time`. */
export function timeInPeriod(periods: Grid, time: Instant, offset: number): Instant {
  const start = periods.step(time, 0);
  const seconds = Math.ceil((periods.step(time, 1) - start) / SECOND);
  return start + Math.min(Math.round(offset * seconds), seconds - 1) * SECOND;
}
