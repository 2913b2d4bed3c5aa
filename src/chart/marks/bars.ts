import { memoize } from "../../base/memo";
import { DAY } from "../../calendar/time";
import type { Options } from "../../options/options";
import { periodsOf } from "../../series/resample";
import { summarize, type Statistic } from "../../series/statistics";
import { intervalText } from "../../text/steps";
import { LADDER, lengthOf, type Rung } from "../axis/ticks";
import type { Timeline } from "../axis/timeline";
import { rowsInView, type Canvas, type View } from "./mark";

/** The rows in view as bars, rolled up to a longer period if they would be too thin to see. */
export interface Bars {
  /** Each bar stands midway between its first and its last row. */
  readonly firsts: Float64Array;
  readonly lasts: Float64Array;
  readonly columns: readonly Float64Array[];
  /** The share of the axis from one bar to the next. */
  readonly pitch: number;
  /** Such as "Weekly"; absent when each bar is one row. */
  readonly period?: string;
}

const PERIODS = LADDER.filter(({ unit, count }) =>
  unit === "months" ? count % 2 === 1 : unit !== "hours" || count <= 3,
);
const PERIOD_NAMES: Record<string, string> = {
  "1 hour": "Hourly",
  "1 day": "Daily",
  "1 week": "Weekly",
  "1 month": "Monthly",
  "3 months": "Quarterly",
  "1 year": "Yearly",
};

/** Rolls the columns up by their statistics. Each period is worked out once, so zooming costs only a search. */
export function barsOf(
  timeline: Timeline,
  columns: readonly (readonly [Float64Array, Statistic])[],
  leastPitch: number,
): (view: View) => Bars {
  const { times, spacing, drawn, settings } = timeline;
  const hasRepeats = times.some((time, row) => time === times[row - 1]);
  const rolledUp = memoize(4, (rung: Rung) => {
    const periods = periodsOf(
      times,
      rung,
      { dropEmpty: true },
      { ...settings.conventions, weekStart: settings.options.week_align },
    );
    return {
      firsts: Float64Array.from(periods.starts, (row) => times[row]),
      lasts: Float64Array.from(periods.ends, (row) => times[row - 1]),
      columns: columns.map(([values, statistic]) => summarize(values, periods, statistic)),
    };
  });

  return ({ scale, width }) => {
    const [first, end] = rowsInView(times, scale);
    const openShare = Math.min(1, drawn.between(scale.from, scale.to) / (scale.to - scale.from));
    const pitchOf = (length: number): number =>
      (length * (length > DAY || (length === DAY && spacing < DAY) ? openShare : 1)) / scale.length;
    const isVisible = (length: number): boolean => pitchOf(length) * width >= leastPitch;
    const isOwnVisible = isVisible(spacing) && !hasRepeats && end - first <= width;
    const rung = isOwnVisible
      ? undefined
      : (PERIODS.find((each) => lengthOf(each) >= 0.9 * spacing && isVisible(lengthOf(each))) ?? PERIODS.at(-1)!);
    const all = rung ? rolledUp(rung) : { firsts: times, lasts: times, columns: columns.map(([values]) => values) };
    const [from, until] = [rowsInView(all.lasts, scale)[0], rowsInView(all.firsts, scale)[1]];
    const inView = (values: Float64Array): Float64Array => values.subarray(from, until);
    return {
      firsts: inView(all.firsts),
      lasts: inView(all.lasts),
      columns: all.columns.map(inView),
      pitch: pitchOf(rung ? lengthOf(rung) : spacing),
      period: rung && (PERIOD_NAMES[intervalText(rung)] ?? intervalText(rung).replace(/ (\w+?)s?$/, "-$1")),
    };
  };
}

/** The periods at the ends may be cut short, and their bars must not crowd their neighbours. */
export function middlesOf({ firsts, lasts, pitch, period }: Bars, { x, width }: Canvas): Float64Array {
  const middles = firsts.map((first, bar) => (x(first) + x(lasts[bar])) / 2);
  const [last, distance] = [middles.length - 1, 0.9 * pitch * width];
  if (period && last > 1) {
    middles[0] = Math.min(middles[0], middles[1] - distance);
    middles[last] = Math.max(middles[last], middles[last - 1] + distance);
  }
  return middles;
}

const WIDEST = 28;

export function barWidthOf({ pitch }: Bars, { width, x_width }: Options, canvas: Canvas, { scale }: View): number {
  if (x_width !== undefined) return ((x_width * DAY) / scale.length) * canvas.width;
  return width === undefined ? Math.min(WIDEST, 0.7 * pitch * canvas.width) : width * canvas.shorterSide;
}
