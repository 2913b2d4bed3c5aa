import { Refusal } from "../../base/refusal";
import { findZone, type NamedZone } from "../zone-names";
import type { Lexicon } from "./lexicon";
import { digitsOf, isNumber, isOneOf, type Token } from "./tokens";

/** Where the parts of a time of day lie in a text. */
export interface ClockLayout {
  /** Absent for the words noon and midnight. */
  hour?: Token;
  minute?: Token;
  second?: Token;
  fraction?: Token;
  /** 0 for AM and 1 for PM. */
  half?: number;
  offset?: { sign: number; hours: Token; minutes?: Token; couldEndRange: boolean };
  zone?: NamedZone | Refusal;
  /** Whether it is a time only when a date comes before it, as 10.15 is. */
  needsDate: boolean;
}

export interface Found<Layout> {
  readonly layout: Layout;
  /** The position of the first token after it. */
  readonly end: number;
}

const UNIT_SIGNS = ["h 時 时 点 시", "m min 分 분", "s 秒 초"];

/** The time of day that starts at a token, with its half of the day and its zone. */
export function findClock(
  tokens: Token[],
  start: number,
  shape: string,
  lexicon: Lexicon,
): Found<ClockLayout> | undefined {
  const halfAt = (position: number): number | undefined => lexicon.get(tokens[position]?.text)?.half;
  // In German, "am" leads into a date.
  const leadingHalf = /^[a-z]/.test(tokens[start].text) ? undefined : halfAt(start);
  const first = leadingHalf === undefined ? start : start + 1;
  const found = namedHour(tokens, first) ?? digits(tokens, first);
  if (!found) return undefined;
  const { layout } = found;
  let { end } = found;

  layout.half ??= leadingHalf ?? (halfAt(end) === undefined ? undefined : halfAt(end++));
  const hasSuffix = isOneOf(tokens[end], "uhr uur h hrs hs");
  if (hasSuffix) end++;
  if (layout.half !== undefined || (hasSuffix && layout.minute)) layout.needsDate = false;
  const isBareNumber = end === first + 1 && layout.hour && !layout.minute && layout.half === undefined;
  if (isBareNumber && !isOneOf(tokens[first - 1], "t")) return undefined;
  return { layout, end: takeZone(layout, tokens, end, shape, lexicon) };
}

function namedHour(tokens: Token[], at: number): Found<ClockLayout> | undefined {
  if (!isOneOf(tokens[at], "noon midnight")) return undefined;
  return { layout: { half: tokens[at].text === "noon" ? 1 : 0, needsDate: false }, end: at + 1 };
}

function digits(tokens: Token[], at: number): Found<ClockLayout> | undefined {
  const found = runTogether(tokens, at) ?? withUnitSigns(tokens, at) ?? separated(tokens, at);
  if (!found?.layout.second) return found;
  const [mark, fraction] = tokens.slice(found.end);
  const isAttached = fraction?.kind === "number" && !fraction.afterSpace && !mark.afterSpace;
  // SQL Server puts a colon before the milliseconds.
  if (!isAttached || !(isOneOf(mark, ". ,") || (mark.text === ":" && fraction.length === 3))) return found;
  return { layout: { ...found.layout, fraction }, end: found.end + 2 };
}

/** 101500 or 1015, after a T or a date of eight digits. */
function runTogether(tokens: Token[], at: number): Found<ClockLayout> | undefined {
  const token = tokens[at];
  const followsDigits = tokens.slice(Math.max(0, at - 2), at).some((before) => isNumber(before, 8));
  if (!isNumber(token, 4, 6, 9) || !(followsDigits || isOneOf(tokens[at - 1], "t"))) return undefined;
  const part = (from: number, length: number): Token | undefined =>
    from < token.length ? digitsOf(token, from, length) : undefined;
  const layout = { hour: part(0, 2), minute: part(2, 2), second: part(4, 2), fraction: part(6, 3) };
  return { layout: { ...layout, needsDate: !isOneOf(tokens[at - 1], "t") }, end: at + 1 };
}

