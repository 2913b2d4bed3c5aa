import fc from "fast-check";
import { OPTIONS } from "../../src/options/options";
import { _, cells, METADATA } from "../support/functions";

const soup = (pieces: string) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(" ", ...pieces.split(" ")) },
        { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
      ),
      { maxLength: 10 },
    )
    .map((parts) => parts.join(""));

const text = soup(
  "0 1 07 12 13 31 60 99 2024 20240229 1e9 - / . : , + T Z W Q am Mar mars Tue UTC EST 年 th ( ) [ ] '",
);
const format = soup('% %d %m %Y %y %H %N %p %Z %c %w %3 %02 %99999 %: %$ %% [ ] dd mm yyyy h ss .0 " \\ AM/PM iso [h]');
const step = soup("+ - a 0 1 3 1.5 1e99 99999999999 P T Y M D H day biz wkd mth hr ms tdy mon m , weekly");
const setting = fc.tuple(
  fc.constantFrom(...Object.keys(OPTIONS), "__proto__", "constructor"),
  fc.oneof(text, step, format, fc.constantFrom("TRUE", "0", "-1", "1,2", "a,b")),
);
const options = fc.array(setting, { maxLength: 2 }).map((all) => all.map((each) => each.join("=")).join("; "));
const SERIES = [
  ["Date", "A"],
  ["2024-02-28", 1],
  ["2024-02-29", null],
  ["2024-03-04", 3],
];

/** `cells` itself rejects on anything thrown that is not a refusal. */
async function expectProper(name: string, ...args: unknown[]): Promise<void> {
  for (const value of await cells(name, ...args)) {
    if (typeof value === "string") expect(value).not.toMatch(/no fault of yours|undefined|NaN|\[object/);
    else expect(typeof value === "boolean" || Number.isFinite(value)).toBe(true);
  }
}

test.each<[string, fc.Arbitrary<[string, ...unknown[]]>]>([
  [
    "text",
    fc.tuple(
      fc.constantFrom("TIMEPARSE", "TIMEDETECT", "TIMESPAN", "SERIESREAD"),
      fc.array(text, { minLength: 1, maxLength: 3 }),
    ),
  ],
  ["input formats", fc.tuple(fc.constantFrom("TIMEPARSE", "TIMESPAN"), text, format)],
  [
    "output formats",
    fc.tuple(fc.constantFrom("TIMEFORMAT", "SPANFORMAT"), fc.double({ min: 0, max: 3e6, noNaN: true }), format),
  ],
  [
    "steps",
    fc.oneof(
      step.map((by) => ["TIMEADD", 45_000, by, _, "LSE"]),
      step.map((by) => ["TIMESEQ", 45_000, _, by, 3]),
      step.map((by) => ["SERIESROLL", SERIES, by]),
    ) as any,
  ],
  [
    "options",
    fc.oneof(
      options.map((each) => ["TIMEAXIS", SERIES, _, each]),
      options.map((each) => ["SERIESAPPLY", SERIES, _, _, each]),
      options.map((each) => ["TIMEFORMAT", "3/4/24", _, each]),
    ) as any,
  ],
])("any %s give values or proper cell errors", (_kind, calls) =>
  fc.assert(
    fc.asyncProperty(calls, (call) => expectProper(...call)),
    { numRuns: Number(process.env.RUNS ?? 1_500) },
  ),
);

const anything = fc.constantFrom(
  _,
  _,
  _,
  null,
  0,
  1,
  -1,
  2,
  0.5,
  60,
  1e300,
  45_000,
  true,
  "",
  "days",
  "end",
  "NYSE",
  "UTC",
  "2024-02-29",
  "0001-01-01",
  "9999-12-31",
  "09:30",
  [1, 2],
  [[1, 2]],
  SERIES,
  { type: "Error", basicValue: "#REF!" },
);

test.each(METADATA.map(({ name, parameters }) => [name, parameters.length - 1] as const))(
  "%s takes any arguments in its stride",
  (name, count) =>
    fc.assert(
      fc.asyncProperty(fc.array(anything, { minLength: count, maxLength: count }), async (args) => {
        // Long sequences are proper, but slow to look through.
        fc.pre(name !== "TIMESEQ" || args[1] === undefined);
        fc.pre(!args.includes("9999-12-31") || !args.includes(45_000));
        await expectProper(name, ...args);
      }),
      { numRuns: Number(process.env.RUNS ?? 100) },
    ),
);
