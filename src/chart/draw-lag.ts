import { Refusal } from "../base/refusal";
import { counted } from "../base/wording";
import { drawValueAxis, marginFor, PIXELS_PER_VALUE_TICK } from "./draw-values";
import { drawDocument, drawHeading, MARGIN } from "./heading";
import { lineMark } from "./marks/lines";
import { symbolsAt, type Point } from "./marks/pen";
import type { Picture, PictureRequest } from "./picture";
import type { Chart } from "./plan";
import { crisp, element, path, pixels, textElement, upright } from "./svg";
import { textWidth } from "./text-width";
import { LIGHT } from "./theme";
import { extentOf, valueAxis } from "./value-axis";

const FOOT = 38;
const RIGHT = 20;
/** Points closer than this are drawn once, which bounds the picture's size. */
const CELL = 3;

/** Each value against the one some rows before it. */
export function drawLagPlot({ subject, panels, timeline }: Chart, request: PictureRequest): Picture {
  const { width, theme = LIGHT, hidden } = request;
  const options = { ...timeline.settings.options, line_type: ["p" as const] };
  const { lag } = options;
  if (lag >= subject.times.length)
    throw new Refusal(
      `option lag ${lag}: the series has only ${counted(subject.times.length, "row")}. Use a shorter lag.`,
    );
  const { scale } = panels[0];
  const floor = scale === "log" ? 0 : -Infinity;
  const shown = subject.columns.map((column, key) => ({ ...column, key })).filter(({ key }) => !hidden?.has(key));
  const legend = shown.flatMap((column) => lineMark(column, column.key, options).entries);
  const heading = drawHeading(
    { title: options.title, captions: [], legend: options.legend && request.hasLegend !== false ? legend : [] },
    width,
    theme,
  );
  const height = options.height ?? request.height ?? Math.round(Math.min(width, 520) + heading.height - 20);
  const [top, tall] = [heading.height + MARGIN, Math.max(40, height - heading.height - MARGIN - FOOT)];
  const extent = extentOf(...shown.map(({ values }) => values.filter((value) => value > floor)));
  const yAxis = valueAxis(extent, scale, tall / PIXELS_PER_VALUE_TICK);
  const left = marginFor([yAxis]);
  const wide = width - left - RIGHT;
  const xAxis = valueAxis(extent, scale, wide / (2 * left + 10));
  const x = (value: number): number => xAxis.shareOf(value) * wide;

  const marks = shown.map(({ values, key }) => {
    const points = new Map<number, Point>();
    for (let row = lag; row < values.length; row++) {
      if (!(values[row] > floor && values[row - lag] > floor)) continue;
      const point: Point = [x(values[row - lag]), (1 - yAxis.shareOf(values[row])) * tall];
      points.set(Math.round(point[0] / CELL) * 10_000 + Math.round(point[1] / CELL), point);
    }
    return symbolsAt(
      [...points.values()],
      key,
      { ...options, pch: options.pch ?? [points.size > 300 ? 20 : 16] },
      theme,
    );
  });
  const ticks = xAxis.ticks.filter(({ value, text }) => x(value) + textWidth(text) / 2 < wide + RIGHT);
  const words = { "text-anchor": "middle", fill: theme.quietText };
  const plot = element(
    "g",
    { transform: `translate(${left} ${top})` },
    drawValueAxis(yAxis, wide, tall, theme),
    path(
      ticks.map(({ value }) => upright(crisp(x(value)), 0, tall)),
      { stroke: theme.grid },
    ),
    path([`M0,${tall}L${wide},0`], { stroke: theme.strongGrid }),
    ...marks,
    ...ticks.map(({ value, text }) => textElement(text, { ...words, x: pixels(x(value)), y: tall + 15 })),
    textElement(`Value ${counted(lag, "row")} earlier`, { ...words, fill: theme.text, x: wide / 2, y: tall + 31 }),
  );
  const description = `Lag plot of ${subject.columns.map(({ name }) => name).join(", ")}`;
  return { svg: drawDocument(width, height, description, theme, heading.markup + plot), description, width, height };
}
