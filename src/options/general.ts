import { Refusal } from "../base/refusal";
import type { DailyHours } from "../calendar/difference";
import { EVERY_DAY, type WeekMask } from "../calendar/open-days";
import { ROLLS } from "../calendar/step";
import { HOUR, MINUTE } from "../calendar/time";
import { clockTime, ORDERS } from "../text/dates/reading";
import { chooseLocale } from "../text/names";
import { DEFAULT_SPAN_FORMAT } from "../text/spans";
import { choosePeriod, chooseStep } from "../text/steps";
import { chooseMonth, chooseWeekday, plainNumber, wordOf } from "../text/words";
import { chooseZone } from "../text/zone-names";
import {
  asWritten,
  choice,
  flag,
  integerIn,
  listOf,
  numberIn,
  option,
  optional,
  optionalChoice,
  optionalFlag,
  text,
  type Written,
} from "./option";

/** The options that any function may heed, in the order that TIMEOPTIONS spills them. */
export const GENERAL_OPTIONS = {
  week_start: option(chooseWeekday, "Sunday", "First day of the week."),
  year_start: option(chooseMonth, "January", "First month of the fiscal year; moves quarters and years."),
  weekend: option(readWeekend, "Sat Sun", "Day names, none, or a WORKDAY.INTL mask such as 0000110."),
  calendar: optional(text, "Holiday calendar, such as NYSE or DE-BY, where no calendar argument is given."),
  zone: optional(chooseZone, "The zone that the times are in. Steps below a day are then elapsed time."),
  dst: choice(
    ["compatible", "earlier", "later", "error", "infer"],
    "Which moment a skipped or repeated time stands for; infer goes by the order of the column.",
  ),
  snap: optional(choosePeriod, "Rounds times to this step first, such as 1 second, for columns that drifted."),
  order: optionalChoice(ORDERS, "Order of day, month and year, for text that fits more than one."),
  century: option(integerIn(1, 9900), 1930, "First year of the hundred that two-digit years fall in."),
  locale: option((tag) => chooseLocale(String(tag)), "en", "Language of month and day names."),
  month_names: optional(listOf(text, 12, 12), "Twelve month names."),
  month_abb: optional(listOf(text, 12, 12), "Twelve short month names."),
  day_names: optional(listOf(text, 7, 7), "Seven day names, from Sunday."),
  day_abb: optional(listOf(text, 7, 7), "Seven short day names, from Sunday."),
  am_pm: optional(listOf(text, 2, 2), "The words for before and after noon."),
  in_format: optional(text, "Format of text dates. Without it the format is inferred."),
  out_format: option(text, "%02m/%02d/%04Y %02H:%02M:%02S.%03N", "TIMEFORMAT's default format."),
  out_format_notime: option(text, "%02m/%02d/%04Y", "TIMEFORMAT's default when every time is midnight."),
  span_in_format: optional(text, "TIMESPAN's default format. Without it the format is inferred."),
  span_out_format: option(text, DEFAULT_SPAN_FORMAT, "SPANFORMAT's default format."),
  ts_eps: option(numberIn(0, 0.5), 1e-5, "How near a frequency or a period must be to a whole number."),
  sequence_tol: option(numberIn(0, 0.5), 1e-6, "The share of a step by which evenly spaced times may stray."),
  date_system: choice(["detected", "1900", "1904"], "The workbook's date system."),
  dates: choice(["formatted", "serial", "text"], "Whether times come out formatted, as plain serials or as ISO text."),
  missing: option(readMissing, "", "What a series shows where it has no value: nothing, #N/A or a number."),
};

export const CALENDAR_OPTIONS = {
  origin: optional(asWritten, "A time for a grid to count from. A time of day restarts the count daily."),
  month_end: flag(false, "Keeps a month end on month ends when months are added."),
  roll: optionalChoice(ROLLS, "Moves a result of TIMEADD that is not a business day."),
  hours: option(readHours, "09:00-17:00", "Opening hours, for bizhours and for SERIESGAPS."),
  fiscal_label: choice(["end", "start"], "Whether a fiscal year is named for the year it ends or starts in."),
};

export const TEXT_OPTIONS = {
  na: option(listOf(wordOf), "NA, N/A, null", "Texts that mean blank."),
  dross: flag(false, "Finds a date inside other text."),
  ymd8: flag(true, "Reads eight digits as yyyymmdd."),
  on_error: choice(
    ["cell", "blank", "stop"],
    "What a time that cannot be read gives: an error, a blank (in a series, no row), or a failed call.",
  ),
  swapped: optionalFlag("Repairs or keeps serials whose day and month Excel probably swapped on import."),
  dialect: choice(["splus", "posix"], "Whether TIMEFORMAT reads % codes as S-PLUS or as strftime does."),
};

