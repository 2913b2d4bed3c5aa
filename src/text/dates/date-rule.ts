import { Refusal } from "../../base/refusal";
import { listed } from "../../base/wording";
import { fiscalNameLead } from "../../calendar/parts";
import { MONTH_NAMES } from "../words";
import type { Lexicon } from "./lexicon";
import { NO_YEAR, type Form, type ReadingRules } from "./reading";
import { digitsOf, isNumber, isOneOf, type Token } from "./tokens";

/** Where the parts of a date lie in a text. */
export interface DateLayout extends Omit<Form, "pattern"> {
  readonly year: Token;
  /** A number when the text names it. With the order in doubt, month and day are placed as if day came first. */
  readonly month?: Token | number;
  readonly day?: Token;
  readonly dayOfYear?: Token;
  readonly isoWeek?: { readonly week: Token; readonly weekday?: Token };
  /** A numbered quarter or half; the first starts `firstMonth` months into the year named. */
  readonly period?: { readonly number: Token; readonly months: number; readonly firstMonth: number };
  /** The days of the week that the text allows. */
  readonly weekdays?: readonly number[];
  /** Whether codes and amounts look the same, so that only a believable year makes it a date. */
  readonly isLookalike?: boolean;
}

export interface DateContext {
  readonly shape: string;
  readonly rules: ReadingRules;
  readonly lexicon: Lexicon;
  /** Whether the lexicon holds many languages, whose short names (set, out, ago) are often other words too. */
  readonly isWide: boolean;
}

/** Nothing when the tokens are not a date at all; a refusal when they nearly are. */
type Outcome = DateLayout | Refusal | undefined;

const ORDINAL_ENDINGS = "st nd rd th er e o a º";
const FILLERS = "the le den der am on de del г года год р року r roku";
const ROMAN_MONTHS = "I II III IV V VI VII VIII IX X XI XII".split(" ");

export function findDate(tokens: Token[], context: DateContext): Outcome {
  const { rest, weekdays } = takeWeekday(tokens, context.lexicon);
  const outcome = runTogether(rest, context.rules) ?? numberedPeriod(rest, context) ?? yearMonthDay(rest, context);
  if (!weekdays || !outcome || outcome instanceof Refusal) return outcome;
  return isWholeDate(outcome) ? { ...outcome, weekdays } : undefined;
}

export function isWholeDate({ day, dayOfYear, isoWeek }: DateLayout): boolean {
  return (day ?? dayOfYear ?? isoWeek?.weekday) !== undefined;
}

/** A day name may open or close a date. "mar" is Tuesday only if the date is whole without it. */
function takeWeekday(tokens: Token[], lexicon: Lexicon): { rest: Token[]; weekdays?: number[] } {
  const content = tokens.filter((token) => token.kind !== "mark" && !isOneOf(token, FILLERS));
  const isPart = (token: Token): boolean => token.kind === "number" || Boolean(lexicon.get(token.text)?.months.length);
  for (const token of [content[0], content[content.length - 1]]) {
    const meaning = token && lexicon.get(token.text);
    const isUnitSign = tokens[tokens.indexOf(token) - 1]?.kind === "number" && !token.afterSpace;
    if (!meaning?.weekdays.length || isUnitSign || (isPart(token) && content.filter(isPart).length <= 3)) continue;
    return { rest: trimmed(tokens.filter((other) => other !== token)), weekdays: meaning.weekdays };
  }
  return { rest: trimmed(tokens) };
}

function trimmed(tokens: Token[]): Token[] {
  const isContent = (token: Token): boolean => !isOneOf(token, ", . ( )");
  return tokens.slice(tokens.findIndex(isContent), tokens.findLastIndex(isContent) + 1);
}

function runTogether([token, ...more]: Token[], { ymd8 }: ReadingRules): Outcome {
  if (more.length > 0 || !ymd8 || !isNumber(token, 8)) return undefined;
  return { year: digitsOf(token, 0, 4), month: digitsOf(token, 4, 2), day: digitsOf(token, 6, 2), isLookalike: true };
}

