import { contextOf } from "../cells/context";
import type { Range } from "../cells/value";
import { sampleRows } from "../taskpane/data/importing";
import { areaAt, type Area } from "../workbook/area";

export type Look = "title" | "heading" | "header" | "note";

/** Rows of entries from a corner. `look` is that of the first row. */
interface Block {
  readonly row: number;
  readonly column: number;
  readonly rows: Range;
  readonly look?: Look;
  readonly format?: string;
}

export interface SampleSheet {
  readonly name: string;
  /** Of the first columns, in pixels. */
  readonly widths: readonly number[];
  readonly blocks: readonly Block[];
}

const START = { id: "Start here", name: "Start here" };
export const FIRST_SELECTION: Area = areaAt("A6", START)!;

/** Here, text that starts with = is a formula. */
function at(address: string, cells: string | Range, look?: Look, format?: string): Block {
  const { row, column } = areaAt(address, START)!;
  const rows = (typeof cells === "string" ? [[cells]] : cells).map((line) =>
    line.map((cell) => (typeof cell === "string" && cell.startsWith("=") ? { formula: cell } : cell)),
  );
  return { row, column, rows, look, format };
}

const down = (cells: readonly unknown[]): Range => cells.map((cell) => [cell]);

const START_SHEET: SampleSheet = {
  name: START.name,
  widths: [110, 90, 60, 290, 170, 170],
  blocks: [
    at("A1", "Almanac in a minute", "title"),
    at("A2", "Every function starts with CAL. Change anything: nothing here is saved or sent.", "note"),
    at("A4", "1. Select a table to chart it", "heading"),
    at("A6", [["Month", "Sales"], ['=CAL.TIMESEQ(DATE(2024,1,31),,"months",12)']], "header"),
    at("B7", down([112, 108, 131, 127, 142, 160, 171, 166, 149, 153, 178, 204])),
    at("D4", "2. Click an answer to see its formula", "heading"),
    at(
      "D6",
      [
        ["Question", "Input", "Answer"],
        ["Read a date as someone typed it", "5. März 2024", "=CAL.TIMEPARSE(E7)"],
        ["The end of its quarter", "=F7", '=CAL.DATESHIFT(E8,"end","quarter")'],
        ["Two trading days later in New York", "2024-07-02", '=CAL.TIMEADD(E9,"2 bizdays",,"NYSE")'],
        ["New York time, in Tokyo", "2024-03-15 09:30", '=CAL.TIMEZONE(E10,"New York","Tokyo")'],
        ["Down to the quarter hour", "2024-03-15 10:07", '=CAL.TIMEALIGN(E11,"minutes",15,-1)'],
        [
          "Hours in the day the clocks change",
          "2024-03-10",
          '=CAL.TIMEDIFF(E12,"2024-03-11","hours",,"zone=New York")',
        ],
        ["A Unix time stamp", 1_710_000_000, '=CAL.TIMEFROM(E13,"unix")'],
        ["Written out in French", "2024-07-14", '=CAL.TIMEFORMAT(E14,"%A %d %B %Y","locale=fr")'],
        ["It never guesses: click the error to see why", "03/04/2024", "=CAL.TIMEPARSE(E15)"],
      ],
      "header",
    ),
    at("D17", "3. Go on to the sheets below", "heading"),
    at("D18", "Prices: candles, and monthly returns in one formula.", "note"),
    at("D19", "Intraday: nights take no room. Set Holidays to NYSE, and nor does Thanksgiving.", "note"),
    at("D20", "Messy dates: a column as it arrives, read and explained.", "note"),
  ],
};

const MESSY_DATES = [
  "04/03/2024",
  "18/03/2024",
  "2024-03-25T08:30:00Z",
  "2 Apr 2024",
  "Mon 8th April 2024",
  "N/A",
  "31/04/2024",
  "22/04/24",
  "29 avril 2024",
];

const MESSY_SHEET: SampleSheet = {
  name: "Messy dates",
  widths: [190, 150, 40, 120, 420],
  blocks: [
    at("A1", [["As it arrived", "TIMEPARSE"]], "header"),
    at("A2", down(MESSY_DATES)),
    at("B2", "=CAL.TIMEPARSE(A2:A10)"),
    at("D1", [["TIMEDETECT", ""], ["=CAL.TIMEDETECT(A2:A10)"]], "header"),
    at("D11", "Or select a cell of column A, and use Check a column on the Data tab.", "note"),
  ],
};

export async function sampleSheets(): Promise<SampleSheet[]> {
  const [prices, intraday] = await Promise.all(["prices", "intraday"].map((name) => sampleRows(name, contextOf(""))));
  const closes = `HSTACK(A2:A${prices.length},E2:E${prices.length})`;
  return [
    START_SHEET,
    {
      name: "Prices",
      widths: [100, 70, 70, 70, 70, 90, 30, 110, 100, 30, 100, 240],
      blocks: [
        at("A1", prices, "header"),
        at(
          "H1",
          [["Month", "Return, %"], [`=CAL.SERIESRETURNS(CAL.SERIESAPPLY(${closes},"monthly","last"),"discrete",TRUE)`]],
          "header",
        ),
        at("I2", down(new Array(12).fill(null)), undefined, "0.0"),
        at("K1", [["Closed", "NYSE holiday"], ['=CAL.HOLIDAYS("NYSE",2024)']], "header"),
      ],
    },
    { name: "Intraday", widths: [140, 70, 70, 70, 70, 90], blocks: [at("A1", intraday, "header")] },
    MESSY_SHEET,
    { name: "Empty", widths: [], blocks: [] },
  ];
}
