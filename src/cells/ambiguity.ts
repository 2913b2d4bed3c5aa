import { Refusal } from "../base/refusal";
import type { CellError } from "./value";

/** An option that settles a question, under the label of its button. */
export interface Answer {
  readonly label: string;
  readonly key: string;
  readonly value: string;
}

/** A question that only the user can settle. */
export class Ambiguity extends Refusal {
  constructor(
    message: string,
    readonly answers: readonly Answer[],
  ) {
    super(message);
  }
}

/** An ambiguity's message for a page, whose buttons take the place of its last sentence on which option to set. */
export function asQuestion(message: string): string {
  return message.replace(/(?<=\.) [A-Z][^.]*\boption\b[^.]*\.$/, "");
}

export const MARK_ANSWERS: readonly Answer[] = [
  { label: "Decimal point", key: "decimal", value: "point" },
  { label: "Decimal comma", key: "decimal", value: "comma" },
];
const ORDER_ANSWERS = [
  { label: "Day first", key: "order", value: "dmy" },
  { label: "Month first", key: "order", value: "mdy" },
];
const SWAP_ANSWERS = [
  { label: "Swap them back", key: "swapped", value: "TRUE" },
  { label: "Keep them", key: "swapped", value: "FALSE" },
];
const YEAR_ANSWERS = [{ label: "They are years", key: "in_format", value: "%b[-][/][.]%y" }];

/** What would settle a time that could be read in more than one way. Nothing for any other error. */
export function answersTo(error: CellError | undefined): readonly Answer[] | undefined {
  if (error?.trouble === "swapped") return SWAP_ANSWERS;
  if (error?.trouble !== "ambiguous") return undefined;
  return /dmy/.test(error.message) ? ORDER_ANSWERS : YEAR_ANSWERS;
}
