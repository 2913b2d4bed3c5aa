import { halvesOf, type ChartSettings } from "../chart/settings";
import { plainNumber } from "../text/words";
import { endAfter, timesInOption } from "./arguments";
import { conventionsWith } from "./calendars";
import type { Context } from "./context";

/** A chart gives the repeated hour its own room, which takes the order of the rows. */
export function chartContext(context: Context): Context {
  return context.options.zone && !context.options.given.has("dst") ? context.with(["dst", "infer"]) : context;
}

export function chartSettingsOf(given: Context): ChartSettings {
  const { options, names, fiscalYear } = given;
  const context = options.dst === "infer" ? given.with(["dst", ""]) : given;
  const [from, to] = options.xlim ? timesInOption("xlim", options.xlim, context) : [NaN, NaN];
  const knots = options.x_scale ?? [];
  const scaleTimes = timesInOption("x_scale", knots.slice(0, knots.length / 2), context);
  const [times, positions] = halvesOf(
    [...scaleTimes, ...knots.slice(knots.length / 2).map(plainNumber)],
    "x_scale",
    "times",
  );
  return {
    options,
    names,
    fiscalYear,
    conventions: conventionsWith(null, context),
    limits: [from, Number.isNaN(to) ? to : endAfter(to, options.xlim![1], context) - 1],
    at: options.at && timesInOption("at", options.at, context).filter((time) => !Number.isNaN(time)),
    ownScale: options.x_scale && { times, positions },
  };
}
