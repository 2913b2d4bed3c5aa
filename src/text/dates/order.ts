import { distinct } from "../../base/sorted";
import { dayOfMonth, monthOf } from "../../calendar/civil";
import { DAY, isDated } from "../../calendar/time";
import type { Order } from "./reading";

/** What a column's cells say about the order of day and month. Rows count from 0. */
export interface OrderEvidence {
  dayFirstRow?: number;
  monthFirstRow?: number;
  readonly habits: Set<Order>;
}

export interface Verdict {
  /** Absent when the column does not settle it. */
  readonly order?: Order;
  readonly isContradictory?: boolean;
  /** Completes "because…". */
  readonly reason: string;
}

const FEWEST_EVEN_DATES = 6;

/** `dayFirst` and `monthFirst` hold the whole column under each order. */
export function settleOrder(evidence: OrderEvidence, dayFirst: Float64Array, monthFirst: Float64Array): Verdict {
  const { dayFirstRow, monthFirstRow, habits } = evidence;
  if (dayFirstRow !== undefined && monthFirstRow !== undefined) {
    const reason = `row ${dayFirstRow + 1} can only be day first and row ${monthFirstRow + 1} only month first`;
    return { isContradictory: true, reason };
  }
  if (dayFirstRow !== undefined) return { order: "dmy", reason: `row ${dayFirstRow + 1} can only be day first` };
  if (monthFirstRow !== undefined) return { order: "mdy", reason: `row ${monthFirstRow + 1} can only be month first` };
  if (habits.size === 1) {
    return habits.has("dmy")
      ? { order: "dmy", reason: "dates with dots put the day first" }
      : { order: "mdy", reason: "the dates with a month name put it first" };
  }
  const [isDayFirstEven, isMonthFirstEven] = [dayFirst, monthFirst].map((times) => isEven(times, FEWEST_EVEN_DATES));
  if (isDayFirstEven === isMonthFirstEven) return { reason: "every date fits both orders" };
  const reason = `the dates are evenly spaced only if the ${isDayFirstEven ? "day" : "month"} comes first`;
  return { order: isDayFirstEven ? "dmy" : "mdy", reason };
}

/** Whether at least `fewest` distinct dates lie a constant number of days, or of months, apart. */
export function isEven(times: Float64Array, fewest: number): boolean {
  const days = distinct(times.filter(isDated).map((time) => Math.floor(time / DAY)));
  const hasOneStep = (values: Float64Array): boolean =>
    values.every((value, i) => i === 0 || value - values[i - 1] === values[1] - values[0]);
  const isMonthly = days.every((day) => dayOfMonth(day) === dayOfMonth(days[0])) && hasOneStep(days.map(monthOf));
  return days.length >= fewest && (isMonthly || hasOneStep(days));
}
