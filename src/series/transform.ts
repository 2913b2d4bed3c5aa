import { ascendingOrder, countUpTo, pick } from "../base/sorted";
import { isMonthEnd } from "../calendar/civil";
import type { Conventions } from "../calendar/conventions";
import { stepperOf, type Step } from "../calendar/step";
import { dayOf } from "../calendar/time";
import { alignTo, type Reach } from "./align";
import { statisticPerColumn } from "./resample";
import { missingValues, withValues, type Series, type ValueColumn } from "./series";
import { summarize, type Statistic } from "./statistics";

/** A return that does not exist, as from a price of zero, is Infinity. */
export function returnsOf(series: Series, type: "continuous" | "discrete", scale: number): Series {
  return withValues(series, (prices) =>
    prices.map((price, row) => {
      const before = row > 0 ? prices[row - 1] : NaN;
      if (Number.isNaN(price + before)) return NaN;
      const change = (price - before) / before;
      const result = type === "discrete" ? change : Math.log1p(change);
      return Number.isFinite(result) ? result * scale : Infinity;
    }),
  );
}

export function lagByRows(series: Series, rows: number): Series {
  return withValues(series, (values) => {
    const lagged = missingValues(values.length);
    if (Math.abs(rows) >= values.length) return lagged;
    lagged.set(rows < 0 ? values.subarray(-rows) : values.subarray(0, values.length - rows), Math.max(0, rows));
    return lagged;
  });
}

/** With a reach, a time that has no row takes the last one before it. */
export function lagByStep(series: Series, step: Step, reach: Reach | undefined, conventions: Conventions): Series {
  const earlier = timesBack(series.times, step, conventions);
  return { ...alignTo(series, earlier, reach ? "before" : "exact", reach), times: series.times };
}

/** Each window ends with its row, and holds so many rows or reaches one step back. */
export function roll(
  series: Series,
  window: number | Step,
  statistics: readonly Statistic[],
  conventions: Conventions,
): Series {
  const { times } = series;
  const [starts, ends] = [new Uint32Array(times.length), new Uint32Array(times.length)];
  if (typeof window === "number") {
    for (let row = window - 1; row < times.length; row++) {
      starts[row] = row + 1 - window;
      ends[row] = row + 1;
    }
  } else {
    timesBack(times, window, conventions).forEach((start, row) => {
      starts[row] = countUpTo(times, start);
      ends[row] = times[row + 1] === times[row] ? countUpTo(times, times[row]) : row + 1;
    });
  }
  const each = statisticPerColumn(series, statistics);
  const unfilled = typeof window === "number" ? window - 1 : 0;
  return withValues(series, (values, _, i) => summarize(values, { starts, ends }, each[i]).fill(NaN, 0, unfilled));
}

/** In a series of month ends, a month before 30 April is 31 March. */
function timesBack(times: Float64Array, step: Step, conventions: Conventions): Float64Array {
  const keepMonthEnd = conventions.keepMonthEnd || isOnMonthEnds(times, conventions);
  const stepper = stepperOf(step, { ...conventions, keepMonthEnd });
  return times.map((time) => stepper(time, -1));
}

export function isOnMonthEnds(times: Float64Array, { zone }: Conventions): boolean {
  return times.every((time) => isMonthEnd(dayOf(zone.toWall(time))));
}

/** The column's times and values from the least value up, with missing values left out. */
export function byValue(times: Float64Array, { values }: ValueColumn): [times: Float64Array, values: Float64Array] {
  const order = ascendingOrder(values);
  const padded = (column: Float64Array): Float64Array => {
    const all = missingValues(times.length);
    all.set(pick(column, order));
    return all;
  };
  return [padded(times), padded(values)];
}
