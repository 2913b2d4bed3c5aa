import { Absence, type Refusal } from "../base/refusal";
import type { Trouble } from "../text/dates/column";
import { CellError, placeOf, type Range } from "./value";

/** Numbers, with NaN in each row that is blank or has an error. */
export interface Column {
  readonly values: Float64Array;
  errors?: (CellError | undefined)[];
}

/** An argument that has been read into columns of numbers. */
export interface Field {
  readonly name: string;
  readonly range: Range;
  readonly columns: readonly Column[];
}

export function setError(column: Column, row: number, error: CellError): void {
  column.values[row] = NaN;
  (column.errors ??= new Array<CellError | undefined>(column.values.length))[row] = error;
}

export function firstError({ columns }: Field): CellError | undefined {
  return columns.map(({ errors }) => errors?.find((error) => error)).find((error) => error);
}

/** Wording a million messages would take seconds, and nobody reads past the first few. */
export const MOST_MESSAGES = 1_000;

/** Makes the errors for the cells of one argument. Without one, their messages say only what is wrong. */
export class Complaints {
  private count = 0;
  private brief: Partial<Record<Trouble, CellError>> | undefined;

  constructor(private readonly argument?: Pick<Field, "name" | "range">) {}

  about(row: number, column: number, explain: () => string, trouble: Trouble = "bad"): CellError {
    if (this.count++ < MOST_MESSAGES) {
      const place = this.argument ? `${placeOf(this.argument.name, this.argument.range, row, column)}: ` : "";
      return new CellError("#VALUE!", place + explain(), trouble);
    }
    const message = "This is one of many bad cells. The first errors of this result say what to do.";
    return ((this.brief ??= {})[trouble] ??= new CellError("#VALUE!", message, trouble));
  }

  aboutRefusal(row: number, column: number, refusal: Refusal): CellError {
    const error = this.about(row, column, () => refusal.message);
    return refusal instanceof Absence ? new CellError("#N/A", error.message) : error;
  }
}
