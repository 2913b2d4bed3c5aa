import type { Area } from "../area";
import { Deleted } from "../workbook";
import { areaOf, BOUNDS, query, rangeOf, request } from "./requests";

export function readSettings(): Promise<Map<string, unknown>> {
  return query(
    ({ settings }) => settings.load("items/key,items/value"),
    ({ items }) => new Map(items.map(({ key, value }) => [key, value as unknown])),
  );
}

export function writeSetting(key: string, value: unknown): Promise<void> {
  return request(async (context) => {
    const { settings } = context.workbook;
    if (value === undefined) await removeIfThere(context, settings.getItemOrNullObject(key));
    else settings.add(key, value);
    await context.sync();
  });
}

/** A bookmark is a hidden name, which Excel keeps pointing at its cells. */
export function setBookmark(name: string, area: Area | undefined): Promise<void> {
  return request(async (context) => {
    const { workbook } = context;
    await removeIfThere(context, workbook.names.getItemOrNullObject(name));
    if (area) workbook.names.add(name, rangeOf(workbook, area)).visible = false;
    await context.sync();
  });
}

async function removeIfThere(context: Excel.RequestContext, item: Excel.Setting | Excel.NamedItem): Promise<void> {
  await context.sync();
  if (!item.isNullObject) item.delete();
}

export function findBookmark(name: string): Promise<Area | undefined> {
  return request(async (context) => {
    const item = context.workbook.names.getItemOrNullObject(name).load("type");
    await context.sync();
    if (item.isNullObject) return undefined;
    if ((item.type as string) !== "Range") throw new Deleted();
    const range = item.getRange().load(BOUNDS);
    const sheet = range.worksheet.load(["id", "name"]);
    await context.sync();
    return areaOf(range, sheet);
  });
}
