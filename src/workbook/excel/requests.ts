import { messageOf, Refusal } from "../../base/refusal";
import { isSupported } from "../../functions/excel-host";
import type { Area } from "../area";
import { Deleted, NoCellsSelected, TooLarge } from "../workbook";

const REFUSALS: Record<string, () => Refusal> = {
  AccessDenied: () =>
    new Refusal("The sheet or the workbook is protected. Unprotect it on the Review tab, or write somewhere else."),
  InvalidOperationInCellEditMode: () => new Refusal("A cell is being edited. Press Enter or Esc, then try again."),
  InvalidSelection: () => new NoCellsSelected(),
  ItemNotFound: () => new Deleted(),
  InvalidReference: () => new Deleted(),
  RequestPayloadSizeLimitExceeded: () => new TooLarge(),
  ResponsePayloadSizeLimitExceeded: () => new TooLarge(),
};

/** One batch, which waits for a cell that is being edited. Its failures come back as plain sentences. */
export async function request<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw REFUSALS[error.code]?.() ?? new Refusal(`Excel could not do that: ${messageOf(error)} Try again.`);
  }
}

/** A batch that only changes things. */
export function command(queue: (workbook: Excel.Workbook) => unknown): Promise<void> {
  return request((context) => {
    queue(context.workbook);
    return context.sync();
  });
}

/** A batch of one round trip: `load` queues it, and `read` takes from the answer. */
export function query<Loaded, T>(load: (workbook: Excel.Workbook) => Loaded, read: (loaded: Loaded) => T): Promise<T> {
  return request(async (context) => {
    const loaded = load(context.workbook);
    await context.sync();
    return read(loaded);
  });
}

export function requireApi(version: string, what: string, instead: string): void {
  if (!isSupported("ExcelApi", version)) throw new Refusal(`This version of Excel cannot ${what}. ${instead}`);
}

export function rangeOf(workbook: Excel.Workbook, { sheet, row, column, height, width }: Area): Excel.Range {
  return workbook.worksheets.getItem(sheet.id).getRangeByIndexes(row, column, height, width);
}

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** `range` must have its `BOUNDS` loaded. */
export function areaOf(range: Excel.Range, { id, name }: Area["sheet"]): Area {
  const { rowIndex: row, columnIndex: column, rowCount: height, columnCount: width } = range;
  return { sheet: { id, name }, row, column, height, width };
}
