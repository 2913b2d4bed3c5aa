import { checkRowCount } from "../base/limits";
import { countBelow, countUpTo, pick, positionsWhere } from "../base/sorted";
import type { Stepper } from "../calendar/step";
import { rowsWhere, withValues, type Series, type ValueColumn } from "./series";

export const MATCHES = ["exact", "drop", "before", "after", "nearest", "interp"] as const;
export type Match = (typeof MATCHES)[number];
export const JOINS = ["union", "intersect", "left"] as const;
export type Join = (typeof JOINS)[number];

/** One step of this is the furthest to look for a value. */
export type Reach = Stepper;

/** The series' values at other times. Where a time repeats, its last row counts. */
export function alignTo(series: Series, targets: Float64Array, match: Match, reach?: Reach): Series {
  const aligned = withValues(series, (_, column) => valuesAt(series.times, column, targets, match, reach));
  const result = { ...aligned, times: targets };
  return match === "drop" ? rowsWhere(result, (row) => holds(series.times, targets[row])) : result;
}

function holds(times: Float64Array, time: number): boolean {
  return times[countUpTo(times, time) - 1] === time;
}

/** Looks past missing values, so that a blank does not hide the last known price. */
function valuesAt(
  allTimes: Float64Array,
  column: ValueColumn,
  targets: Float64Array,
  match: Match,
  reach: Reach | undefined,
): Float64Array {
  const present = positionsWhere(allTimes.length, (row) => !Number.isNaN(column.values[row]));
  const [times, values] = [pick(allTimes, present), pick(column.values, present)];
  return targets.map((target) => {
    const after = countUpTo(times, target);
    const before = after - 1;
    if (times[before] === target) return values[before];
    if (match === "exact" || match === "drop") return NaN;
    const hasBefore = before >= 0 && (!reach || times[before] >= reach(target, -1));
    const hasAfter = after < times.length && (!reach || times[after] <= reach(target, 1));
    if (match === "interp") {
      if (!hasBefore || !hasAfter || column.texts) return NaN;
      const share = (target - times[before]) / (times[after] - times[before]);
      return values[before] + share * (values[after] - values[before]);
    }
    const isBeforeNearer = hasBefore && (!hasAfter || target - times[before] <= times[after] - target);
    if (match === "before" || (match === "nearest" && isBeforeNearer)) return hasBefore ? values[before] : NaN;
    return hasAfter ? values[after] : NaN;
  });
}

/** No row is lost where times repeat: the rows of one time pair off in order, and the shorter side repeats its last. */
export function merge(left: Series, right: Series, join: Join, match: Match, reach?: Reach): Series {
  const times = joinedTimes(left.times, right.times, match === "drop" ? "intersect" : join);
  checkRowCount(times.length, "Join with intersect or left, or resample first.");
  const columnsOf = (side: Series): readonly ValueColumn[] =>
    withValues(side, (own, column) => {
      const values = valuesAt(side.times, column, times, match, reach);
      for (let row = 0, nth = 0; row < times.length; row++) {
        nth = times[row] === times[row - 1] ? nth + 1 : 0;
        if (nth === 0 && times[row + 1] !== times[row]) continue;
        const source = countBelow(side.times, times[row]) + nth;
        const isOwn = side.times[source] === times[row] && (match === "exact" || !Number.isNaN(own[source]));
        if (isOwn) values[row] = own[source];
      }
      return values;
    }).columns;
  const timeName = left.isNamed ? left.timeName : right.timeName;
  return {
    timeName,
    times,
    columns: [...columnsOf(left), ...columnsOf(right)],
    isNamed: left.isNamed || right.isNamed,
  };
}

function joinedTimes(left: Float64Array, right: Float64Array, join: Join): Float64Array {
  const times = new Float64Array(left.length + right.length);
  let count = 0;
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const time = Math.min(left[i] ?? Infinity, right[j] ?? Infinity);
    const inLeft = left[i] === time || left[i - 1] === time;
    const inRight = right[j] === time || right[j - 1] === time;
    if (join === "union" || (inLeft && (join === "left" || inRight))) times[count++] = time;
    if (left[i] === time) i++;
    if (right[j] === time) j++;
  }
  return times.subarray(0, count);
}
