import { Refusal } from "../../base/refusal";
import { bytesOf } from "../../cells/spill";
import { errorNamed, type Value } from "../../cells/value";
import { PAYLOAD_LIMIT } from "../../functions/excel-host";
import type { Area } from "../area";
import { TooLarge, type Content, type Entry } from "../workbook";
import { command, query, rangeOf } from "./requests";

type Plain = number | string | boolean;

/** In `values` a blank is "" and an error is its text, so only the types tell them from text. */
export function readValues(area: Area): Promise<Value[][]> {
  return query(
    (workbook) => rangeOf(workbook, area).load(["values", "valueTypes"]),
    ({ values, valueTypes }) =>
      values.map((row: Plain[], i) =>
        row.map((value, j) => (isError(valueTypes[i][j]) ? errorNamed(String(value)) : value === "" ? null : value)),
      ),
  );
}

function isError(type: string): boolean {
  return type === "Error";
}

/** Our own spills report General while they show a date, which only their text gives away. */
export function readShownFormats(area: Area): Promise<string[][]> {
  return query(
    (workbook) => rangeOf(workbook, area).load(["numberFormat", "text"]),
    ({ numberFormat, text }) =>
      numberFormat.map((row: string[], i) =>
        row.map((format, j) => (format === "General" ? formatShownBy(text[i][j]) : format)),
      ),
  );
}

function formatShownBy(text: string): string {
  return /^\d{4}-\d\d-\d\d/.test(text) ? "yyyy-mm-dd" : /^\d+:\d\d/.test(text) ? "hh:mm" : "General";
}

/** One column tells as much as all of them, unless it is itself hidden. */
export async function visibleRows(area: Area): Promise<number[]> {
  const rows = await rowsInView({ ...area, width: 1 });
  return rows.length > 0 || area.width === 1 ? rows : rowsInView(area);
}

async function rowsInView(area: Area): Promise<number[]> {
  const viewOf = (workbook: Excel.Workbook): Excel.RangeView => rangeOf(workbook, area).getVisibleView();
  const count = await query(
    (workbook) => viewOf(workbook).load(["rowCount", "columnCount"]),
    ({ rowCount, columnCount }) => (columnCount > 0 ? rowCount : 0),
  );
  if (count === 0 || count === area.height) return Array.from({ length: count }, (_, i) => area.row + i);
  return query(
    (workbook) => viewOf(workbook).load("cellAddresses"),
    ({ cellAddresses }) => cellAddresses.map(([first]: string[]) => Number(/\d+$/.exec(first)![0]) - 1),
  );
}

export function readContent(area: Area): Promise<Content> {
  return query(
    (workbook) => rangeOf(workbook, area).load(["formulas", "values", "valueTypes", "numberFormat"]),
    ({ formulas, values, valueTypes, numberFormat }) => ({
      entries: formulas.map((row: Plain[], i) =>
        row.map((formula, j) => entryOf(formula, values[i][j] as Plain, valueTypes[i][j])),
      ),
      formats: numberFormat as string[][],
    }),
  );
}

/** A cell with no formula repeats its value in `formulas`, and one that is spilled into has "". */
function entryOf(formula: Plain, value: Plain, type: string): Entry {
  if (type === "RichValue") {
    throw new Refusal(
      "A cell there holds a linked data type or a picture, which could not be put back. Write somewhere else.",
    );
  }
  if (formula === "") return null;
  if (formula !== value) return { formula: String(formula) };
  return isError(type) ? { error: String(value) } : value;
}

export async function write(area: Area, { entries, formats }: Content): Promise<void> {
  const typed = entries.map((row) => row.map(asTyped));
  const wanted = formats.map((row) => row.map((format) => format ?? null));
  // Whatever is entered in a cell of format Text becomes text, so that format goes on last.
  const hasTextFormat = wanted.some((row) => row.includes("@"));
  const first = hasTextFormat
    ? wanted.map((row) => row.map((format) => (format === "@" ? "General" : format)))
    : wanted;
  const sent = hasTextFormat ? [first, typed, wanted] : [first, typed];
  // On the web, a request over the limit may hang rather than fail.
  if (sent.flat(2).reduce<number>((sum, cell) => sum + bytesOf(cell ?? "") + 2, 0) > PAYLOAD_LIMIT)
    throw new TooLarge();
  await command((workbook) => {
    const range = rangeOf(workbook, area);
    range.numberFormat = first;
    range.formulas = typed;
    if (hasTextFormat) range.numberFormat = wanted;
  });
}

/** Excel reads what is written as if it were typed. An apostrophe keeps text as text, and null leaves a cell alone. */
function asTyped(entry: Entry | undefined): Plain | null {
  if (entry === undefined) return null;
  if (entry === null) return "";
  if (typeof entry === "object") return "formula" in entry ? entry.formula : entry.error;
  return typeof entry === "string" ? `'${entry}` : entry;
}
