import { curveLinear, curveStepAfter, line } from "d3-shape";
import { perObject } from "../../base/memo";
import type { LineType } from "../../options/marks";
import type { Options } from "../../options/options";
import type { ValueColumn } from "../../series/series";
import type { Timeline } from "../axis/timeline";
import { path, upright } from "../svg";
import { nth, type Theme } from "../theme";
import { extentOf } from "../value-axis";
import { SWATCH, type Mark } from "./mark";
import { dashOf, strokeOf, symbolsAt, type Point } from "./pen";
import { LIFT, rowsToDraw } from "./thinning";

/** One series as a line, points, steps or spikes. `position` picks its style from each list. */
export function lineMark({ name, values }: ValueColumn, position: number, options: Options): Mark {
  const type = nth(options.line_type, position) ?? "l";
  const swatch = (theme: Theme): string => {
    const middle: Point = [SWATCH.width / 2, SWATCH.height / 2];
    const ends = type === "h" ? [middle] : [[0, middle[1]] as const, [SWATCH.width, middle[1]] as const];
    const stroke = type === "p" || type === "n" ? "" : drawn(ends, type === "h" ? "h" : "l", SWATCH.height, 2, theme);
    return stroke + ("pbo".includes(type) ? symbolsAt([middle], position, options, theme) : "");
  };
  return {
    entries: [{ key: position, name, values, swatch }],
    isWide: false,
    prepare(view) {
      const rows = view.hidden.has(position) ? [] : rowsToDraw(values, view, isEven(view.timeline));
      const { times } = view.timeline;
      const inView = rows.filter((row) => row !== LIFT && times[row] >= view.scale.from && times[row] <= view.scale.to);
      const shown = (inView.length > 1 ? inView : rows.filter((row) => row !== LIFT)).map((row) => values[row]);
      return {
        extent: extentOf(shown, type === "h" && !view.isLog && shown.length > 0 ? [0] : []),
        draw({ x, y, height, theme }) {
          const points = rows.map((row) => (row === LIFT ? undefined : ([x(times[row]), y(values[row])] as const)));
          return drawn(points, type, view.isLog ? height : y(0), rows.length > view.width / 3 ? 1 : 1.5, theme);
        },
      };
    },
  };

  function drawn(
    points: readonly (Point | undefined)[],
    as: LineType,
    zero: number,
    usualWidth: number,
    theme: Theme,
  ): string {
    const colour = nth(options.col, position) ?? position + 1;
    const stroke = strokeOf(colour, nth(options.lwd, position) ?? usualWidth, dashOf(options, position, theme), theme);
    const present = points.filter((point) => point !== undefined);
    if (as === "n") return "";
    if (as === "p") return symbolsAt(present, position, options, theme);
    if (as === "h")
      return path(
        present.map(([x, y]) => upright(x, y, zero)),
        { ...stroke, class: "line" },
      );
    const shape = line<Point | undefined>(
      (point) => point![0],
      (point) => point![1],
    )
      .defined((point) => point !== undefined)
      .curve(as === "s" ? curveStepAfter : curveLinear)
      .digits(1);
    const curve = path([shape(points as Point[]) ?? ""], {
      ...stroke,
      class: "line",
      fill: "none",
      "stroke-linejoin": "bevel",
    });
    if (as === "b" || as === "o") return curve + symbolsAt(present, position, options, theme, as === "b");
    // A value between two missing ones would have no line to show it.
    const lone =
      present.length === 0 ? [] : (points.filter((point, i) => point && !points[i - 1] && !points[i + 1]) as Point[]);
    return curve + symbolsAt(lone, position, { ...options, pch: [present.length > 1 ? 20 : 16] }, theme);
  }
}

const SAMPLED_ROWS = 2_000;

/** Whether nearly all rows are one step apart, so that a longer distance means missing data. */
const isEven = perObject(({ times, open, spacing }: Timeline): boolean => {
  let [even, all] = [0, 0];
  for (let row = 1; row < times.length; row += Math.ceil(times.length / SAMPLED_ROWS) | 1, all++) {
    if (Math.abs(open.between(times[row - 1], times[row]) / spacing - 1) < 0.15) even++;
  }
  return even >= 0.6 * all;
});
