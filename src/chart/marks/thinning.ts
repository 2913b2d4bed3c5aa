import { countBelow } from "../../base/sorted";
import { rowsInView, type View } from "./mark";

/** Among the rows to draw, this lifts the pen. */
export const LIFT = -1;

const MOST_PER_PIXEL = 4;
/** A gap narrower than this would only make the line look frayed. */
const LEAST_GAP_PIXELS = 7;
const GAP_STEPS = 1.6;

/**
 * The rows that draw a line as all of them would: in each pixel column the first, lowest, highest and last.
 * A missing value, a break of the axis and a hole in evenly spaced data lift the pen.
 */
export function rowsToDraw(values: Float64Array, view: View, isEven: boolean): number[] {
  const { timeline, scale, width, isLog } = view;
  const { times, open, spacing } = timeline;
  const [first, end] = rowsInView(times, scale);
  const floor = isLog ? 0 : -Infinity;
  const longestStep = isEven ? Math.max(GAP_STEPS * spacing, (LEAST_GAP_PIXELS * scale.length) / width) : Infinity;
  const afterBreaks = new Set(scale.breaks.map((each) => countBelow(times, each.end)));
  const isFew = end - first <= MOST_PER_PIXEL * width;
  const rows: number[] = [];
  const start = (row: number): void => {
    const isApart =
      row > 0 && times[row] - times[row - 1] > longestStep && open.between(times[row - 1], times[row]) > longestStep;
    if (isApart || afterBreaks.has(row)) rows.push(LIFT);
  };
  const take = (row: number): void => void rows.push(values[row] > floor ? row : LIFT);

  // The rows just outside the view carry the line to its edges.
  if (first > 0) take(first - 1);
  for (let pixel = 1, row = first; row < end; pixel++) {
    const until = isFew || pixel >= width ? end : Math.min(end, countBelow(times, scale.timeAt(pixel / width)));
    if (!isFew && until - row > MOST_PER_PIXEL) {
      start(row);
      const [lowest, highest] = extremesOf(values, row, until, floor);
      new Set([row, Math.min(lowest, highest), Math.max(lowest, highest), until - 1]).forEach(take);
      row = until;
    }
    for (; row < until; row++) {
      start(row);
      take(row);
    }
  }
  if (end < times.length) {
    start(end);
    take(end);
  }
  return rows;
}

/** With no value above `floor`, both are the first row. */
function extremesOf(values: Float64Array, from: number, until: number, floor: number): [number, number] {
  let lowest = from;
  let highest = from;
  let least = Infinity;
  let most = floor;
  for (let row = from; row < until; row++) {
    const value = values[row];
    if (value > most) {
      most = value;
      highest = row;
    }
    if (value < least && value > floor) {
      least = value;
      lowest = row;
    }
  }
  return [lowest, highest];
}
