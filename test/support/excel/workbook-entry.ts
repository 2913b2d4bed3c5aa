import { openExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";

// The pane keeps its workbook to itself, so the contract tests bundle one of their own.
Object.assign(window, { openExcelWorkbook });
