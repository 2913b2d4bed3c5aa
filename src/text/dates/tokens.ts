import { folded } from "../words";

export interface Token {
  readonly kind: "number" | "word" | "mark";
  /** Folded. The digits of a number are all zeros, since rules see only a text's shape. */
  readonly text: string;
  readonly start: number;
  readonly length: number;
  readonly afterSpace: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<space>[\s\p{Cf}]+)`,
    String.raw`(?<number>\d+)`,
    // Asian unit signs run straight into the next word, a.m. has dots, and a Portuguese day name has a hyphen.
    String.raw`(?<word>(?<=\d)[年月日時时点分秒년월일시분초]|[ap]\.\s?m\b\.?|[\p{L}\p{M}]+(?:-feira)?)`,
    ".",
  ].join("|"),
  "gisu",
);

const MARK_VARIANTS: Record<string, string> = { "−": "-", "–": "-", "—": "-", "‐": "-", "’": "'", "‘": "'", "°": "º" };

/** The shape of a text: the same, with every digit a zero. */
export function shapeOf(text: string): string {
  return text.replace(/[1-9]/g, "0");
}

export function tokenize(shape: string): Token[] {
  const tokens: Token[] = [];
  let afterSpace = false;
  for (const { 0: raw, index: start, groups } of shape.matchAll(TOKEN)) {
    const { space, number, word } = groups!;
    if (!space) {
      const kind = number ? "number" : word ? "word" : "mark";
      const text = word ? folded(raw).replace(/[.\s]|-feira/g, "") : folded(raw);
      tokens.push({ kind, text: MARK_VARIANTS[text] ?? text, start, length: raw.length, afterSpace });
    }
    afterSpace = space !== undefined;
  }
  return tokens;
}

export function isNumber(token: Token | undefined, ...lengths: number[]): token is Token & { kind: "number" } {
  return token?.kind === "number" && lengths.includes(token.length);
}

/** Whether the token is one of the words or marks in a space-separated list. */
export function isOneOf(token: Token | undefined, list: string): boolean {
  return token !== undefined && token.kind !== "number" && ` ${list} `.includes(` ${token.text} `);
}

/** Part of a number, for digits that run together as in 20240305. */
export function digitsOf(token: Token, from: number, length: number): Token {
  return { kind: "number", text: "0".repeat(length), start: token.start + from, length, afterSpace: false };
}

const FOREIGN_DIGIT = /[０-９٠-٩۰-۹०-९]/g;

/** Full-width, Arabic, Persian and Devanagari digits as 0 to 9. */
export function withPlainDigits(text: string): string {
  return text.replace(FOREIGN_DIGIT, (digit) => String((digit.charCodeAt(0) - (/[०-९]/.test(digit) ? 6 : 0)) & 15));
}
