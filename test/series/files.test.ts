import { MAX_FILE_BYTES } from "../../src/base/limits";
import { attempt, messageOf } from "../../src/base/refusal";
import { contextOf } from "../../src/cells/context";
import { seriesInFile } from "../../src/cells/table/file";
import { checkFileSize } from "../../src/text/files/encoding";

function read(content: string | Buffer, options = "") {
  const { series, notices } = seriesInFile(Buffer.from(content), contextOf(options));
  return { times: [...series.times], columns: series.columns.map(({ name, values }) => [name, ...values]), notices };
}

type Table = string[][];
const PRICES: Table = [
  ["Date", "Clôture", "Change"],
  ["2025-01-13", "1204.5", "-0.25"],
  ["2025-01-14", "998", "0.5"],
  ["2025-01-15", "", "0.125"],
];
const SENSOR: Table = [
  ["Time", "Température", "Flow"],
  ["2025-01-13 23:30", "-3.5", "1500.25"],
  ["2025-01-14 00:00", "0", "20"],
  ["2025-01-14 00:30", "2.25", ""],
];

const csv = (table: Table, separator = ",", end = "\n") =>
  table
    .map((row) => row.map((field) => (field.includes(separator) ? `"${field}"` : field)).join(separator) + end)
    .join("");
const body = ([header, ...rows]: Table, change: (row: string[], i: number) => string[]) => [
  header,
  ...rows.map(change),
];
const numbers = (table: Table, write: (value: number) => string) =>
  body(table, ([time, ...values]) => [time, ...values.map((value) => value && write(Number(value)))]);
const times = (table: Table, write: (time: string) => string) =>
  body(table, ([time, ...values]) => [write(time), ...values]);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const WAYS: Record<string, (table: Table) => string | Buffer> = {
  "UTF-8 with a mark and CRLF": (table) => `\ufeff${csv(table, ",", "\r\n")}`,
  "old Mac line ends": (table) => csv(table, ",", "\r"),
  "UTF-16 with a mark, and tabs": (table) => utf16(`\ufeff${csv(table, "\t")}`),
  "UTF-16 with no mark": (table) => utf16(csv(table)),
  "big-endian UTF-16": (table) => utf16(`\ufeff${csv(table)}`).swap16(),
  "Windows-1252": (table) => Buffer.from(csv(table), "latin1"),
  "bars and spaces": (table) => csv(table, " | "),
  "a sep= line": (table) => `sep=;\n${csv(table, ";")}`,
  "every field quoted": (table) => csv(table.map((row) => row.map((field) => `"${field}"`))),
  "separators at line ends": (table) => csv(table, ",", ",,\n"),
  "decimal commas and thousands points": (table) =>
    csv(
      numbers(table, (value) => value.toLocaleString("de", { minimumFractionDigits: 4 })),
      ";",
    ),
  "decimal commas between commas": (table) =>
    csv(numbers(table, (value) => value.toLocaleString("fr", { minimumFractionDigits: 4 }))),
  "currency signs, thousands and bracketed negatives": (table) =>
    csv(
      numbers(table, (value) =>
        value.toLocaleString("en", {
          style: "currency",
          currency: "USD",
          currencySign: "accounting",
          minimumFractionDigits: 4,
        }),
      ),
    ),
  "full-width digits": (table) =>
    csv(numbers(table, (value) => value.toLocaleString("en-u-nu-fullwide", { useGrouping: false }))),
  percentages: (table) => csv(numbers(table, (value) => `${(value * 100).toFixed(1)}%`)),
  "words for missing": (table) => csv(table.map((row) => row.map((field) => field || "N/A"))),
  "title and comment rows": (table) => `Station report\n# exported 2025-02-01\n\n${csv(table)}# end of data\n`,
  "a row of units": ([header, ...rows]) => csv([header, ["", "EUR", "m3/h"], ...rows]),
  "empty rows": (table) => csv(table, ",", "\n,,\n\n"),
  "a total row": (table) => `${csv(table)}Total,1,2\n`,
  "a header one field short": ([header, ...rows]) => csv([header.slice(1), ...rows]),
  "newest first": ([header, ...rows]) => csv([header, ...rows.reverse()]),
  "row numbers": (table) => csv(table.map((row, i) => [i > 0 ? String(i) : "", ...row])),
  "dates day first": (table) => csv(times(table, (time) => time.replace(/(\d+)-(\d+)-(\d+)/, "$3/$2/$1"))),
  "dates as serials": (table) => csv(times(table, (time) => String(Date.parse(`${time} UTC`) / 864e5 + 25_569))),
  "the time column last": (table) => csv(table.map(([time, ...values]) => [...values, time])),
  "date and time apart": (table) =>
    csv(
      table.map(([time, ...values], i) => [
        ...(i > 0 ? `${time} 00:00`.split(" ").slice(0, 2) : ["Date", "Time"]),
        ...values,
      ]),
    ),
};

test("the clean files are read as they stand", () => {
  expect(read(csv(PRICES))).toEqual({
    times: [13, 14, 15].map((day) => Date.UTC(2025, 0, day)),
    columns: [
      ["Clôture", 1204.5, 998, NaN],
      ["Change", -0.25, 0.5, 0.125],
    ],
    notices: [],
  });
  expect(read(csv(SENSOR)).times[0]).toBe(Date.UTC(2025, 0, 13, 23, 30));
});

describe.each([
  ["prices", PRICES],
  ["sensor readings", SENSOR],
])("%s", (_, table) => {
  test.each(Object.entries(WAYS))("saved with %s give the clean file's result", (_, save) => {
    expect(read(save(table))).toEqual({ ...read(csv(table)), notices: expect.any(Array) });
  });
});

test.each([
  [`${csv(PRICES)}Total,1,2\n`, "Left out row 5: totals."],
  [`${csv(PRICES)}2025-02-30,1,2\n`, 'Left out "2025-02-30" (row 5)'],
  [`${csv(PRICES)}2025-01-16,1,204.5,2\n`, "more than the 3 fields of the header"],
  [Buffer.from(csv(PRICES), "latin1"), "read as windows-1252"],
])("what is left out or assumed is reported (%#)", (content, notice) => {
  expect(read(content).notices.join()).toContain(notice);
});

test.each([
  ["Date,A\n03/04/2025,1\n", /option order/, "order=dmy", 1],
  ["Date;A\n2025-04-03;1.234\n", /could be 1.234 or 1234\. Set option decimal/, "decimal=comma", 1234],
  ['Date,A\n2025-04-03,"1,234"\n', /Set option decimal/, "decimal=point", 1234],
])("%j is ambiguous until an option settles it", (content, message, options, value) => {
  expect(messageOf(attempt(() => read(content)))).toMatch(message);
  expect(read(content, options).columns).toEqual([["A", value]]);
});

test.each([
  ["", /nothing in the file/],
  ["Date,A\n", /no column of dates|no rows/],
  ["A,B\n3,4\n1,2\n", /no column of dates or times/],
  ['Date,A\n2025-01-01,"1\n', /Row 2 has a quotation mark that is not closed/],
  ["1\n".repeat(1_048_577), /more than 1,048,576 rows/],
])("a file that holds no series is refused (%#)", (content, message) => {
  expect(messageOf(attempt(() => read(content)))).toMatch(message);
});

test("a file over 200 MB is refused by its size alone", () => {
  expect(messageOf(attempt(() => checkFileSize(MAX_FILE_BYTES + 1)))).toMatch(/201 MB, and the limit is 200 MB/);
});
