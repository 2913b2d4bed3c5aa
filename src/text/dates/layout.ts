import { Refusal } from "../../base/refusal";
import { findClock, type ClockLayout } from "./clock-rule";
import { findDate, isWholeDate, type DateContext, type DateLayout } from "./date-rule";
import { lexiconsFor } from "./lexicon";
import { FIRST_NUMBER, NO_YEAR, NO_ZONE_DATE, SECOND_NUMBER, type Form, type ReadingRules } from "./reading";
import { digitsOf, isNumber, isOneOf, tokenize, type Token } from "./tokens";

/** Where the parts of a time lie in every text of one shape. */
export interface Layout {
  readonly form: Form;
  readonly date?: DateLayout;
  readonly clock?: ClockLayout;
  /** Milliseconds from 1970, as in /Date(1709633700000)/. */
  readonly epoch?: Token;
}

const NOT_A_DATE = new Refusal("it is not a date or a time that we can read. Correct it, or give its format.");
const A_NUMBER = new Refusal(
  "it is a number stored as text. If it is a serial, convert it with VALUE; otherwise use TIMEFROM, or give its format.",
);

/** No date runs to more tokens, and this keeps the time to read any text linear in its length. */
const MOST_TOKENS = 40;
const MOST_BURIED_TOKENS = 20;
const WRAPPERS = `" ' # = [ ] { } < > ts date timestamp`;
const JOINERS = "t , ; _ @ at um a as las la alle ore om kl klo в о godz .";

/** The ways to read a shape: one, or several when a date may be buried anywhere in it. */
export function layoutsOf(shape: string, rules: ReadingRules): Layout[] | Refusal {
  const tokens = tokenize(shape).flatMap(splitLongNumber);
  const epoch = /^\s*\\?\/Date\((-?0{1,15})([+-]0000)?\)\\?\/\s*$/.exec(shape)?.[1];
  if (epoch) {
    const digits = { ...tokens[0], start: shape.indexOf(epoch), length: epoch.length };
    return [{ form: { pattern: "/Date(milliseconds)/" }, epoch: digits }];
  }
  const lexicons = lexiconsFor(rules.names).slice(0, tokens.some((token) => token.kind === "word") ? undefined : 1);
  let refusal: Refusal | undefined;
  for (const [i, lexicon] of lexicons.entries()) {
    const context = { shape, rules, lexicon: lexicon(), isWide: i > 0 };
    const whole = layoutOf(unwrapped(tokens), context);
    if (whole && !(whole instanceof Refusal)) return [whole];
    const buried = rules.dross ? buriedLayouts(tokens, context) : [];
    if (buried.length > 0) return buried;
    refusal ??= whole;
  }
  return refusal ?? (/^\s*0+([.,]0+)?\s*$/.test(shape) ? A_NUMBER : NOT_A_DATE);
}

/** 20240305101500 is a date and a time. */
function splitLongNumber(token: Token, position: number, tokens: Token[]): Token[] {
  const isFraction = isOneOf(tokens[position - 1], ". ,") && !token.afterSpace;
  if (!isNumber(token, 12, 14, 17) || isFraction) return [token];
  return [digitsOf(token, 0, 8), digitsOf(token, 8, token.length - 8)];
}

/** Without the quotes and brackets of CSV, SQL and logs. */
function unwrapped(tokens: Token[]): Token[] {
  const first = tokens.findIndex((token) => !isOneOf(token, WRAPPERS));
  const closers = tokens.slice(first).some((token) => token.text === "[") ? `" ' # }` : `" ' # ] } >`;
  return tokens.slice(first, tokens.findLastIndex((token) => !isOneOf(token, closers)) + 1);
}

