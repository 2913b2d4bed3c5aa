import path from "node:path";
import type { BrowserContextOptions } from "playwright-core";
import { areaAt } from "../../../src/workbook/area";
import { newTab, SITE, type Tab } from "../browser";

declare const standIn: any;

export interface ExcelTab extends Tab {
  /** Types rows into cells from a corner. An object is put in as it is, such as `{ value, format }`. */
  put(address: string, rows: unknown[][]): Promise<void>;
  select(...addresses: string[]): Promise<void>;
  /** The cells as `{ value, format, formula? }`. */
  cells(address: string): Promise<any[][]>;
  values(address: string): Promise<unknown[][]>;
}

function placeOf(address: string) {
  const { sheet, row, column, height, width } = areaAt(address, { id: "", name: "Sheet1" })!;
  return { name: sheet.name, bounds: [row, column, row + height - 1, column + width - 1] };
}

/** The built task pane, on Microsoft's real office.js, in the stand-in for Excel. */
export async function openInExcel(
  setup: object = {},
  options: BrowserContextOptions = {},
  site?: string,
): Promise<ExcelTab> {
  const tab = await newTab({ viewport: { width: 320, height: 760 }, ...options }, site);
  const { page } = tab;
  await page.addInitScript((given) => {
    const { settings = {}, ...rest } = given as any;
    Object.assign(window, { standInSetup: { ...rest, settings: new Map(Object.entries(settings)) } });
  }, setup);
  for (const name of ["book", "object-model", "protocol"])
    await page.addInitScript({ path: path.join(__dirname, `${name}.js`) });
  await page.goto(`${SITE}taskpane.html`);
  await page.getByRole("tablist").waitFor();
  // By its first read, the pane has subscribed to its events.
  await page.locator(".welcome").waitFor();
  await page.waitForFunction(() => standIn.isListening());

  const cells = (address: string) =>
    page.evaluate(({ name, bounds: [top, left, bottom, right] }) => {
      const upTo = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
      return upTo(top, bottom).map((row) => upTo(left, right).map((column) => standIn.sheet(name).at(row, column)));
    }, placeOf(address));
  return {
    ...tab,
    cells,
    values: async (address) => (await cells(address)).map((row) => row.map(({ value }) => value)),
    put: (address, rows) =>
      page.evaluate(
        ({ name, bounds: [top, left], rows }) => {
          if (!standIn.sheet(name)) standIn.sheets.push(new standIn.Sheet(name));
          const sheet = standIn.sheet(name);
          rows.forEach((row, i) =>
            row.forEach((cell, j) =>
              typeof cell === "object"
                ? sheet.put(top + i, left + j, { format: "General", ...cell })
                : sheet.type(top + i, left + j, cell),
            ),
          );
          standIn.notifyEdit(sheet);
        },
        { ...placeOf(address), rows },
      ),
    select: (...addresses) =>
      page.evaluate(
        (places) =>
          standIn.select(
            standIn.sheet(places[0].name),
            places.map(({ bounds }) => bounds),
          ),
        addresses.map(placeOf),
      ),
  };
}

/** Opens a fresh pane for each test, and fails the test on any fault in its page. */
export function eachInExcel(): () => ExcelTab {
  let tab: ExcelTab;
  beforeEach(async () => void (tab = await openInExcel()));
  afterEach(async () => {
    await tab.page.close();
    expect(tab.faults).toEqual([]);
  });
  return () => tab;
}
