import { MAX_COLUMNS } from "../../base/limits";
import { whenLoaded } from "../../base/pending";
import { quote } from "../../base/refusal";
import { listed } from "../../base/wording";
import type { Chart } from "../../chart/plan";
import { firstCellOf, type Area } from "../../workbook/area";
import { pictureName, sourceOf, type SavedChart } from "../../workbook/saved-charts";
import { filledAreas, readTable } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Job } from "../controls/task";
import { imageOf, pictureOf } from "./export";
import { chartOf, entriesOf } from "./model";

/** A name that none of the saved charts has, from the title or else the series. */
export function suggestedName(chart: Chart, others: readonly SavedChart[]): string {
  const { timeline, subject } = chart;
  const names = entriesOf(chart).map(({ name }) => name);
  const base =
    timeline.settings.options.title ?? subject.measure ?? (subject.prices ? "Prices" : names.slice(0, 2).join(", "));
  for (let number = 1; ; number++) {
    const name = number > 1 ? `${base} ${number}` : base;
    if (!others.some((other) => other.name === name)) return name;
  }
}

/** Redraws a saved chart's pictures, or puts its first one to the right of its data. */
export async function placePicture(workbook: Workbook, saved: SavedChart, chart: Chart, job: Job): Promise<string> {
  const [name, image] = [pictureName(saved.id), await imageOf(pictureOf(chart, saved))];
  const sheets = await workbook.sheetsWithPicture(name);
  // A copy of a sheet has a copy of its picture, and perhaps other numbers beside it.
  if (sheets.length > 1)
    await job.confirm(
      `This chart has pictures on ${listed(sheets, "and")}. All will show the same data.`,
      "Refresh all",
    );
  if (sheets.length > 0) {
    await workbook.replacePictures(name, image);
    return `Refreshed the picture of ${quote(saved.name)} on ${listed(sheets, "and")}.`;
  }
  const areas = await filledAreas(workbook, await sourceOf(workbook, saved));
  const right = Math.max(...areas.map(({ column, width }) => column + width));
  const corner: Area = { ...firstCellOf(areas[0]), column: Math.min(MAX_COLUMNS - 1, right + 1) };
  await workbook.insertPicture(name, image, corner);
  return `Inserted ${quote(saved.name)} beside its data on ${corner.sheet.name}, and saved it so that you can refresh it.`;
}

/** As `placePicture`, from the cells as they are now. */
export async function refreshPicture(workbook: Workbook, saved: SavedChart, job: Job): Promise<string> {
  const areas = await filledAreas(workbook, await sourceOf(workbook, saved));
  const table = await readTable(workbook, areas, job.phase("Reading"));
  const dateSystem = await workbook.dateSystem();
  return placePicture(workbook, saved, await whenLoaded(() => chartOf({ table, dateSystem }, saved.options)), job);
}
