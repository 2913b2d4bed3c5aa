import { _, cells } from "../support/functions";

const DAY = "2025-05-14";

test("every error names the argument, the value and the remedy", async () => {
  const calls: [string, ...unknown[]][] = [
    ["DATESHIFT", DAY, "middle", "month"],
    ["DATESHIFT", DAY, "end", "mnth"],
    ["DATESHIFT", DAY, "dayofweek", "T"],
    ["DATESHIFT", DAY, "end", "month", 1.5],
    ["DATESHIFT", "10:30", "end", "month"],
    ["DATESHIFT", DAY, "end", "month", _, "weekstart=Mon"],
    ["DATESHIFT", DAY, "end", "month", _, "week_start"],
    ["TIMEADD", [DAY, DAY], [1, 2, 3]],
    ["TIMEADD", DAY, "2 fortnite"],
    ["TIMEADD", DAY, "1 biz", _, "NSYE"],
    ["TIMEALIGN", DAY, "hours", 0],
    ["TIMESEQ", DAY],
    ["TIMESEQ", DAY, "2025-06-01", "days", 4],
    ["TIMEZONE", DAY, "Lodnon", "UTC"],
    ["TIMEPART", DAY, "season"],
    ["PERIODTIME", DAY, "monthly", 2],
    ["TIMEFROM", 1, "moons"],
    ["HOLIDAYS", "TARGET", 1990],
    ["TIMEPARSE", "31/04/2025"],
    ["TIMEPARSE", "2025-04-01", "%d/%m/%Y"],
    ["TIMEPARSE", DAY, "%d[%m"],
    ["TIMEFORMAT", DAY, "%k%"],
    [
      "SERIESAPPLY",
      [
        [DAY, 1],
        ["soon", 2],
        [DAY, 3],
      ],
    ],
    [
      "SERIESAPPLY",
      [
        [DAY, 1],
        [DAY, "two"],
        [DAY, 3],
      ],
    ],
    ["SERIESAPPLY", [[DAY, 1]], "monthly", "mode"],
    ["SERIESREAD", ["Date;A", "01.02.2025;1.234"]],
  ];
  const messages = await Promise.all(calls.map(async (call) => `${call[0]}: ${(await cells(...call))[0]}`));
  expect(messages.filter((message) => !/: #VALUE! .+\. .*[.?]$|\?$/.test(message))).toEqual([]);
  expect(messages).toMatchSnapshot();
});

test.each<[string, RegExp, string, ...unknown[]]>([
  ["more rows than a sheet has", /more than 1,048,576 rows/, "TIMESEQ", "0001-01-01", "9999-12-31", "milliseconds"],
  [
    "more periods than a sheet has rows",
    /more than 1,048,576 rows/,
    "SERIESAPPLY",
    [
      ["1901-01-01", 1],
      ["2100-01-01", 2],
    ],
    "seconds",
  ],
  ["long text", /1,001 characters, and the limit is 1,000/, "TIMEPARSE", "1".repeat(1_001)],
  ["a long format", /501 characters, and the limit is 500/, "TIMEFORMAT", DAY, "d".repeat(501)],
  ["deep brackets", /20/, "TIMEPARSE", DAY, `${"[".repeat(21)}%Y${"]".repeat(21)}`],
  [
    "a format that could backtrack without end",
    /"1111/,
    "TIMEPARSE",
    `${"1".repeat(900)}x`,
    `${"[%c][%d]".repeat(60)}!`,
  ],
  ["a step of zero", /zero/, "TIMESEQ", DAY, "2025-06-01", "0 days"],
  ["no open day", /no day open/, "TIMEADD", DAY, "1 biz", _, _, "weekend=1111111"],
  ["a huge count of steps", /outside the years|covers/, "TIMEADD", DAY, "1 biz", 1e15, "NYSE"],
  ["a huge count of aligned steps in a zone", /outside the years/, "TIMEADD", DAY, "a1hr", 1e15, _, "zone=Paris"],
])("%s is refused", async (_what, pattern, ...call) => {
  const [message] = await cells(...call);
  expect(message).toMatch(/^#VALUE!/);
  expect(message).toMatch(pattern);
});
