import { checkLength } from "../base/limits";
import { memoize } from "../base/memo";
import { attempt, quote, Refusal } from "../base/refusal";
import { suggestion } from "../base/wording";
import { intervalOf, type Step, type StepField } from "../calendar/step";
import type { Interval } from "../calendar/unit-grid";
import { DAY_UNITS, UNITS, type CountedUnit } from "../calendar/units";
import { DAY_NAMES, findUnit, MONTH_NAMES, plainNumber, positionByPrefix, wordOf } from "./words";

const SHORT_UNITS: Partial<Record<CountedUnit, string>> = {
  milliseconds: "ms msec",
  seconds: "s sec",
  minutes: "min",
  hours: "h hr",
  days: "d",
  weekdays: "wkd",
  bizdays: "biz bd",
  weeks: "w wk",
  tendays: "tdy tenday",
  months: "mth mo",
  quarters: "q qtr",
  years: "y yr",
};

const UNIT_BY_SHORT_NAME = new Map(
  Object.entries(SHORT_UNITS).flatMap(([unit, names]) => names.split(" ").map((name) => [name, unit as CountedUnit])),
);

/** The unit behind a word such as "hours", "hrs" or "h". */
export function findCountedUnit(word: string): CountedUnit | undefined {
  const short = UNIT_BY_SHORT_NAME.get(word) ?? UNIT_BY_SHORT_NAME.get(word.replace(/(?<=..)s$/, ""));
  return findUnit(word) ?? short ?? DAY_UNITS.find((day) => word.length >= 3 && day.startsWith(word));
}

const NUMBER = String.raw`\d+(?:\.\d+)?|\.\d+`;
const FIELD = new RegExp(String.raw`([+-]?) ?(?:(a)(?=\d))?(${NUMBER})? ?([a-z]+)(?:,? and |, ?| |$|(?=[\d+-]))`, "y");
const EXAMPLES = "Use a number of days, or text such as 3 months, 1d 4h or PT90M.";

/** A number of days, an ISO duration, or fields such as "+a3hr -1day". */
export function chooseStep(value: unknown): Step {
  const days = plainNumber(value);
  if (Number.isFinite(days)) return [{ unit: "days", count: days }];
  if (typeof value !== "string") throw new Refusal(`it is not a step. ${EXAMPLES}`);
  return stepInText(value);
}

const stepInText = memoize(256, (given: string): Step => {
  checkLength(given);
  const text = wordOf(given)
    .replace(/\s+/g, " ")
    .replaceAll("−", "-")
    .replace(/business ?day/g, "bizday");
  return isoDuration(text) ?? fieldsOf(text);
});

function fieldsOf(text: string): Step {
  const fields: StepField[] = [];
  FIELD.lastIndex = 0;
  do {
    const match = FIELD.exec(text);
    if (!match) throw new Refusal(`it is not a step. ${EXAMPLES}`);
    const [, sign, aligned, number = "1", word] = match;
    if (word === "m") throw new Refusal("m could mean minutes or months. Write min or mth.");
    const unit = findCountedUnit(word);
    if (!unit) throw new Refusal(`${quote(word)} is not a unit.${suggestion(word, UNITS)} ${EXAMPLES}`);
    fields.push({ unit, count: Number(sign + number), aligned: aligned !== undefined });
  } while (FIELD.lastIndex < text.length);
  return fields;
}

const ISO_PART = (letter: string): string => String.raw`(?:(-?\d+(?:[.,]\d+)?)${letter})?`;
const ISO_DURATION = new RegExp(
  `^([+-]?)p${[..."ymwd"].map(ISO_PART).join("")}(?:t${[..."hms"].map(ISO_PART).join("")})?$`,
);
const ISO_UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"] as const;

/** The fields of lower-case text such as "p1y2m", as written. */
export function isoFields(text: string): StepField[] | undefined {
  const [, sign, ...numbers] = ISO_DURATION.exec(text) ?? [];
  const fields = ISO_UNITS.flatMap((unit, i) =>
    numbers[i] === undefined ? [] : [{ unit, count: Number(numbers[i].replace(",", ".")) * (sign === "-" ? -1 : 1) }],
  );
  return fields.length > 0 ? fields : undefined;
}

/** Years and months are one field, so that a short month on the way does not clamp the day. */
function isoDuration(text: string): Step | undefined {
  const fields = isoFields(text);
  if (fields?.[0].unit !== "years" || fields[1]?.unit !== "months") return fields;
  return [{ unit: "months", count: fields[0].count * 12 + fields[1].count }, ...fields.slice(2)];
}

const FREQUENCIES: Record<string, Interval> = {
  secondly: { unit: "seconds", count: 1 },
  minutely: { unit: "minutes", count: 1 },
  hourly: { unit: "hours", count: 1 },
  daily: { unit: "days", count: 1 },
  weekly: { unit: "weeks", count: 1 },
  tenday: { unit: "tendays", count: 1 },
  semimonthly: { unit: "halfmonths", count: 1 },
  monthly: { unit: "months", count: 1 },
  bimonthly: { unit: "months", count: 2 },
  quarterly: { unit: "quarters", count: 1 },
  semiannual: { unit: "months", count: 6 },
  annual: { unit: "years", count: 1 },
  yearly: { unit: "years", count: 1 },
};

/** A frequency such as "monthly" or "wfriday", or a step of one unit such as "15 minutes". */
export function choosePeriod(value: unknown): Interval {
  const word = wordOf(value);
  const named = Object.hasOwn(FREQUENCIES, word) ? FREQUENCIES[word] : periodNamedForItsEnd(word);
  if (named) return named;
  const step = attempt(() => chooseStep(value));
  if (step instanceof Refusal && /\d/.test(word)) throw step;
  const interval = step instanceof Refusal ? undefined : intervalOf(step);
  if (interval && !(DAY_UNITS as readonly string[]).includes(interval.unit)) return interval;
  throw new Refusal(
    `it is not a period.${suggestion(word, Object.keys(FREQUENCIES))} Use a frequency such as monthly, wfriday or annjune, or a positive step such as 15 minutes.`,
  );
}

/** A step, or a plain frequency such as "monthly" as the step that it takes. */
export function chooseStepOrFrequency(value: unknown): Step {
  return Object.hasOwn(FREQUENCIES, wordOf(value)) ? [FREQUENCIES[wordOf(value)]] : chooseStep(value);
}

function periodNamedForItsEnd(word: string): Interval | undefined {
  const [, kind, end] = /^(w|q|ann)-?([a-z]{3,})$/.exec(word) ?? [];
  const names = kind === "w" ? DAY_NAMES : MONTH_NAMES;
  const last = kind ? attempt(() => positionByPrefix(end, names, "")) : undefined;
  if (typeof last !== "number") return undefined;
  if (kind === "w") return { unit: DAY_UNITS[(last + 1) % 7], count: 1 };
  return { unit: kind === "q" ? "quarters" : "years", count: 1, firstMonth: (last + 1) % 12 };
}

/** Text that `chooseStep` reads back, such as "1 month". */
export function intervalText({ unit, count }: Interval): string {
  return `${count} ${count === 1 ? unit.slice(0, -1) : unit}`;
}
