import type { Value } from "../cells/value";
import { rowsOfArea, type Area } from "./area";
import { TooLarge, type Workbook } from "./workbook";

/** How long work is stopped, and how it tells its progress from 0 to 1. */
export interface Control {
  readonly signal?: AbortSignal;
  readonly report?: (share: number) => void;
}

/** Usual cells take some 30 bytes each with their types or formats, which is well within Excel's 5 MB. */
const CELLS_PER_CHUNK = 50_000;

/** Does `work` on an area a few rows at a time, and on fewer whenever the host finds them too large. */
export async function inChunks(
  area: Area,
  { signal, report }: Control,
  work: (chunk: Area) => Promise<unknown>,
): Promise<void> {
  let height = Math.ceil(CELLS_PER_CHUNK / area.width);
  for (let done = 0; done < area.height;) {
    signal?.throwIfAborted();
    const chunk = rowsOfArea(area, done, height);
    try {
      await work(chunk);
      done += chunk.height;
      report?.(done / area.height);
    } catch (error) {
      if (!(error instanceof TooLarge) || chunk.height === 1) throw error;
      height = Math.ceil(chunk.height / 4);
    }
  }
  signal?.throwIfAborted();
}

async function gathered<Row>(area: Area, control: Control, read: (chunk: Area) => Promise<Row[]>): Promise<Row[]> {
  const chunks: Row[][] = [];
  await inChunks(area, control, async (chunk) => chunks.push(await read(chunk)));
  return ([] as Row[]).concat(...chunks);
}

export function readAllValues(workbook: Workbook, area: Area, control: Control): Promise<Value[][]> {
  return gathered(area, control, (chunk) => workbook.readValues(chunk));
}

export function readAllFormats(workbook: Workbook, area: Area, control: Control): Promise<string[][]> {
  return gathered(area, control, (chunk) => workbook.readShownFormats(chunk));
}

export function allVisibleRows(workbook: Workbook, area: Area, control: Control): Promise<number[]> {
  return gathered(area, control, (chunk) => workbook.visibleRows(chunk));
}
