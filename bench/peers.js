// Whole columns, range in and range out, beside a plain copy and beside other libraries doing the same job.
const dateFns = require("date-fns");
const { DateTime } = require("luxon");
const { builtFunctions } = require("../scripts/built-functions");
const {
  elapsed,
  median,
  millisecondsOf,
  printTable,
  ROUNDS,
  serialOf,
  seriesOf,
  textsOf,
  timesOf,
} = require("./measure");

const ROWS = 1_000_000;
/** The slow libraries get fewer rows. Their cost is in each cell, so it does not depend on the length. */
const PEER_ROWS = { luxon: 20_000, "date-fns": 100_000, d3: ROWS };

async function main() {
  const { utcDay, utcMinute, utcMonth } = await import("d3-time");
  const parse = (await import("d3-time-format")).utcParse("%d/%m/%Y %H:%M");
  const quarterHours = utcMinute.every(15);
  const cal = builtFunctions();
  const date = (serial) => new Date(millisecondsOf(serial));
  const utc = (serial) => DateTime.fromMillis(millisecondsOf(serial), { zone: "utc" });

  // Name, input, our call, the target in copies, and what each library does to one cell.
  const jobs = [
    [
      "DATESHIFT, end of month",
      "times",
      (x) => cal.DATESHIFT(x, "end", "month"),
      2,
      {
        luxon: (x) => utc(x).endOf("month").startOf("day"),
        "date-fns": (x) => dateFns.lastDayOfMonth(date(x)),
        d3: (x) => utcDay.offset(utcMonth.offset(utcMonth.floor(date(x)), 1), -1),
      },
    ],
    [
      "TIMEALIGN, 15 minutes",
      "times",
      (x) => cal.TIMEALIGN(x, "minutes", 15, -1),
      2,
      {
        luxon: (x) => ((time) => time.minus({ minutes: time.minute % 15 }))(utc(x).startOf("minute")),
        "date-fns": (x) => dateFns.roundToNearestMinutes(date(x), { nearestTo: 15, roundingMethod: "floor" }),
        d3: (x) => quarterHours.floor(date(x)),
      },
    ],
    [
      "TIMEADD, 250 NYSE days",
      "times",
      (x) => cal.TIMEADD(x, "250 bizdays", null, "NYSE"),
      2,
      {
        "date-fns": (x) => dateFns.addBusinessDays(date(x), 250),
      },
    ],
    [
      "TIMEZONE",
      "times",
      (x) => cal.TIMEZONE(x, "America/New_York", "Asia/Tokyo"),
      2,
      {
        luxon: (x) => utc(x).setZone("America/New_York", { keepLocalTime: true }).setZone("Asia/Tokyo"),
      },
    ],
    [
      "TIMEPARSE, inferred",
      "texts",
      (x) => cal.TIMEPARSE(x),
      5,
      {
        luxon: (x) => DateTime.fromFormat(x, "dd/MM/yyyy HH:mm", { zone: "utc" }),
        "date-fns": (x) => dateFns.parse(x, "dd/MM/yyyy HH:mm", 0),
        d3: parse,
      },
    ],
    ["SERIESAPPLY, monthly", "series", (x) => cal.SERIESAPPLY(x, "monthly"), 3, {}],
    ["SERIESROLL, maximum of 5,000", "series", (x) => cal.SERIESROLL(x, 5_000, "max"), 4, {}],
  ];

  const samples = {};
  const sample = async (key, rows, work) => (samples[key] ??= []).push(((await elapsed(work)) * 1e6) / rows);
  for (let round = 0; round < ROUNDS; round++) {
    const times = timesOf(ROWS, round);
    const inputs = { times, texts: textsOf(times), series: seriesOf(times) };
    for (const [name, input, ours, , peers] of jobs) {
      await sample("copy", ROWS, () => times.map(([time]) => [time + 1]));
      await sample(name, ROWS, () => ours(inputs[input]));
      for (const [peer, work] of Object.entries(peers)) {
        const rows = inputs[input].slice(0, PEER_ROWS[peer]);
        await sample(`${name} ${peer}`, rows.length, () => rows.map(([cell]) => [serialOf(+work(cell))]));
      }
    }
  }
  const cost = (key) => samples[key] && median(samples[key]);
  printTable(
    `A million rows, median of ${ROUNDS}. A copy of the range costs ${cost("copy").toFixed(0)} ns a row.`,
    ["Job", "ns a row", "Copies", "Target", ...Object.keys(PEER_ROWS)],
    jobs.map(([name, , , target]) => [
      name,
      cost(name).toFixed(0),
      (cost(name) / cost("copy")).toFixed(1),
      target,
      ...Object.keys(PEER_ROWS).map((peer) =>
        cost(`${name} ${peer}`) ? `${(cost(`${name} ${peer}`) / cost(name)).toFixed(1)}×` : "",
      ),
    ]),
  );
}

main();