const PERIOD_MONTHS: Record<string, number> = { q: 3, qtr: 3, t: 3, h: 6, s: 6, m: 1 };

/** 2024-W10-2, 2024Q1, Q1 '24, 1Q24, 2024H2, 2024m3, FY24 Q1. */
function numberedPeriod(tokens: Token[], { shape, rules }: DateContext): Outcome {
  const isFiscal = tokens.some((token) => isOneOf(token, "fy"));
  const parts = tokens.filter((token) => !isOneOf(token, "- / ' : _ fy"));
  const letter = parts.find((token) => token.kind !== "number");
  const numbers = parts.filter((token) => token !== letter);
  if (!letter || numbers.some((token) => token.kind !== "number")) return undefined;

  if (letter.text === "w" && letter === parts[1] && isNumber(numbers[0], 4) && !isFiscal) {
    const [year, week, weekday] = numbers;
    if (shape[letter.start] === "w" && numbers.length === 2 && tokens.length === 3) {
      return new Refusal("Stata's weeks and ISO weeks are both written so. For an ISO week write 2024-W10.");
    }
    if (numbers.length === 2 && isNumber(week, 3)) {
      return { year, isoWeek: { week: digitsOf(week, 0, 2), weekday: digitsOf(week, 2, 1) } };
    }
    const fits = isNumber(week, 1, 2) && (numbers.length === 2 || (numbers.length === 3 && isNumber(weekday, 1)));
    return fits ? { year, isoWeek: { week, weekday } } : undefined;
  }

  if (!Object.hasOwn(PERIOD_MONTHS, letter.text) || numbers.length !== 2 || letter === parts[2]) return undefined;
  const months = PERIOD_MONTHS[letter.text];
  const isYearFirst = letter === parts[1] && numbers[0].length > 1;
  const [year, number] = isYearFirst ? numbers : [numbers[1], numbers[0]];
  const takesShortYear = letter.text.startsWith("q") || isFiscal;
  if (!isNumber(year, 4, takesShortYear ? 2 : 4) || number.length > (months === 1 ? 2 : 1)) return undefined;
  if (months === 1 && !isYearFirst) return undefined;
  if (!isFiscal) return { year, period: { number, months, firstMonth: 0 }, isLookalike: true };
  if (!rules.fiscalYear) return new Refusal("it names a fiscal year. Say when that starts, with option year_start.");
  const firstMonth = rules.fiscalYear.firstMonth - 12 * fiscalNameLead(rules.fiscalYear);
  return { year, period: { number, months, firstMonth } };
}

interface Part {
  readonly token: Token;
  /** The months that a word can name. */
  readonly months?: readonly number[];
  /** The marks between this part and the one before. */
  readonly joint: string;
}

function yearMonthDay(tokens: Token[], context: DateContext): Outcome {
  const parts = partsOf(tokens, context);
  if (!parts || parts.length < 2 || parts.length > 3) return undefined;
  const named = parts.filter((part) => part.months);
  if (named.length > 0) return named.length === 1 ? withMonthName(parts, named[0], context) : undefined;
  if (tokens.some((token) => token.kind === "word" && !isOneOf(token, "年 月 日 년 월 일 г р r den le am")))
    return undefined;
  return parts.length === 2 ? twoNumbers(parts) : threeNumbers(parts, context.rules);
}

function partsOf(tokens: Token[], { lexicon, shape }: DateContext): Part[] | undefined {
  const monthsOf = (token: Token | undefined): number[] | undefined => {
    const months = token && lexicon.get(token.text)?.months;
    return months?.length ? months : undefined;
  };
  const parts: Part[] = [];
  let joint = "";
  for (const [i, token] of tokens.entries()) {
    const isAttached = tokens[i - 1]?.kind === "number" && !token.afterSpace;
    const roman = ROMAN_MONTHS.indexOf(shape.slice(token.start, token.start + token.length)) + 1;
    const isRoman = roman > 0 && parts.length === 1 && tokens.slice(i).some((later) => isNumber(later, 4));
    const months = monthsOf(token) ?? (isRoman ? [roman] : undefined);
    if (token.kind === "number" || months) {
      parts.push({ token, months, joint });
      joint = "";
    } else if (isOneOf(token, "/ - . , ' : _ \\") || (isAttached && isOneOf(token, "年 月 日 년 월 일"))) {
      joint += token.text;
    } else if (!isOneOf(token, isAttached ? `${ORDINAL_ENDINGS} ${FILLERS}` : FILLERS)) {
      if (!(token.text === "of" && monthsOf(tokens[i + 1]))) return undefined;
    }
  }
  const isClosed = /^[月日월일.]*$/.test(joint) && /^[.,]*$/.test(parts[0]?.joint ?? "");
  return isClosed ? parts : undefined;
}

