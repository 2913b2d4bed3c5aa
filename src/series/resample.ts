import { checkRowCount } from "../base/limits";
import { Refusal } from "../base/refusal";
import { ascendingOrder, countBelow, pick } from "../base/sorted";
import { counted } from "../base/wording";
import { openDaysOf, type Conventions } from "../calendar/conventions";
import { evenLattice, type Lattice } from "../calendar/lattice";
import { gridOf, type Grid } from "../calendar/grid";
import { periodGrid } from "../calendar/period";
import { DAY, dayOf, WEEK, type Instant } from "../calendar/time";
import { unitGrid, type Interval } from "../calendar/unit-grid";
import { isOpenDayUnit, usualLength } from "../calendar/units";
import { PRICE_STATISTICS, priceColumnsOf, priceNameOf } from "./prices";
import { inTimeOrder, lastOf, rowsWhere, withValues, type Series } from "./series";
import { pivotOf, summarize, type Statistic, type Windows } from "./statistics";

/** Windows of rows, each with the time that labels it. */
export interface Periods extends Windows {
  readonly labels: Float64Array;
}

export interface Labelling {
  readonly label?: "start" | "end";
  readonly dropEmpty: boolean;
}

/** The periods from that of the first time to that of the last. */
export function periodsOf(times: Float64Array, period: Interval, how: Labelling, conventions: Conventions): Periods {
  const { zone } = conventions;
  const grid = boundariesOf(period, times[0], conventions);
  const most = grid.count(times[0], lastOf(times)) + 1;
  if (!how.dropEmpty) checkRowCount(most, "Use a longer period, or option empty=drop.");
  const size = Math.min(most, how.dropEmpty ? times.length : most);
  const [starts, ends, labels] = [new Uint32Array(size), new Uint32Array(size), new Float64Array(size)];
  const length = usualLength(period.unit) * period.count;
  const byEnd = isOpenDayUnit(period.unit) || (how.label ?? (length >= WEEK ? "end" : "start")) === "end";
  const hasWholeDays = length >= DAY && period.origin === undefined;

  let count = 0;
  for (let row = 0, within = times[0]; row < times.length; count++) {
    const end = grid.step(within, 1);
    const lastDay = (): Instant => zone.firstInstant(dayOf(zone.toWall(end - 1)) * DAY);
    const endsAtMidnight = hasWholeDays || (length >= DAY && zone.toWall(end) % DAY === 0);
    labels[count] = !byEnd ? grid.step(within, 0) : endsAtMidnight ? lastDay() : end;
    starts[count] = row;
    ends[count] = row = countBelow(times, end);
    within = how.dropEmpty ? times[row] : end;
  }
  return { starts: starts.subarray(0, count), ends: ends.subarray(0, count), labels: labels.subarray(0, count) };
}

/** Periods that no larger unit holds evenly are counted from the one that holds the first time. */
function boundariesOf(period: Interval, first: Instant, conventions: Conventions): Grid {
  const { unit, count, origin } = period;
  const { zone } = conventions;
  if (count > 1 && isOpenDayUnit(unit)) {
    const days = openDaysOf(unit, conventions);
    const zero = days.indexOf(dayOf(zone.toWall(first)) - 1);
    const lattice: Lattice = {
      spacing: usualLength(unit) * count,
      indexOf: (time) => Math.floor((days.indexOf(dayOf(time) - 1) - zero) / count),
      timeAt: (index) => (days.dayAt(zero + index * count) + 1) * DAY,
    };
    return gridOf(lattice, zone);
  }
  if (count > 1 && unit === "weeks" && origin === undefined) {
    const firstWeek = zone.toWall(unitGrid({ unit, count: 1 }, conventions).step(first, 0));
    return gridOf(evenLattice(count * WEEK, firstWeek), zone);
  }
  if (unit === "days" && count > 1 && origin === undefined) {
    return gridOf(evenLattice(count * DAY, dayOf(zone.toWall(first)) * DAY), zone);
  }
  if (count > 1 && (unit === "tendays" || unit === "halfmonths")) {
    throw new Refusal("ten-day periods cannot be taken several at a time. Use tenday, or a number of days.");
  }
  return periodGrid(period, conventions);
}

/** Periods of the user's own, from each of `froms` up to each of `untils`, and labelled by `froms` or `tos`. */
export function periodsBetween(
  times: Float64Array,
  [froms, tos, untils]: readonly Float64Array[],
  how: Labelling,
): Periods {
  const starts = Uint32Array.from(froms, (from) => countBelow(times, from));
  const ends = Uint32Array.from(untils, (until) => countBelow(times, until));
  // This is the order in which overlapping windows are quickest to summarize.
  const order = ascendingOrder(
    froms.map((_, i) => (ends[i] > starts[i] ? pivotOf(starts[i], ends[i]) * 2 ** 21 + ends[i] : 0)),
  );
  const labels = pick(how.label === "start" ? froms : tos, order);
  return { starts: order.map((i) => starts[i]), ends: order.map((i) => ends[i]), labels };
}

/** One statistic for all columns, or one for each. */
export function resample(series: Series, periods: Periods, statistics: readonly Statistic[], how: Labelling): Series {
  const each = statisticPerColumn(series, statistics);
  const summary = {
    ...withValues(series, (values, _, i) => summarize(values, periods, each[i])),
    times: periods.labels,
  };
  return inTimeOrder(how.dropEmpty ? rowsWhere(summary, (i) => periods.ends[i] > periods.starts[i]) : summary);
}

export function statisticPerColumn({ columns }: Series, statistics: readonly Statistic[]): readonly Statistic[] {
  if (statistics.length === 1) return columns.map(() => statistics[0]);
  if (statistics.length === columns.length) return statistics;
  throw new Refusal(
    `stat has ${counted(statistics.length, "name")} for ${counted(columns.length, "column")} of numbers. Give one, or one for each.`,
  );
}

const BAR = ["open", "high", "low", "close"] as const;

/** The columns and statistics that make price bars: existing bars roll up, and each plain price becomes four. */
export function asBars(series: Series): { series: Series; statistics: Statistic[] } {
  const hasBars = priceColumnsOf(series) !== undefined;
  const isVolume = (name: string): boolean => priceNameOf(name)?.role === "volume";
  const prices = series.columns.filter(({ name }) => !isVolume(name));
  const parts = series.columns.flatMap((column) => {
    if (hasBars || isVolume(column.name)) {
      return [{ column, statistic: PRICE_STATISTICS[priceNameOf(column.name)?.role ?? "close"] }];
    }
    return BAR.map((role) => ({
      column: { ...column, name: prices.length > 1 ? `${column.name} ${role}` : role },
      statistic: PRICE_STATISTICS[role],
    }));
  });
  return {
    series: { ...series, columns: parts.map(({ column }) => column) },
    statistics: parts.map(({ statistic }) => statistic),
  };
}
