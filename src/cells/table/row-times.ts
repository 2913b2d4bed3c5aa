import { dayFrom } from "../../calendar/civil";
import { scaleOf } from "../../calendar/scales";
import { DATELESS, DAY, isDateless, MEAN_YEAR, timeOfDay, type WallTime } from "../../calendar/time";
import { UTC } from "../../calendar/zone";
import { isoText } from "../../text/iso";
import { NAMED_UTC } from "../../text/zone-names";
import { Complaints, setError } from "../column";
import type { Context } from "../context";
import { complainant, placeInZone, readTimeColumn, type TimeColumn } from "../times";
import { valueOf, type Range } from "../value";
import { numberIn } from "./cell-kinds";
import type { Numbering, TimeSource } from "./time-source";

export interface RowTimes extends TimeColumn {
  /** Whether a column of times of day went into them. */
  readonly isJoined: boolean;
}

/** The instant of each row, or its error. Each message starts after the cell's place, which the caller knows best. */
export function timesOfRows(rows: Range, source: TimeSource, context: Context): RowTimes {
  const complaints = new Complaints();
  const dates = readColumn(rows, source.column, source.numbering, context, context.options.format, complaints);
  const complain = complainant(dates, source.column, complaints);
  let { statedZones } = dates;
  const isJoined = source.clockColumn !== undefined && !dates.values.some((time) => timeOfDay(time) > 0);
  if (isJoined) {
    const clocks = readColumn(
      rows,
      source.clockColumn,
      "serial",
      context.with(["in_format", ""]),
      undefined,
      complaints,
    );
    statedZones ??= clocks.statedZones;
    dates.values.forEach((date, row) => {
      const clock = clocks.values[row];
      if (isDateless(clock)) dates.values[row] += clock - DATELESS;
      else if (!Number.isNaN(date)) complain(row, "bad", () => "the time of day beside it cannot be read. Correct it.");
    });
  }
  refuseMinority(dates.values, (row, message) => complain(row, "bad", () => message));
  const column = { ...dates, statedZones };
  placeInZone(column, context.options.zone ?? NAMED_UTC, context, (row, trouble, explain) =>
    setError(column, row, complaints.about(row, source.column, explain, trouble)),
  );
  return { ...column, isJoined };
}

function readColumn(
  rows: Range,
  column: number,
  numbering: Numbering,
  context: Context,
  format: string | undefined,
  complaints: Complaints,
): TimeColumn {
  const hasFormat = context.readerFor(format).format !== undefined;
  const isSpelledNumber = (cell: unknown): boolean => typeof cell === "string" && !hasFormat && SPELLED.test(cell);
  if (numbering === "serial" && !rows.some((row) => isSpelledNumber(row[column]))) {
    return readTimeColumn(rows, column, context, { format }, complaints);
  }
  const cells = rows.map((row) => {
    const cell = row[column];
    if (!isSpelledNumber(cell) && typeof valueOf(cell) !== "number") return [cell];
    return [numbering === "serial" ? numberIn(cell) : isoOf(numberIn(cell), numbering)];
  });
  return readTimeColumn(cells, 0, context, { format: numbering === "serial" ? format : "iso" }, complaints);
}

const SPELLED = /^\s*(\d+|(0|\d{4,})[.,]\d+)\s*$/;

function isoOf(number: number, numbering: Exclude<Numbering, "serial">): string {
  if (numbering === "yyyymm") return `${Math.floor(number / 100)}-${String(number % 100).padStart(2, "0")}`;
  if (numbering === "unix") return `${isoText(scaleOf("unix", undefined, UTC).toTime(number), "millisecond")}Z`;
  return isoText(timeOfYear(number));
}

/** R's monthly and quarterly times are twelfths of a year, whatever the months' lengths. */
function timeOfYear(year: number): WallTime {
  const months = Math.round(year * 12);
  if (Math.abs(year - months / 12) * MEAN_YEAR < DAY / 4) return dayFrom(0, months + 1, 1) * DAY;
  return scaleOf("year", undefined, UTC).toTime(year);
}

/** Times of day and dates cannot share an axis, so the rarer kind is taken for a slip. */
function refuseMinority(times: Float64Array, refuse: (row: number, message: string) => void): void {
  let balance = 0;
  let hasClocks = false;
  for (let row = 0; row < times.length; row++) {
    if (isDateless(times[row])) hasClocks = true;
    if (!Number.isNaN(times[row])) balance += isDateless(times[row]) ? 1 : -1;
  }
  if (!hasClocks) return;
  const message =
    balance > 0
      ? "it has a date, where the other rows have only a time of day. Correct it."
      : "it is a time of day, where the other rows have a date. Add its date.";
  times.forEach((time, row) => !Number.isNaN(time) && isDateless(time) !== balance > 0 && refuse(row, message));
}
