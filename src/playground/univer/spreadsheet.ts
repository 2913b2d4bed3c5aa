import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import drawingTexts from "@univerjs/preset-sheets-drawing/locales/en-US";
import {
  createUniver,
  greenTheme,
  LocaleType,
  mergeLocales,
  type FUniver,
  type ICellData,
  type ILanguagePack,
  type IStyleData,
  type IWorksheetData,
} from "@univerjs/presets";
import { isRichNumber } from "../../cells/value";
import type { FunctionMetadata } from "../../functions/calling";
import type { Entry } from "../../workbook/workbook";
import type { Look, SampleSheet } from "../sample-workbook";
import { registerFunctions } from "./functions";
import { cellDataOf } from "./grid";
import { showSpilledFormats, supportSpillReferences } from "./spills";
import { SHEET_SIZE, UniverWorkbook } from "./univer-workbook";

const TEXTS = [coreTexts, drawingTexts] as ILanguagePack[];

const STYLES: Record<Look, IStyleData> = {
  title: { bl: 1, fs: 16 },
  heading: { bl: 1, cl: { rgb: "#107c41" } },
  header: { bl: 1, bg: { rgb: "#e7f3ec" } },
  note: { cl: { rgb: "#616161" } },
};

/** Starts Univer in `container`, with our functions and a workbook of `sheets`. */
export function openSpreadsheet(
  container: HTMLElement,
  functions: readonly FunctionMetadata[],
  sheets: readonly SampleSheet[],
): { workbook: UniverWorkbook; api: FUniver } {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(TEXTS) },
    theme: greenTheme,
    presets: [
      UniverSheetsCorePreset({ container, ribbonType: "simple", sheets: { disableForceStringAlert: true } }),
      UniverSheetsDrawingPreset(),
    ],
  });
  supportSpillReferences();
  const book = api.createWorkbook({
    name: "Almanac",
    sheetOrder: sheets.map(({ name }) => name),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.name, sheetDataOf(sheet)])),
  });
  const injector = univer.__getInjector();
  registerFunctions(injector, functions);
  showSpilledFormats(injector);
  // A sheet that the user adds would have a thousand rows, too few for a long spill.
  api.addEvent(api.Event.SheetCreated, ({ worksheet }) => {
    if (worksheet.getMaxRows() < SHEET_SIZE.rowCount) worksheet.setRowCount(SHEET_SIZE.rowCount);
  });
  return { workbook: new UniverWorkbook(api, injector, book), api };
}

function sheetDataOf({ name, blocks, widths }: SampleSheet): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, rows, look, format } of blocks) {
    rows.forEach((cells, i) =>
      cells.forEach((cell, j) => {
        const [entry, pattern] = isRichNumber(cell) ? [cell.basicValue, cell.numberFormat] : [cell as Entry, format];
        const style = { ...(look && i === 0 ? STYLES[look] : {}), ...(pattern && { n: { pattern } }) };
        (cellData[row + i] ??= {})[column + j] = { ...cellDataOf(entry === "" ? null : entry), s: style };
      }),
    );
  }
  const columnData = Object.fromEntries(widths.map((w, column) => [column, { w }]));
  const rowData = Object.fromEntries(blocks.filter(({ look }) => look === "title").map(({ row }) => [row, { h: 36 }]));
  return { id: name, name, ...SHEET_SIZE, defaultColumnWidth: 110, cellData, columnData, rowData };
}
