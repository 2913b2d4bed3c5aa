import { countBelow } from "../../base/sorted";
import type { Zoom } from "../../chart/axis/layout";
import type { TimeScale } from "../../chart/axis/scale";
import type { Timeline } from "../../chart/axis/timeline";
import { rowsInView } from "../../chart/marks/mark";

const LEAST_STEPS = 2;

/**
 * The view between two positions of the present one, which may lie beyond 0 and 1.
 * It stays on the data and holds a few rows at least. Nothing stands for the whole chart.
 */
export function zoomBetween(timeline: Timeline, scale: TimeScale, from: number, to: number): Zoom | undefined {
  const { drawn, times, spacing } = timeline;
  const [first, last] = [drawn.readingAt(times[0]) - spacing / 2, drawn.readingAt(times.at(-1)!) + spacing / 2];
  const [start, end] = [from, to].map((position) => drawn.readingAt(scale.timeAt(position)));
  const length = Math.max(end - start, LEAST_STEPS * spacing);
  if (length >= last - first) return undefined;
  const left = Math.max(first, Math.min(last - length, (start + end - length) / 2));
  return [Math.floor(drawn.timeAt(left)), Math.ceil(drawn.timeAt(left + length))];
}

/** Zooms in for a factor below 1, keeping what is at `centre` in its place. */
export function zoomAbout(timeline: Timeline, scale: TimeScale, centre: number, factor: number): Zoom | undefined {
  return zoomBetween(timeline, scale, centre * (1 - factor), centre + (1 - centre) * factor);
}

/** The row in view that is drawn nearest to a position. */
export function rowNear({ times }: Timeline, scale: TimeScale, position: number): number | undefined {
  const [first, end] = rowsInView(times, scale);
  const after = countBelow(times, scale.timeAt(position));
  const distanceOf = (row: number): number => Math.abs(scale.positionOf(times[row]) - position);
  return [after - 1, after].filter((row) => row >= first && row < end).sort((a, b) => distanceOf(a) - distanceOf(b))[0];
}
