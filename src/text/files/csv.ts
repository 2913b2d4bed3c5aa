import Papa from "papaparse";
import { MAX_COLUMNS, MAX_ROWS } from "../../base/limits";
import { Refusal } from "../../base/refusal";
import { grouped } from "../../base/wording";

export interface Csv {
  /** One for each line, empty ones too, so that messages can name rows. They may differ in length. */
  readonly rows: string[][];
  readonly separator: string;
}

/** In order of preference: a comma may be a decimal mark, but the others hardly occur by accident. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 300;
/** Spaces occur within dates and names, so they separate only where nothing else does, and only in such a line. */
const DATE_THEN_NUMBER = /^"?\d{1,4}([-/.])\d\d?\1\d[^ \n]* [^\n]{0,200}?(?<= )-?\d+(\.\d+)?$/m;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*$/im;

export function parseCsv(given: string, separator?: string): Csv {
  let text = given
    .replace(/^\ufeff/, "")
    .replace(/\r+\n?/g, "\n")
    // eslint-disable-next-line no-control-regex -- DOS programs end a file with this character.
    .replace(/\x1a\s*$/, "");
  const declared = SEP_LINE.exec(text.slice(0, 20));
  if (declared?.index === 0) text = text.slice(declared[0].length);
  checkLineCount(text);
  const delimiter = separator ?? declared?.[1] ?? separatorOf(text.slice(0, SAMPLE_LENGTH));
  text = delimiter === " " ? text.replace(/^ +| +$|( ) +/gm, "$1") : withQuotesAtFieldStarts(text, delimiter);

  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const unclosed = errors.find(({ type }) => type === "Quotes");
  if (unclosed) {
    throw new Refusal(`Row ${(unclosed.row ?? 0) + 1} has a quotation mark that is not closed. Close or remove it.`);
  }
  if (data.some((row) => row.length > MAX_COLUMNS)) {
    throw new Refusal(`The text has more than ${grouped(MAX_COLUMNS)} columns, the width of a sheet. Split it.`);
  }
  return { rows: data, separator: delimiter };
}

/** A space after the separator would hide the quotation mark that starts a field. */
function withQuotesAtFieldStarts(text: string, delimiter: string): string {
  return text.replaceAll(`${delimiter} "`, `${delimiter}"`);
}

function checkLineCount(text: string): void {
  const end = text.trimEnd().length;
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) {
    if (++lines <= MAX_ROWS) continue;
    throw new Refusal(`The file has more than ${grouped(MAX_ROWS)} rows, the height of a sheet. Split it.`);
  }
}

/** The separator that splits the most lines into the same number of fields. */
function separatorOf(sample: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: SAMPLE_ROWS }).data;
    const linesByWidth = new Map<number, number>();
    for (const { length } of rows.filter((row) => row.length > 1 && row.some((field) => /\d/.test(field)))) {
      linesByWidth.set(length, (linesByWidth.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...linesByWidth.values());
  });
  const best = Math.max(...scores);
  if (best === 0) return DATE_THEN_NUMBER.test(sample) ? " " : ",";
  return SEPARATORS[scores.findIndex((score) => score > best / 2)];
}

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export function csvText(rows: readonly (readonly unknown[])[]): string {
  return `${Papa.unparse(rows as unknown[][], { newline: "\n", escapeFormulae: true })}\n`;
}
