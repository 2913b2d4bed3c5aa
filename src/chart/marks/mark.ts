import { countBelow, countUpTo } from "../../base/sorted";
import type { Instant } from "../../calendar/time";
import type { TimeScale } from "../axis/scale";
import type { Timeline } from "../axis/timeline";
import type { Theme } from "../theme";
import type { Extent } from "../value-axis";

/** What a mark needs to choose the rows that it draws. */
export interface View {
  readonly timeline: Timeline;
  readonly scale: TimeScale;
  readonly width: number;
  readonly isLog: boolean;
  /** The keys of the series that the reader has switched off. */
  readonly hidden: ReadonlySet<number>;
}

/** A panel's pixels, from its top left corner. */
export interface Canvas {
  readonly x: (time: Instant) => number;
  readonly y: (value: number) => number;
  readonly width: number;
  readonly height: number;
  /** The lesser of the whole plot's width and height. */
  readonly shorterSide: number;
  readonly theme: Theme;
}

/** A mark's share of one view. */
export interface Drawing {
  readonly extent: Extent;
  /** What the chart must say of it, such as that its bars are monthly. */
  readonly caption?: string;
  draw(canvas: Canvas): string;
}

/** One series, as the legend and the crosshair show it. */
export interface Entry {
  /** Unique in its chart. */
  readonly key: number;
  readonly name: string;
  readonly values: Float64Array;
  /** A sample for the legend, 16 by 10 pixels. Without one, the entry is only read out. */
  readonly swatch?: (theme: Theme) => string;
}

export interface Mark {
  readonly entries: readonly Entry[];
  /** Whether each row takes up width, so that the axis needs room at its ends. */
  readonly isWide: boolean;
  prepare(view: View): Drawing;
}

export const SWATCH = { width: 16, height: 10 };

/** From the first row in view up to, but not including, the first after it. */
export function rowsInView(times: Float64Array, { from, to }: TimeScale): [number, number] {
  return [countBelow(times, from), countUpTo(times, to)];
}
