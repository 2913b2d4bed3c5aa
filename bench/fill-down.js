// A formula that is filled down: a separate call for each cell.
const { builtFunctions } = require("../scripts/built-functions");
const { elapsed, median, printTable, ROUNDS, textsOf, timesOf } = require("./measure");

const CALLS = 100_000;

async function main() {
  const cal = builtFunctions();
  const jobs = {
    "TIMEZONE, New York to Tokyo": (time) => cal.TIMEZONE(time, "New York", "Tokyo"),
    "TIMEADD, 5 NYSE days": (time) => cal.TIMEADD(time, "5 bizdays", null, "NYSE"),
    "ISBIZDAY, NYSE+LSE": (time) => cal.ISBIZDAY(time, "NYSE+LSE"),
    "TIMEDIFF, DE-BY days": (time) => cal.TIMEDIFF(time, 46_000, "bizdays", "DE-BY"),
    "DATESHIFT, in a zone": (time) => cal.DATESHIFT(time, "end", "month", null, "zone=London"),
    "TIMEALIGN, in a zone": (time) => cal.TIMEALIGN(time, "minutes", 15, -1, null, null, "zone=London"),
    "TIMEPARSE, into a zone": (_, text) => cal.TIMEPARSE(text, "dmy", "Paris"),
  };
  const rows = [];
  for (const [name, call] of Object.entries(jobs)) {
    const samples = [];
    for (let round = 0; round < ROUNDS; round++) {
      const times = timesOf(CALLS, round);
      const texts = textsOf(times);
      samples.push(
        await elapsed(async () => {
          for (let i = 0; i < CALLS; i++) await call(times[i][0], texts[i][0]);
        }),
      );
    }
    rows.push([name, ((median(samples) * 1e3) / CALLS).toFixed(1)]);
  }
  printTable(`100,000 one-cell calls, median of ${ROUNDS}. The target is 5 µs.`, ["Job", "µs a call"], rows);
}

main();
