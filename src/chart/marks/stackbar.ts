import type { Options } from "../../options/options";
import type { ValueColumn } from "../../series/series";
import type { Timeline } from "../axis/timeline";
import { box, element, level, path } from "../svg";
import { colourOf, nth, type Theme } from "../theme";
import { extentOf } from "../value-axis";
import { barsOf, barWidthOf, middlesOf } from "./bars";
import { SWATCH, type Mark } from "./mark";
import { strokeOf } from "./pen";

const PIXELS_PER_INCH = 96;
const LEAST_PITCH = 4;

/** Each column is a layer. Positive parts stack up from zero, and negative ones down. */
export function stackMark(columns: readonly ValueColumn[], timeline: Timeline): Mark {
  const { options } = timeline.settings;
  const parts = options.cum ? partsOfTotals(columns) : columns.map(({ values }) => values);
  // A mean keeps the scale, suits levels as well as flows, and does not shrink in a period that is cut short.
  const barsIn = barsOf(
    timeline,
    parts.map((values) => [values, "mean"]),
    LEAST_PITCH,
  );
  return {
    entries: columns.map(({ name, values }, key) => ({
      key,
      name,
      values,
      swatch: (theme) => layer([box(2, SWATCH.width - 2, 0.5, SWATCH.height - 0.5)], key, options, theme),
    })),
    isWide: true,
    prepare(view) {
      const bars = barsIn(view);
      const [tops, bottoms] = [new Float64Array(bars.firsts.length), new Float64Array(bars.firsts.length)];
      const layers = bars.columns.map((values, key) =>
        [...values].flatMap((value, bar) => {
          if (!value || view.hidden.has(key)) return [];
          const pile = value > 0 ? tops : bottoms;
          return [{ bar, from: pile[bar], to: (pile[bar] += value) }];
        }),
      );
      return {
        extent: extentOf(tops, bottoms),
        caption: bars.period && `${bars.period} means`,
        draw(canvas) {
          const { y, theme } = canvas;
          const middles = middlesOf(bars, canvas);
          const half = barWidthOf(bars, options, canvas, view) / 2;
          const drawn = layers.map((pieces, key) => {
            const boxes = pieces.map(({ bar, from, to }) =>
              box(middles[bar] - half, middles[bar] + half, y(from), y(to)),
            );
            return layer(boxes, key, options, theme);
          });
          return drawn.join("") + path([level(y(0), 0, canvas.width)], { stroke: theme.axis });
        },
      };
    },
  };
}

/** A missing total leaves its layer out, and the next reaches down to the last one known. */
function partsOfTotals(columns: readonly ValueColumn[]): Float64Array[] {
  const below = new Float64Array(columns[0].values.length);
  return columns.map(({ values }) =>
    values.map((total, row) => {
      const part = total - below[row];
      if (!Number.isNaN(total)) below[row] = total;
      return part;
    }),
  );
}

function layer(boxes: readonly string[], position: number, options: Options, theme: Theme): string {
  const fill = nth(options.fill_col ?? options.col, position) ?? position + 1;
  // Past the end of the palette, hatching tells the layers apart.
  const round = (options.fill_col ?? options.col) ? 0 : Math.floor(position / theme.palette.length);
  const density = options.given.has("density") || round === 0 ? nth(options.density, position)! : 20;
  const angle = options.given.has("angle") ? nth(options.angle, position)! : 45 * Math.max(1, round);
  const isOutlined = density >= 0 || options.line_col || options.lwd || options.lty;
  const outline = strokeOf(
    nth(options.line_col, position) ?? fill,
    nth(options.lwd, position) ?? 1,
    nth(options.lty, position) ?? "solid",
    theme,
  );
  const attributes = { ...(isOutlined ? outline : {}), class: "layer" };
  const colour = colourOf(fill, theme);
  if (density <= 0) return path(boxes, { ...attributes, fill: density === 0 ? "none" : colour });
  // Charts in one page share their ids, so an id says all that there is to its pattern.
  const id = `hatch-${colour.replace("#", "")}-${density}-${angle}`;
  const size = PIXELS_PER_INCH / density;
  const pattern = element(
    "pattern",
    { id, width: size, height: size, patternUnits: "userSpaceOnUse", patternTransform: `rotate(${-angle})` },
    path([level(size / 2, -1, size + 1)], { stroke: colour }),
  );
  return element("defs", {}, pattern) + path(boxes, { ...attributes, fill: `url(#${id})` });
}
