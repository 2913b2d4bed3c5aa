import { checkLength } from "../base/limits";
import { quote, Refusal } from "../base/refusal";
import { DAY, HOUR, MINUTE, SECOND, WEEK } from "../calendar/time";
import { CLOCK_UNITS, type CountedUnit } from "../calendar/units";
import { matchFormat } from "./formats/match";
import { checkCodes, parseFormat } from "./formats/syntax";
import { splusFit, written } from "./formats/writer";
import { findCountedUnit, isoFields } from "./steps";
import { wordOf } from "./words";

// A span is a length of time in milliseconds. It knows no calendar, so its year is 365 days and it has no months.
const YEAR = 365 * DAY;
const LENGTHS: Partial<Record<CountedUnit, number>> = { ...CLOCK_UNITS, days: DAY, weeks: WEEK, years: YEAR };

/** What each code counts, and the larger length that it is the remainder of. */
const CODES: Record<string, [unit: number, within: number]> = {
  y: [YEAR, Infinity],
  W: [WEEK, Infinity],
  d: [DAY, Infinity],
  D: [DAY, YEAR],
  E: [DAY, WEEK],
  H: [HOUR, DAY],
  M: [MINUTE, HOUR],
  S: [SECOND, MINUTE],
  s: [SECOND, DAY],
  N: [1, SECOND],
};

export const DEFAULT_SPAN_FORMAT = "%dd %Hh %Mm %Ss %NMS";
const NOT_A_SPAN = new Refusal("it is not a length of time. Use text such as 2d 4h, 90 minutes, 36:15:00 or PT90M.");
const PART =
  /([+-]?)(?:(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?|(\d+(?:\.\d+)?|\.\d+) ?([a-z]+)\.?)(?:,? and |, ?| |$|(?=\d))/y;

/** A leading minus covers the whole span, unless later parts carry signs of their own. */
export function readSpan(given: string): number {
  checkLength(given);
  const text = wordOf(given).replace(/\s+/g, " ").replaceAll("−", "-");
  const iso = isoFields(text);
  if (iso) return Math.round(iso.reduce((total, { unit, count }) => total + count * lengthOf(unit), 0));

  const parts: { sign: string; length: number }[] = [];
  PART.lastIndex = 0;
  do {
    const match = PART.exec(text);
    if (!match) throw NOT_A_SPAN;
    const [, sign, hours, minutes, seconds = "0", count, word] = match;
    const clock = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds.replace(",", ".")) * SECOND;
    parts.push({
      sign,
      length: word ? Number(count) * lengthOf(word === "m" ? "minutes" : findCountedUnit(word)) : clock,
    });
    // Python writes an hour ago as "-1 day, 23:00:00".
    if (!word && parts.length > 1) parts[parts.length - 1].sign ||= text.includes(",") ? "+" : "";
  } while (PART.lastIndex < text.length);
  const sharedSign = parts.slice(1).some(({ sign }) => sign) ? "+" : parts[0].sign;
  return Math.round(
    parts.reduce((total, { sign, length }) => total + ((sign || sharedSign) === "-" ? -length : length), 0),
  );
}

function lengthOf(unit: CountedUnit | undefined): number {
  if (unit === undefined) throw NOT_A_SPAN;
  const length = LENGTHS[unit];
  if (length === undefined) throw new Refusal(`${unit} have no fixed length. Give days, or use TIMEADD on a date.`);
  return length;
}

export function spanReader(format: string): (text: string) => number {
  const items = parseFormat(format, "input");
  checkCodes(items, Object.keys(CODES));
  const mismatch = new Refusal(`it does not fit the format ${quote(format)}. Correct one or the other.`);
  // After a point, %N is the decimals of a second.
  const hasDecimals = /[.,]%\d*N/.test(format.replaceAll(/[[\]]/g, "")) && !/\[,\]/.test(format);
  return (given) => {
    checkLength(given);
    const [, sign, text] = /^\s*([+−-]?)(.*)$/s.exec(given)!;
    const values = matchFormat<{ total?: number }>(items, text, {}, ({ code, width }, rest, sum) => {
      const digits = /^\d+/.exec(rest.slice(0, width))?.[0];
      if (digits === undefined) return -1;
      const length = code === "N" && hasDecimals ? Number(`0.${digits}e3`) : Number(digits) * CODES[code][0];
      sum.total = (sum.total ?? 0) + length;
      return digits.length;
    });
    if (values?.total === undefined) throw mismatch;
    return Math.round(sign === "" || sign === "+" ? values.total : 0 - values.total);
  };
}

export function spanWriter(format: string): (span: number) => string {
  const items = parseFormat(format, "output");
  checkCodes(items, Object.keys(CODES));
  if (items.every((item) => typeof item === "string")) {
    throw new Refusal(`it has no codes. Use a format such as ${DEFAULT_SPAN_FORMAT}.`);
  }
  return (span) =>
    (span < 0 ? "-" : "") +
    written(items, (field) => {
      const [unit, within] = CODES[field.code];
      return splusFit(Math.floor((Math.abs(span) % within) / unit), field);
    });
}
