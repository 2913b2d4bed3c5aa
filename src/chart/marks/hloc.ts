import type { Options } from "../../options/options";
import { PRICE_STATISTICS, type PriceColumns, type PriceRole } from "../../series/prices";
import { missingValues } from "../../series/series";
import type { Timeline } from "../axis/timeline";
import { box, crisp, level, path, upright } from "../svg";
import { colourOf, nth } from "../theme";
import { extentOf } from "../value-axis";
import { barsOf, barWidthOf, middlesOf, type Bars } from "./bars";
import { lineMark } from "./lines";
import type { Canvas, Entry, Mark } from "./mark";
import { strokeOf } from "./pen";

const ROLES: readonly PriceRole[] = ["open", "high", "low", "close", "volume"];
/** Keeps the keys of price columns clear of those of the lines drawn over them. */
const FIRST_KEY = 1_000;
const LEAST_PITCH = 4;

/** Price bars, and their volume if there is any. The two roll up together. */
export function priceMarks(prices: PriceColumns, style: "c" | "l", timeline: Timeline): { price: Mark; volume?: Mark } {
  const { options } = timeline.settings;
  const barsIn = barsOf(
    timeline,
    ROLES.map((role) => [prices[role]?.values ?? missingValues(timeline.times.length), PRICE_STATISTICS[role]]),
    prices.open || prices.close ? LEAST_PITCH : LEAST_PITCH / 2,
  );
  const entriesOf = (roles: readonly PriceRole[]): Entry[] =>
    roles.flatMap((role) => (prices[role] ? [{ ...prices[role], key: FIRST_KEY + ROLES.indexOf(role) }] : []));

  const price: Mark = {
    entries: entriesOf(ROLES.slice(0, 4)),
    isWide: true,
    prepare(view) {
      const bars = barsIn(view);
      const columns = bars.columns
        .slice(0, 4)
        .map((values) => (view.isLog ? values.map((value) => (value > 0 ? value : NaN)) : values));
      return {
        extent: extentOf(...columns),
        caption: bars.period && `${bars.period} ${style === "c" ? "candles" : "bars"}`,
        draw: (canvas) =>
          drawPrices({ ...bars, columns }, style, barWidthOf(bars, options, canvas, view), options, canvas),
      };
    },
  };
  const volume: Mark = {
    entries: entriesOf(["volume"]),
    isWide: true,
    prepare(view) {
      const bars = barsIn(view);
      const volumes = bars.columns[4];
      return {
        extent: extentOf(volumes, [0]),
        draw(canvas) {
          const half = halfWidth(barWidthOf(bars, options, canvas, view)) + 0.5;
          const middles = middlesOf(bars, canvas);
          const boxes = [...volumes].map((value, bar) => {
            const x = crisp(middles[bar]);
            return Number.isNaN(value) ? "" : box(x - half, x + half, canvas.y(value), canvas.y(0));
          });
          return path(boxes, { class: "volume", fill: canvas.theme.axis });
        },
      };
    },
  };
  return { price, volume: prices.volume && volume };
}

/** Old records often have closes alone, and those make a line. */
export function closesAloneMarks({ high, low, close }: PriceColumns, options: Options): Mark[] {
  const values = close?.values.map((value, row) => (Number.isNaN(high!.values[row] + low!.values[row]) ? value : NaN));
  if (!values?.some((value) => !Number.isNaN(value))) return [];
  const mark = lineMark({ name: close!.name, values }, 0, { ...options, line_type: ["l"] });
  return [{ ...mark, entries: [] }];
}

/** Whole pixels on each side of the wick keep every candle sharp and alike. */
function halfWidth(width: number): number {
  return Math.max(1, Math.floor(width / 2));
}

function drawPrices(bars: Bars, style: "c" | "l", width: number, options: Options, canvas: Canvas): string {
  const { y, theme } = canvas;
  const middles = middlesOf(bars, canvas);
  const [opens, highs, lows, closes] = bars.columns.map((values) => values.map(y));
  const half = halfWidth(width);
  const shapes: Record<"rising" | "falling", string[]> = { rising: [], falling: [] };
  opens.forEach((open, bar) => {
    if (Number.isNaN(highs[bar] + lows[bar])) return;
    const [middle, close] = [crisp(middles[bar]), closes[bar]];
    const own = bars.columns[3][bar] < bars.columns[0][bar] ? shapes.falling : shapes.rising;
    if (style === "c" && !Number.isNaN(open + close)) {
      const [top, bottom] = [crisp(Math.min(open, close)), crisp(Math.max(open, close))];
      own.push(upright(middle, Math.min(highs[bar], top), top), box(middle - half, middle + half, top, bottom));
      own.push(upright(middle, bottom, Math.max(lows[bar], bottom)));
      return;
    }
    own.push(upright(middle, Math.min(highs[bar], lows[bar] - 1), lows[bar]));
    if (!Number.isNaN(open)) own.push(level(crisp(open), middle - half - 0.5, middle));
    if (!Number.isNaN(close)) own.push(level(crisp(close), middle, middle + half + 0.5));
  });

  const [rising, falling] = [0, 1].map((side) => nth(options.col, side) ?? side + 1);
  const usualWidth = style === "l" && opens.every(Number.isNaN) ? Math.min(3, half) : 1;
  const stroke = (colour: typeof rising): ReturnType<typeof strokeOf> =>
    strokeOf(colour, options.lwd?.[0] ?? usualWidth, options.lty?.[0] ?? "solid", theme);
  return (
    path(shapes.rising, { ...stroke(rising), class: "rising", fill: theme.background }) +
    path(shapes.falling, { ...stroke(falling), class: "falling", fill: colourOf(falling, theme) })
  );
}