const SEPARATORS: Record<string, string> = { comma: ",", semicolon: ";", tab: "\t", "\\t": "\t", bar: "|", space: " " };

export const SERIES_OPTIONS = {
  pos: optional(asWritten, "The time column, by name or number. Without it the column is found."),
  format: optional(text, "Format of a series' text times: dmy, mdy, ymd, % codes or Excel's codes."),
  header: optionalFlag("Whether the table has a header row. Without it the header is found."),
  sep: optional(readSeparator, "What separates a file's fields: comma, semicolon, tab, bar, space or one character."),
  decimal: optional(readDecimalMark, "The decimal mark of numbers in text: point or comma."),
  encoding: optional(text, "A file's encoding, such as windows-1250. Without it the encoding is detected."),
  fin_center: optional(chooseZone, "The zone that TIMESERIES converts its times to, from zone."),
  deltat: optional(numberIn(1e-12), "SERIESREGULAR's time between values, in place of frequency."),
  time: choice(["auto", "number"], "Whether SERIESREGULAR gives dates where it can, or always R's numbers."),
  label: optionalChoice(["start", "end"], "Which end of its period labels a row of SERIESAPPLY."),
  empty: choice(["keep", "drop"], "What SERIESAPPLY does with periods that have no rows."),
  tolerance: optional(chooseStep, "How far SERIESALIGN, SERIESMERGE and SERIESLAG look for a value, as a step."),
};

function readWeekend(written: Written): WeekMask {
  // Excel drops the leading zeros of a mask that is typed into a cell.
  const isMask = typeof written === "number" ? written > 17 : /^[01]{7}$/.test(wordOf(written));
  const word = isMask ? wordOf(written).padStart(7, "0") : wordOf(written);
  if (word === "none") return 0;
  if (/\d/.test(word) && !/^[01]{7}$/.test(word)) {
    throw new Refusal("it is not a weekend. Use day names such as Fri Sat, or a mask as text, such as 0000110.");
  }
  const weekdays = isMask
    ? [...word].flatMap((digit, fromMonday) => (digit === "1" ? [(fromMonday + 1) % 7] : []))
    : word.split(/(?:[\s,+&/]|\band\b)+/).map((name) => chooseWeekday(name));
  const mask = weekdays.reduce((days, weekday) => days | (1 << weekday), 0);
  if (mask === EVERY_DAY) throw new Refusal("it leaves no day open. Take at least one day out of the weekend.");
  return mask;
}

export function readHours(written: Written): DailyHours {
  const [open, close, extra] = wordOf(written)
    .split(/[-–,]|\bto\b/)
    .map((end) => {
      const [, hour, minute = "0", half] = /^(\d\d?)(?::(\d\d))? ?(?:([ap])m)?$/.exec(end.trim()) ?? [];
      return clockTime(Number(hour), Number(minute), 0, 0, half ? "ap".indexOf(half) : undefined);
    });
  // 9-5 could be an office or a twenty-hour shift.
  const isUnclear = close < open && open <= 12 * HOUR && !/^\d\d:.*\d\d:|m/.test(wordOf(written));
  if (extra === undefined && (open + close) % MINUTE === 0 && !isUnclear) return { open: open % (24 * HOUR), close };
  throw new Refusal("it is not a pair of opening and closing times. Use the 24-hour clock, as in 09:30-16:00.");
}

function readMissing(written: Written): number | "" | "#N/A" {
  if (["", '""'].includes(wordOf(written))) return "";
  if (["#n/a", "na()"].includes(wordOf(written))) return "#N/A";
  if (Number.isFinite(plainNumber(written))) return plainNumber(written);
  throw new Refusal("a series could not read it back as missing. Use #N/A, a number, or nothing.");
}

function readSeparator(written: Written): string {
  const separator = Object.hasOwn(SEPARATORS, wordOf(written)) ? SEPARATORS[wordOf(written)] : String(written);
  if (/^[^"\r\n\p{L}\d]$/u.test(separator)) return separator;
  throw new Refusal("it is not a separator. Use comma, semicolon, tab, bar, space or one punctuation mark.");
}

function readDecimalMark(written: Written): "." | "," {
  if ([".", "point", "dot", "period"].includes(wordOf(written))) return ".";
  if ([",", "comma"].includes(wordOf(written))) return ",";
  throw new Refusal("it is not a decimal mark. Use point or comma.");
}
