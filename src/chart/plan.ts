import { Refusal } from "../base/refusal";
import { counted } from "../base/wording";
import type { Options } from "../options/options";
import { countDuplicates } from "../series/facts";
import type { Series, ValueColumn } from "../series/series";
import { checkTimesAlike, withinMarketHours } from "./axis/checks";
import { timelineOf, type Timeline } from "./axis/timeline";
import { subjectOf, type Subject } from "./columns";
import { closesAloneMarks, priceMarks } from "./marks/hloc";
import { lineMark } from "./marks/lines";
import type { Mark } from "./marks/mark";
import { stackMark } from "./marks/stackbar";
import type { ChartSettings } from "./settings";
import { extentOf, spanning, type ValueScale } from "./value-axis";

export interface Panel {
  readonly marks: readonly Mark[];
  readonly scale: ValueScale;
  /** Its height, against a full panel's 1. */
  readonly weight: number;
  /** Written above it, in place of a legend. */
  readonly name?: string;
}

/** What to draw, whatever the size, the zoom and the theme. */
export interface Chart {
  readonly timeline: Timeline;
  readonly subject: Subject;
  readonly panels: readonly Panel[];
  readonly notices: readonly string[];
}

const FLAT_SHARE = 0.08;
const MOST_PANELS_UNASKED = 8;
const GROWTH_FOR_LOG = 20;

export function planChart(table: Series, settings: ChartSettings): Chart {
  const { options } = settings;
  const inHours = withinMarketHours(table, settings);
  const subject = subjectOf(inHours, options);
  checkTimesAlike(subject.times, settings);
  const timeline = timelineOf(subject.times, settings);
  const notices = [...subject.notices, ...rowsOutOfSight(timeline)];
  const outOfHours = table.times.length - inHours.times.length;
  if (outOfHours > 0) notices.push(`Left out ${counted(outOfHours, "row")} outside the hours of option mkt_oc.`);
  const scale = scaleOf(subject, options, notices);
  return { timeline, subject, panels: panelsOf(subject, timeline, scale), notices };
}

function panelsOf({ type, columns, prices }: Subject, timeline: Timeline, scale: ValueScale): Panel[] {
  const { options } = timeline.settings;
  if (type === "stackbar") return [{ marks: [stackMark(columns, timeline)], scale, weight: 1 }];
  if (prices) {
    const style = options.style ?? (prices.open && prices.close ? "c" : "l");
    if (style === "c" && !(prices.open && prices.close)) {
      throw new Refusal("Candles need opens and closes. Name them with options open and close, or use style=l.");
    }
    const { price, volume } = priceMarks(prices, style, timeline);
    // The first two colours are the candles'.
    const lines = columns.map((column, i) => lineMark(column, i + 2, options));
    const below: Panel[] = volume ? [{ marks: [volume], scale: "linear", weight: 0.3, name: prices.volume!.name }] : [];
    return [{ marks: [...closesAloneMarks(prices, options), price, ...lines], scale, weight: 1 }, ...below];
  }
  // Rows that often share their time are events, and a line through them would be a scribble.
  const isEvents = countDuplicates(timeline.times) > timeline.times.length / 10;
  const style: Options =
    isEvents && !options.line_type ? { ...options, line_type: ["p"], pch: options.pch ?? [20] } : options;
  const marks = columns.map((column, i) => lineMark(column, i, style));
  const isSplit = columns.length > 1 && (options.panels ?? (scale === "linear" && wouldLieFlat(columns)));
  return isSplit
    ? marks.map((mark, i) => ({ marks: [mark], scale, weight: 1, name: columns[i].name }))
    : [{ marks, scale, weight: 1 }];
}

function wouldLieFlat(columns: readonly ValueColumn[]): boolean {
  const extents = columns.map(({ values }) => extentOf(values));
  const [least, most] = spanning(extents);
  return (
    columns.length <= MOST_PANELS_UNASKED &&
    extents.some(([low, high]) => high > low && high - low < FLAT_SHARE * (most - least))
  );
}

function scaleOf({ type, columns, prices }: Subject, options: Options, notices: string[]): ValueScale {
  const all = [...columns, prices?.high, prices?.low, prices?.close].flatMap((column) =>
    column ? [column.values] : [],
  );
  if (options.y_scale) {
    const [least, most] = extentOf(...all);
    const isBeyond = least < options.y_scale[0] || most > options.y_scale[Math.floor(options.y_scale.length / 2) - 1];
    if (isBeyond) notices.push("Some values lie outside option y_scale, and are drawn at its ends.");
    return options.y_scale;
  }
  if (options.log === false || (!options.log && !prices)) return "linear";
  const [least, most] = extentOf(...all);
  if (!options.log) return least > 0 && most / least >= GROWTH_FOR_LOG ? "log" : "linear";
  if (type === "stackbar")
    throw new Refusal("Stacked bars start at zero, which a log scale lacks. Turn option log off, or draw lines.");
  if (most <= 0) throw new Refusal("A log scale needs values above zero, and there are none. Turn option log off.");
  const lost = all.reduce((count, values) => count + values.filter((value) => value <= 0).length, 0);
  if (lost > 0) notices.push(`Left out ${counted(lost, "value")} of zero or less, which a log scale cannot show.`);
  return "log";
}

function rowsOutOfSight({ times, settings: { limits, ownScale, options } }: Timeline): string[] {
  const [from, to] = ownScale ? [ownScale.times[0], ownScale.times.at(-1)!] : limits;
  if (Number.isNaN(from) && Number.isNaN(to)) return [];
  const clipped = times.reduce((count, time) => count + (time < from || time > to ? 1 : 0), 0);
  const key = options.x_scale ? "x_scale" : "xlim";
  if (clipped === times.length) throw new Refusal(`option ${key}: no row lies within it. Widen it, or leave it out.`);
  return clipped > 0 ? [`Clipped ${counted(clipped, "row")} outside option ${key}.`] : [];
}
