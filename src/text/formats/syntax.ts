import { checkLength, MAX_FORMAT_DEPTH, MAX_FORMAT_LENGTH } from "../../base/limits";
import { Refusal } from "../../base/refusal";

/** One % code. */
export interface FormatField {
  readonly code: string;
  readonly width?: number;
  /** What fills the width. The empty text asks for no padding. */
  readonly fill?: string;
  /** The character that ends the field on input; the empty text means the end of the text. */
  readonly until?: string;
}

export type FormatItem = string | FormatField | { readonly optional: readonly FormatItem[] };

const ITEM = /%(?<escaped>[%[\]])|%(?<flag>[-0]?)(?<width>\d{0,2})(?::(?<until>.)|(?<rest>\$))?(?<code>[a-z])|./gisu;

/** Splits a % format. Square brackets mark optional parts on input, and are plain text on output. */
export function parseFormat(format: string, use: "input" | "output"): FormatItem[] {
  checkLength(format, MAX_FORMAT_LENGTH);
  const open: FormatItem[][] = [[]];
  for (const { 0: text, groups } of format.matchAll(ITEM)) {
    const { escaped, flag, width, until, rest, code } = groups!;
    const items = open[open.length - 1];
    if (code) {
      const fill = flag === "-" ? "" : flag || (width ? " " : undefined);
      items.push({ code, width: Number(width) || undefined, fill, until: rest ? "" : until });
    } else if (text === "%") {
      throw new Refusal("it has a % with no code after it. Write %% for a percent sign.");
    } else if (text === "[" && use === "input") {
      if (open.length > MAX_FORMAT_DEPTH)
        throw new Refusal(`its brackets nest more than ${MAX_FORMAT_DEPTH} deep. Flatten them.`);
      const optional: FormatItem[] = [];
      items.push({ optional });
      open.push(optional);
    } else if (text === "]" && use === "input") {
      if (open.length === 1) throw unbalanced();
      open.pop();
    } else items.push(escaped ?? text);
  }
  if (open.length > 1) throw unbalanced();
  return open[0];
}

function unbalanced(): Refusal {
  return new Refusal("its square brackets do not pair up. Pair them, or write %[ and %] for the brackets themselves.");
}

export function isField(item: FormatItem | undefined): item is FormatField {
  return typeof item === "object" && "code" in item;
}

/** Every field, those in optional parts too. */
export function fieldsOf(items: readonly FormatItem[]): FormatField[] {
  return items.flatMap((item) => (typeof item === "string" ? [] : isField(item) ? [item] : fieldsOf(item.optional)));
}

export function checkCodes(items: readonly FormatItem[], known: readonly string[], remedy = ""): void {
  const unknown = fieldsOf(items).find(({ code }) => !known.includes(code));
  if (unknown)
    throw new Refusal(
      `%${unknown.code} is not a code here. Use ${known.map((code) => `%${code}`).join(" ")}${remedy}.`,
    );
}

/** Replaces codes that stand for several, such as %F. */
export function expanded(items: readonly FormatItem[], macros: Readonly<Record<string, string>>): FormatItem[] {
  return items.flatMap((item) => {
    if (typeof item === "string") return [item];
    if (!isField(item)) return [{ optional: expanded(item.optional, macros) }];
    return item.code in macros ? parseFormat(macros[item.code], "output") : [item];
  });
}