/** The tokens are a date, or hold a time of day with the date, if any, around it. */
function layoutOf(tokens: Token[], context: DateContext): Layout | Refusal | undefined {
  if (tokens.length === 0 || tokens.length > MOST_TOKENS) return undefined;
  let outcome = findDate(tokens, context);
  if (outcome && !(outcome instanceof Refusal)) return described({ date: outcome }, tokens, context.shape);

  for (let start = 0; start < tokens.length; start++) {
    if (isWithinClock(tokens, start)) continue;
    const found = findClock(tokens, start, context.shape, context.lexicon);
    if (!found) continue;
    const clock = found.layout;
    const before = withoutJoiners(tokens.slice(0, start), clock);
    const after = tokens.slice(found.end);
    if (clock.needsDate && before.length === 0) continue;
    if (before.length + after.length === 0) {
      if (clock.offset?.couldEndRange) continue;
      if (clock.zone instanceof Refusal) return clock.zone;
      return clock.zone && !clock.zone.zone.isFixed ? NO_ZONE_DATE : described({ clock }, tokens, context.shape);
    }
    if (!mayFollowClock(before, after, context)) continue;
    const date = findDate([...before, ...after], context);
    if (date instanceof Refusal || date?.doubt === "year") outcome ??= date instanceof Refusal ? date : NO_YEAR;
    if (!date || date instanceof Refusal || !isWholeDate(date)) continue;
    // "3/5/2024 9:00-10:00" is a meeting; only ISO text puts an offset so.
    if (clock.offset?.couldEndRange && date.year.start !== tokens[0].start) continue;
    return clock.zone instanceof Refusal ? clock.zone : described({ date, clock }, tokens, context.shape);
  }
  return outcome;
}

/** In "Mar 15 08:10:10" the 08 is the hour, not a year before the time 10:10. */
function isWithinClock(tokens: Token[], at: number): boolean {
  const [hour, mark] = [tokens[at - 2], tokens[at - 1]];
  return isNumber(hour, 1, 2) && hour.afterSpace && isOneOf(mark, ": .") && !tokens[at].afterSpace;
}

/** The whole date may follow the time. Otherwise only a year may, as in "Mon Dec 21 03:09:11 2026", or a day name. */
function mayFollowClock(before: Token[], after: Token[], { lexicon }: DateContext): boolean {
  const content = after.filter((token) => !isOneOf(token, ", . ( )"));
  if (content.length === 0) return true;
  if (!content[0].afterSpace && after[0].text !== "(") return false;
  if (before.length === 0) return true;
  return content.length === 1 && (isNumber(content[0], 4) || Boolean(lexicon.get(content[0].text)?.weekdays.length));
}

function withoutJoiners(before: Token[], clock: ClockLayout): Token[] {
  // 2024-03-05-05:00 is XML's date with an offset, not five in the morning.
  const isJoiner = (token: Token): boolean =>
    isOneOf(token, `${JOINERS} :`) || (token.text === "-" && (token.afterSpace || clock.second !== undefined));
  return before.slice(0, before.findLastIndex((token) => !isJoiner(token)) + 1);
}

/** From each number or month name, the longest run of tokens that is a whole date. */
function buriedLayouts(tokens: Token[], context: DateContext): Layout[] {
  return tokens.flatMap((first, start) => {
    if (first.kind !== "number" && !context.lexicon.get(first.text)?.months.length) return [];
    for (let end = Math.min(tokens.length, start + MOST_BURIED_TOKENS); end > start; end--) {
      const layout = tokens[end - 1].kind === "mark" ? undefined : layoutOf(tokens.slice(start, end), context);
      if (layout && !(layout instanceof Refusal) && layout.date && isWholeDate(layout.date)) return [layout];
    }
    return [];
  });
}

function described({ date, clock }: Omit<Layout, "form">, tokens: Token[], shape: string): Layout {
  const letters = shape.split("");
  const mark = (token: Token | number | undefined, letter: string): unknown =>
    typeof token === "object" && letters.fill(letter, token.start, token.start + token.length);
  mark(date?.year, "y");
  mark(date?.month, date?.doubt === "order" ? SECOND_NUMBER : "m");
  mark(date?.day, date?.doubt === "order" ? FIRST_NUMBER : "d");
  mark(date?.dayOfYear, "d");
  mark(date?.isoWeek?.week, "w");
  mark(date?.isoWeek?.weekday, "d");
  mark(date?.period?.number, "n");
  mark(clock?.hour, "h");
  mark(clock?.minute, "m");
  mark(clock?.second, "s");
  const last = tokens[tokens.length - 1];
  const pattern = letters.slice(tokens[0].start, last.start + last.length).join("");
  return {
    date,
    clock,
    form: { pattern, doubt: date?.doubt, habit: date?.habit, mayBeSplitYear: date?.mayBeSplitYear },
  };
}