function withMonthName(parts: Part[], name: Part, { rules, isWide }: DateContext): Outcome {
  const numbers = parts.filter((part) => part !== name);
  if (parts.some(({ joint }) => !/^\.?[-/,_.]?'?$/.test(joint))) return undefined;
  const isMarkedYear = ({ token, joint }: Part): boolean => token.length === 4 || joint.endsWith("'");
  const isYearFirst = rules.order === "ymd" && name === parts[1];
  const year = numbers.find(isMarkedYear) ?? numbers[isYearFirst ? 0 : numbers.length - 1];
  const day = numbers.find((part) => part !== year)?.token;
  if (day && day.length > 2) return undefined;

  const isYearInDoubt = !day && !isMarkedYear(year);
  if (isYearInDoubt && year.token.length > 2) return undefined;
  if (isYearInDoubt && !(name === parts[0] && year.token.length === 2)) return NO_YEAR;
  if (!isNumber(year.token, 2, 4) || (isWide && !isMarkedYear(year) && year.joint === "" && year.token.afterSpace)) {
    return undefined;
  }
  const [month, ...others] = name.months!;
  if (others.length > 0) {
    const choices = listed(name.months!.map((each) => MONTH_NAMES[each - 1]));
    return new Refusal(`its month could be ${choices}, depending on the language. Set option locale.`);
  }
  const habit = day && name === parts[0] ? "mdy" : undefined;
  return {
    year: year.token,
    month,
    day,
    habit,
    doubt: isYearInDoubt ? "year" : undefined,
    isLookalike: !day && isWide,
  };
}

/** 2024-03, 03/2024, 2024年3月 or 2024-065. With a dot they would be amounts. */
function twoNumbers([{ token: first }, { token: second, joint }]: Part[]): Outcome {
  if (!/^[-/年년]$/.test(joint)) return undefined;
  if (first.length === 4 && second.length === 3 && joint === "-") {
    return { year: first, dayOfYear: second, isLookalike: true };
  }
  const [year, month] = first.length === 4 ? [first, second] : [second, first];
  if (year.length <= 2 && month.length <= 2 && joint === "/") return NO_YEAR;
  return year.length === 4 && month.length <= 2
    ? { year, month, isLookalike: true, mayBeSplitYear: year === first }
    : undefined;
}

function threeNumbers(parts: Part[], { order, dross }: ReadingRules): Outcome {
  const [first, second, third] = parts.map((part) => part.token);
  const joints = parts[1].joint + " " + parts[2].joint;
  const hasFullYear = first.length === 4 || third.length === 4;
  const isRegular = /^([-/._\\]?) \1$/.test(joints) && (joints !== " " || !dross);
  // Cameras write 2024:03:05, and Scandinavians 5/3-2024 or 5/3 2024.
  const isKnownMix = first.length === 4 ? /^(: :|年 月|년 월)$/.test(joints) : /^(\/ -?|\. )$/.test(joints);
  if (second.length > 2 || !(isRegular || (hasFullYear && isKnownMix))) return undefined;

  if (first.length === 4 || (order === "ymd" && !hasFullYear)) {
    return isNumber(first, 2, 4) && third.length <= 2 ? { year: first, month: second, day: third } : undefined;
  }
  if (first.length > 2 || !isNumber(third, 2, 4)) return undefined;
  return { year: third, month: second, day: first, doubt: "order", habit: parts[1].joint === "." ? "dmy" : undefined };
}
