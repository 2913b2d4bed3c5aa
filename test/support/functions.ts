import { readFileSync } from "node:fs";
import path from "node:path";
import { functionFiles } from "../../scripts/function-notes";
import type { Host } from "../../src/cells/spill";
import { CellError, isRichNumber } from "../../src/cells/value";
import { callFunction, type FunctionMetadata } from "../../src/functions/calling";
import { associate } from "../../src/functions/registry";
import { writingHost } from "../../src/workbook/writing";

export const METADATA: FunctionMetadata[] = JSON.parse(
  readFileSync(path.resolve(__dirname, "../../dist/functions.json"), "utf8"),
).functions;

// The build adds these calls to the bundle. Here the functions run from their source.
for (const file of functionFiles()) {
  for (const [name, exported] of Object.entries<any>(jest.requireActual(file))) associate(name.toUpperCase(), exported);
}

/** Calls a function. A plain value stands for one cell, a flat array for a column, and `undefined` for no argument. */
export async function callOn(host: Host, name: string, ...args: unknown[]): Promise<unknown[][]> {
  const ranges = args.map((each) =>
    each === undefined
      ? undefined
      : !Array.isArray(each)
        ? [[each]]
        : each.map((row) => (Array.isArray(row) ? row : [row])),
  );
  return callFunction(
    METADATA.find((each) => each.name === name)!,
    ranges,
    host,
  );
}

/** A date as its format shows it, and an error as its code and message. */
function shown(cell: unknown): any {
  if (cell instanceof CellError) return `${cell.code} ${cell.message}`;
  if (!isRichNumber(cell)) return cell;
  const { basicValue, numberFormat } = cell;
  const iso = new Date(Math.round((basicValue + (basicValue < 61 ? 1 : 0) - 25_569) * 864e5))
    .toISOString()
    .replace("T", " ");
  return iso.slice(numberFormat.startsWith("y") ? 0 : 11).slice(0, numberFormat.replace(/[[\]]/g, "").length);
}

/** The result as a user sees it. A call that fails as a whole gives one cell. */
export function rows(name: string, ...args: unknown[]): Promise<any[][]> {
  return callOn(writingHost(1900), name, ...args).then(
    (result) => result.map((row) => row.map(shown)),
    (error) =>
      error instanceof Error
        ? Promise.reject(error)
        : [[shown(error instanceof CellError ? error : new CellError("#VALUE!", error.message))]],
  );
}

export const cells = async (name: string, ...args: unknown[]) => (await rows(name, ...args)).flat();
export const cell = async (name: string, ...args: unknown[]) => (await rows(name, ...args))[0][0];

/** An argument that is left out. */
export const _ = undefined;

/** A test for each row: the arguments, then the cells expected, joined by commas, or a pattern for an error. */
export function examples(name: string, table: [...unknown[], unknown][]): void {
  const cases = table.map(
    (row) => [JSON.stringify(row.slice(0, -1)).slice(1, -1), row.slice(0, -1), row.at(-1)] as const,
  );
  test.each(cases)(`${name}(%s)`, async (_title, args, expected) => {
    const result = await cells(name, ...args);
    if (expected instanceof RegExp) expect(result.join(", ")).toMatch(expected);
    else expect(typeof expected === "string" ? result.join(", ") : result[0]).toEqual(expected);
  });
}
