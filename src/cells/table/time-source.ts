import { quote, Refusal } from "../../base/refusal";
import { sampled } from "../../base/wording";
import type { Written } from "../../options/option";
import { plainNumber, wordOf } from "../../text/words";
import type { Context } from "../context";
import { valueOf } from "../value";
import { isTimeWord, isYearWord, kindOf, numberIn, textIn, type CellKind, type Table } from "./cell-kinds";

/** What the plain numbers of a time column are. */
export type Numbering = "serial" | "year" | "yyyymm" | "unix";

export interface TimeSource {
  readonly column: number;
  readonly numbering: Numbering;
  /** The column of times of day that go with the dates. */
  readonly clockColumn?: number;
  /** How sure the find is, from 1 up. */
  readonly certainty: number;
  /** How many of the sampled cells are plainly times. */
  readonly timeCount: number;
}

/** What a sample of one column holds. */
interface Profile {
  readonly column: number;
  readonly counts: Record<CellKind, number>;
  readonly numbers: readonly number[];
  /** The texts above its first number or time. */
  readonly headings: readonly string[];
}

const HEAD_ROWS = 100;
const SPREAD_ROWS = 100;
const MOST_COLUMNS = 500;

/** In a formula's series the first column holds the times, unless it plainly does not. */
export function findTimeSource(table: Table, context: Context, prefersFirst: boolean): TimeSource | undefined {
  const rows = sampleRows(table);
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...rows.map((row) => table.rows[row].length)));
  const profiles = Array.from({ length: width }, (_, column) => profileOf(table, rows, column, context));
  const sources = profiles.map((profile) => sourceOf(profile, prefersFirst && profile.column === 0));
  const { pos } = context.options;
  const chosen =
    pos !== undefined
      ? { ...sources[columnCalled(pos, profiles)], certainty: 9 }
      : sources.reduce((best, each) => (each.certainty > best.certainty ? each : best), sources[0]);
  if (!chosen || chosen.certainty === 0) return undefined;
  const isDateOnly = !isClock(profiles[chosen.column]) && chosen.numbering === "serial";
  const neighbours = [profiles[chosen.column + 1], profiles[chosen.column - 1]];
  const clock = [...neighbours, ...profiles.filter(({ headings }) => headings.some(isClockWord))].find(
    (profile) => profile && profile.column !== chosen.column && holdsTimesOfDay(profile),
  );
  return { ...chosen, clockColumn: isDateOnly ? clock?.column : undefined };
}

function sampleRows({ rows }: Table): number[] {
  const sample: number[] = [];
  const isFilled = (row: number): boolean => rows[row].some((cell) => valueOf(cell) !== null);
  let row = 0;
  for (; row < rows.length && sample.length < HEAD_ROWS; row++) if (isFilled(row)) sample.push(row);
  for (const stride = Math.ceil((rows.length - row) / SPREAD_ROWS); row < rows.length; row += stride) sample.push(row);
  return sample;
}

function profileOf(table: Table, rows: readonly number[], column: number, context: Context): Profile {
  const counts = { blank: 0, number: 0, date: 0, clock: 0, text: 0 };
  const [numbers, headings]: [number[], string[]] = [[], []];
  let formatted: CellKind | undefined;
  for (const row of rows) {
    const cell = table.rows[row][column];
    const own = kindOf(table, row, column, context);
    // Formats are known for the first rows only.
    const kind = own === "number" && typeof cell === "number" && !table.formats?.[row] ? (formatted ?? own) : own;
    if (typeof cell === "number" && own !== "number") formatted = own;
    if (kind === "text" && counts.number + counts.date + counts.clock <= 1) headings.push(textIn(cell));
    else counts[kind]++;
    if (kind === "number" && !Number.isNaN(numberIn(cell))) numbers.push(numberIn(cell));
  }
  return { column, counts, numbers, headings };
}

function sourceOf(profile: Profile, isExpected: boolean): TimeSource {
  const { column, counts, numbers, headings } = profile;
  const times = counts.date + counts.clock;
  const isNamed = headings.some(isTimeWord);
  const numbering = times > 0 ? "serial" : numberingOf(profile, isExpected);
  const found = (certainty: number): TimeSource => ({ column, numbering, certainty, timeCount: times });
  const mostlyWithin = (least: number, most: number): boolean =>
    numbers.filter((number) => number >= least && number <= most).length >= 0.8 * numbers.length;
  const isSerial = mostlyWithin(10_000, 80_000) || (numbers.every(Number.isInteger) && mostlyWithin(15e6, 25e6));

  if (times > counts.text && (times >= counts.number || isSerial)) {
    return found((isClock(profile) ? 4 : isExpected ? 8 : 6) + (isNamed ? 0.5 : 0));
  }
  if (numbers.length <= counts.text) return found(isExpected ? 1 : 0);
  if (isExpected) return found(isSerial || isNamed || numbering !== "serial" ? 8 : 3);
  if (!isSerial && numbering === "serial") return found(isNamed && mostlyWithin(0, 1) ? 2 : 0);
  if (isNamed) return found(column === 0 && isSerial ? 6.5 : 5);
  return found(numbers.length >= 3 && isMonotone(numbers) && (column === 0 || numbers.every(Number.isInteger)) ? 2 : 0);
}

/** Read as serials, the years 1990 to 2024 would be five weeks of 1905. */
function numberingOf({ numbers, headings }: Profile, expectsSerials: boolean): Numbering {
  const all = (test: (number: number) => boolean): boolean => numbers.length > 0 && numbers.every(test);
  const isYear = (number: number): boolean => number >= 1500 && number < 2500;
  if (all(isYear) && (!expectsSerials || headings.some(isYearWord))) return "year";
  if (all((number) => Number.isInteger(number) && isYear(number / 100) && (number + 99) % 100 < 12)) return "yyyymm";
  return all((number) => number >= 1e8) && headings.some(isTimeWord) ? "unix" : "serial";
}

function isMonotone(numbers: readonly number[]): boolean {
  const moves = numbers.slice(1).map((number, i) => Math.sign(number - numbers[i]));
  return moves.includes(1) !== moves.includes(-1);
}

function isClock({ counts }: Profile): boolean {
  return counts.clock > counts.date;
}

function isClockWord(heading: string): boolean {
  return /^(local |utc )?(time|time of day|clock|uhrzeit|zeit|heure|hora|ora|tijd)\b/i.test(heading);
}

function holdsTimesOfDay(profile: Profile): boolean {
  const { counts, numbers, headings } = profile;
  if (isClock(profile))
    return counts.clock > counts.text && !headings.some((text) => /dur|elaps|length|total/i.test(text));
  return numbers.length > 0 && numbers.every((number) => number >= 0 && number <= 1) && headings.some(isClockWord);
}

function columnCalled(name: Written, profiles: readonly Profile[]): number {
  const named = profiles.find(({ headings }) => headings.some((heading) => wordOf(heading) === wordOf(name)));
  const column = named ?? profiles[plainNumber(name) - 1];
  if (column) return column.column;
  const names = sampled(profiles.flatMap(({ headings }) => headings.slice(-1)));
  throw new Refusal(
    `option pos ${quote(name)}: there is no such column. Use a number from 1${names && `, or one of ${names}`}.`,
  );
}
