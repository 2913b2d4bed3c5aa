import { checkRowCount } from "../base/limits";
import { Refusal } from "../base/refusal";
import { firstDayOf } from "../calendar/civil";
import { DAY } from "../calendar/time";

/** R's ts: a time is a number, or a unit and a period within it that counts from 1. */
export interface RegularPlan {
  readonly start?: readonly number[];
  readonly end?: readonly number[];
  readonly frequency: number;
  readonly tolerance: number;
}

export interface RegularTimes {
  readonly numbers: Float64Array;
  /** The starts of the periods as wall times, when they are months of real years. */
  readonly dates?: Float64Array;
}

/** `length` holds unless both ends are given. */
export function regularTimes(plan: RegularPlan, length: number): RegularTimes {
  const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) <= plan.tolerance;
  const frequency = plan.frequency >= 1 && isWhole(plan.frequency) ? Math.round(plan.frequency) : plan.frequency;
  const [given, end] = [plan.start, plan.end].map((time) => time && time[0] + ((time[1] ?? 1) - 1) / frequency);
  const start = given ?? (end === undefined ? 1 : end - (length - 1) / frequency);
  const count = end === undefined ? length : Math.floor((end - start) * frequency + 1.01);
  if (count < 1) throw new Refusal(`end ${end} is before start ${start}. Swap them, or leave one out.`);
  checkRowCount(count, "Use an earlier end or a lower frequency.");

  const numbers = new Float64Array(count).map((_, row) => start + row / frequency);
  const isOnBoundary = Math.abs(start - Math.round(start * frequency) / frequency) <= plan.tolerance;
  const isMonthly = Number.isInteger(frequency) && 12 % frequency === 0 && isOnBoundary;
  if (!isMonthly || start < 1000 || numbers[count - 1] >= 10_000) return { numbers };
  const monthAt = (row: number): number => ((Math.round(start * frequency) + row) * 12) / frequency;
  return { numbers, dates: numbers.map((_, row) => firstDayOf(monthAt(row)) * DAY) };
}
