import type { Host } from "../../src/cells/spill";
import { CellError } from "../../src/cells/value";
import { _, callOn, cells, examples, rows } from "../support/functions";

const plain = (dateSystem: 1900 | 1904): Host => ({
  dateSystem,
  error: (code, message) => new CellError(code, message),
});

describe("serials", () => {
  examples("TIMEFORMAT", [
    [[1, 59, 61, 2_958_465], "iso", "1900-01-01, 1900-02-28, 1900-03-01, 9999-12-31"],
    [45_366.416666666664, "hh:mm:ss", "10:00:00"],
    [0.75, "iso", "18:00:00"],
    [60, "iso", /29 February 1900, a day that never was/],
    [-1, "iso", /cannot be negative\. Write earlier dates as text/],
    [45_366.4166, "hh:mm:ss", "snap=1 minute", "10:00:00"],
    [1, "iso", "date_system=1904", "1904-01-02"],
  ]);

  test("whole days are whole numbers, and earlier dates are text that reads back", async () => {
    const [[early], [late]] = await callOn(plain(1900), "TIMEADD", 2, [-3, 60]);
    expect([early, late]).toEqual(["1899-12-30", 63]);
    expect(await callOn(plain(1900), "TIMEADD", early, 3)).toEqual([[2]]);
  });

  test("a 1904 workbook counts from its own start", async () => {
    expect(await callOn(plain(1904), "DATESHIFT", 35_064, "end", "month")).toEqual([[35_094]]);
    expect(await callOn(plain(1904), "TIMEPARSE", "1903-12-31")).toEqual([["1903-12-31"]]);
  });

  test("option dates picks the form of the result", async () => {
    expect([
      await cells("TIMEPARSE", 45_352.5, _, _, "dates=serial"),
      await callOn(plain(1900), "TIMEPARSE", 45_352.5, _, _, "dates=text"),
    ]).toEqual([[45_352.5], [["2024-03-01 12:00"]]]);
  });
});

describe("ranges", () => {
  test("blanks, errors, rich values and bad cells each keep to their own place", async () => {
    const column = [
      null,
      " ",
      { type: "Empty" },
      { type: "Error", basicValue: "#DIV/0!" },
      { type: "Double", basicValue: 45_352 },
      true,
    ];
    expect(await cells("TIMEPART", column, "day")).toEqual([
      "",
      "",
      "",
      expect.stringMatching(/^#DIV\/0!/),
      1,
      expect.stringMatching(/^#VALUE! dates TRUE \(row 6\)/),
    ]);
  });

  test("a column against a row gives a grid", async () => {
    expect(await rows("TIMEADD", ["2025-01-01", "2025-02-01"], [[1, 2]])).toEqual([
      ["2025-01-02", "2025-01-03"],
      ["2025-02-02", "2025-02-03"],
    ]);
  });

  test("a whole column is trimmed to its last value", async () => {
    const column = new Array(1_048_576).fill([null]).fill([45_352], 0, 2);
    expect(await cells("TIMEPART", column, "day")).toEqual([1, 1]);
  });
});

describe("options", () => {
  examples("DATESHIFT", [
    [
      "2025-05-14",
      "start",
      "week",
      _,
      [
        ["Week_Start", "mon"],
        [null, null],
      ],
      "2025-05-12",
    ],
    ["2025-05-14", "start", "week", _, " week_start = Tue ; title=unused;", "2025-05-13"],
  ]);

  test("the spill of TIMEOPTIONS is an options argument that changes nothing more", async () => {
    const table = await rows("TIMEOPTIONS", "week_start=Mon; weekend=0000110");
    expect(await rows("TIMEOPTIONS", table)).toEqual(table);
    expect(await cells("DATESHIFT", "2025-05-14", "start", "week", _, table)).toEqual(["2025-05-12"]);
  });
});