/** 10h15 or 10時15分30秒. */
function withUnitSigns(tokens: Token[], at: number): Found<ClockLayout> | undefined {
  const parts: Token[] = [];
  let end = at;
  while (parts.length < 3 && isNumber(tokens[end], 1, 2) && isOneOf(tokens[end + 1], UNIT_SIGNS[parts.length])) {
    parts.push(tokens[end]);
    end += 2;
  }
  if (parts.length === 0) return undefined;
  const isFrench = parts.length === 1 && tokens[at + 1].text === "h" && isNumber(tokens[end], 2);
  if (isFrench) parts.push(tokens[end++]);
  const [hour, minute, second] = parts;
  // "10h" and "2h 30m" alone are more likely lengths of time.
  return { layout: { hour, minute, second, needsDate: tokens[at + 1].text === "h" && !isFrench }, end };
}

/** 10:15:00, 10.15.00 or 10-15-00. */
function separated(tokens: Token[], at: number): Found<ClockLayout> | undefined {
  const [hour, mark, minute, nextMark, second] = tokens.slice(at);
  if (!isNumber(hour, 1, 2)) return undefined;
  const hasMinute = isOneOf(mark, ": . - _") && isNumber(minute, 1, 2) && !mark.afterSpace && !minute.afterSpace;
  const needsDate = mark?.text !== ":";
  if (hasMinute && nextMark?.text === mark.text && isNumber(second, 1, 2) && !second.afterSpace) {
    return { layout: { hour, minute, second, needsDate }, end: at + 5 };
  }
  if (hasMinute && minute.length === 2 && isOneOf(mark, ": ."))
    return { layout: { hour, minute, needsDate }, end: at + 3 };
  return { layout: { hour, needsDate: true }, end: at + 1 };
}

/** An offset outranks any name beside it, as in "+0100 CET" and "GMT+0100 (Central European Standard Time)". */
function takeZone(layout: ClockLayout, tokens: Token[], start: number, shape: string, lexicon: Lexicon): number {
  const at = start + (isOneOf(tokens[start], "(") ? 1 : 0);
  const signAt = at + (isOneOf(tokens[at], "utc gmt") ? 1 : 0);
  const [sign, number, colon, minutes] = tokens.slice(signAt);
  let end = start;
  if (isOneOf(sign, "+ -") && isNumber(number, 1, 2, 4) && !number.afterSpace) {
    const hasColon = number.length < 4 && colon?.text === ":" && isNumber(minutes, 2);
    layout.offset = {
      sign: sign.text === "-" ? -1 : 1,
      hours: number.length === 4 ? digitsOf(number, 0, 2) : number,
      minutes: hasColon ? minutes : number.length === 4 ? digitsOf(number, 2, 2) : undefined,
      couldEndRange: sign.text === "-" && signAt === start && !layout.second && number.length < 4 && !sign.afterSpace,
    };
    end = signAt + (hasColon ? 4 : 2);
    if (at > start && isOneOf(tokens[end], ")")) end++;
  }

  const isBracketed = isOneOf(tokens[end], "( [");
  const first = isBracketed ? end + 1 : end;
  let last = first;
  while (isPartOfName(tokens, last, first) || (isBracketed && tokens[last] && !isOneOf(tokens[last], ") ]"))) last++;
  if (last === first || (isBracketed && !tokens[last])) return end;
  const afterName = isBracketed ? last + 1 : last;
  const name = shape.slice(tokens[first].start, tokens[last - 1].start + tokens[last - 1].length);
  if (layout.offset && (isBracketed || /^[A-Z]{3,5}$/.test(name))) return afterName;

  // A month or a day name may follow a name of one word: "10:15 UTC Mar 5 2024".
  const isDateNext = last > first + 1 && lexicon.has(tokens[first + 1].text) && !isBracketed;
  const zone = findZone(isDateNext ? tokens[first].text : name);
  if (zone instanceof Refusal && (!/^[A-Z]{3,4}$/.test(name) || lexicon.has(tokens[first].text))) return end;
  if (!layout.offset) layout.zone = zone;
  return isDateNext ? first + 1 : afterName;
}

function isPartOfName(tokens: Token[], position: number, first: number): boolean {
  if (tokens[position]?.kind === "word") return true;
  return position > first && isOneOf(tokens[position], "/ _ -") && tokens[position + 1]?.kind === "word";
}
