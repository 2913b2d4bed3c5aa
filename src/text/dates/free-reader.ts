import { memoize } from "../../base/memo";
import { Refusal } from "../../base/refusal";
import { dayFrom, dayFromIsoWeek, realDay, weekdayOf, yearOf } from "../../calendar/civil";
import { DAY, type Day } from "../../calendar/time";
import { fixedZone, type Zone } from "../../calendar/zone";
import { NAMED_UTC, offsetOf, type NamedZone } from "../zone-names";
import type { ClockLayout } from "./clock-rule";
import type { DateLayout } from "./date-rule";
import { layoutsOf, type Layout } from "./layout";
import {
  clockTime,
  fullYear,
  NO_DATE,
  NO_SUCH_DATE,
  NO_SUCH_TIME,
  WRONG_WEEKDAY,
  type Reading,
  type ReadingRules,
  type TextReader,
} from "./reading";
import { shapeOf, withPlainDigits, type Token } from "./tokens";

const ZERO = 48;
const UNLIKELY_YEAR = new Refusal("it looks more like a code than a date. If it is a date, give its format.");
const NO_SUCH_OFFSET = new Refusal("no place has that offset from UTC. Correct it.");

/**
 * Reads text with no format. The rules run once for each shape of text, and say where its numbers lie;
 * every other cell of that shape costs one comparison and its digits.
 */
export function freeReader(rules: ReadingRules): TextReader {
  const analyse = memoize(2_000, (shape: string) => ({ shape, layouts: layoutsOf(shape, rules) }));
  const latestByLength: ReturnType<typeof analyse>[] = [];

  return function read(text, into): Refusal | undefined {
    let known = latestByLength[text.length];
    if (known === undefined || !hasShape(text, known.shape))
      known = latestByLength[text.length] = analyse(shapeOf(text));
    const { layouts } = known;
    if (layouts instanceof Refusal) {
      const plain = withPlainDigits(text);
      return plain === text ? layouts : read(plain, into);
    }
    const refusal = apply(layouts[0], text, rules.century, into);
    if (refusal === undefined) return undefined;
    return layouts.slice(1).some((layout) => !apply(layout, text, rules.century, into)) ? undefined : refusal;
  };
}

function hasShape(text: string, shape: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if ((code > ZERO && code <= ZERO + 9 ? ZERO : code) !== shape.charCodeAt(i)) return false;
  }
  return true;
}

function numberAt(text: string, token: Token | undefined, absent = 0): number {
  if (token === undefined) return absent;
  let value = 0;
  for (let i = token.start, end = i + token.length; i < end; i++) value = value * 10 + text.charCodeAt(i) - ZERO;
  return value;
}

function apply(
  { form, date, clock, epoch }: Layout,
  text: string,
  century: number,
  into: Reading,
): Refusal | undefined {
  into.form = form;
  into.zone = undefined;
  if (epoch) {
    into.time = Number(text.slice(epoch.start, epoch.start + epoch.length));
    into.zone = NAMED_UTC;
    return undefined;
  }
  const time = clock ? timeIn(text, clock) : 0;
  if (Number.isNaN(time)) return NO_SUCH_TIME;
  if (clock?.offset) {
    const offset = offsetOf(
      clock.offset.sign,
      numberAt(text, clock.offset.hours),
      numberAt(text, clock.offset.minutes),
    );
    if (Number.isNaN(offset)) return NO_SUCH_OFFSET;
    into.zone = offsetZone(fixedZone(offset));
  } else if (clock?.zone) into.zone = clock.zone as NamedZone;
  if (!date) {
    into.time = NO_DATE * DAY + time;
    return undefined;
  }

  const written = numberAt(text, date.year);
  const year = date.year.length === 2 ? fullYear(written, century) : written;
  if (date.isLookalike && (year < 1500 || year > 2499)) return UNLIKELY_YEAR;
  let day = dayIn(text, date, year);
  let monthFirst =
    date.doubt === "order" ? realDay(year, numberAt(text, date.day), numberAt(text, date.month as Token)) : NaN;
  if (Number.isNaN(day) && Number.isNaN(monthFirst)) return NO_SUCH_DATE;
  if (date.weekdays) {
    if (!date.weekdays.includes(weekdayOf(day))) day = NaN;
    if (!date.weekdays.includes(weekdayOf(monthFirst))) monthFirst = NaN;
    if (Number.isNaN(day) && Number.isNaN(monthFirst)) return WRONG_WEEKDAY;
  }
  into.time = day * DAY + time;
  into.monthFirst = monthFirst * DAY + time;
  return undefined;
}

const offsetZone = memoize(256, (zone: Zone): NamedZone => ({ zone, label: zone.name }));

function timeIn(text: string, { hour, minute, second, fraction, half }: ClockLayout): number {
  const millis = fraction
    ? Math.round(Number(`0.${text.slice(fraction.start, fraction.start + fraction.length)}e3`))
    : 0;
  return clockTime(numberAt(text, hour), numberAt(text, minute), numberAt(text, second), millis, half);
}

function dayIn(text: string, { month, day, dayOfYear, isoWeek, period }: DateLayout, year: number): Day {
  if (month !== undefined) {
    return realDay(year, typeof month === "number" ? month : numberAt(text, month), numberAt(text, day, 1));
  }
  if (isoWeek) return dayFromIsoWeek(year, numberAt(text, isoWeek.week), numberAt(text, isoWeek.weekday, 1));
  if (period) {
    const monthsIn = (numberAt(text, period.number) - 1) * period.months;
    return monthsIn >= 0 && monthsIn < 12 ? dayFrom(year, 1 + period.firstMonth + monthsIn, 1) : NaN;
  }
  const ordinal = dayFrom(year, 1, numberAt(text, dayOfYear));
  return yearOf(ordinal) === year ? ordinal : NaN;
}
