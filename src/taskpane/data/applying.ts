import { Refusal } from "../../base/refusal";
import { isHeading } from "../../cells/column-check";
import { contextOf } from "../../cells/context";
import { CellError, isSingle, type Range, type Value } from "../../cells/value";
import { callFunction, type FunctionMetadata } from "../../functions/calling";
import { plainNumber } from "../../text/words";
import { addressOf, areaAt, cellCountOf, type Area } from "../../workbook/area";
import { readAllValues } from "../../workbook/chunks";
import type { Workbook } from "../../workbook/workbook";
import { writingHost } from "../../workbook/writing";
import type { Job } from "../controls/task";
import type { Delivery } from "./destination";

/** Calls a function once, on whole ranges, with arguments as they were typed. Its origin is the first range. */
export async function applyFunction(
  workbook: Workbook,
  metadata: FunctionMetadata,
  typed: Readonly<Record<string, string>>,
  job: Job,
): Promise<Pick<Delivery, "rows" | "origin">> {
  const texts = metadata.parameters.map(({ name, optional }) => {
    const text = (typed[name] ?? "").trim();
    if (text === "" && !optional) throw new Refusal(`${name} is empty, and ${metadata.name} needs it. Fill it in.`);
    return text;
  });
  const areas = await areasIn(
    workbook,
    texts.map((text, i) => (isAddress(text, metadata.parameters[i].name) ? text.replace(/^=/, "") : "")),
  );
  const args: (Range | undefined)[] = [];
  for (const [position, text] of texts.entries()) {
    const area = areas[position];
    const control = area && job.phase(`Reading ${text}`);
    args.push(area ? await readAllValues(workbook, area, control!) : text === "" ? undefined : [[literalOf(text)]]);
  }
  job.phase("Calculating");
  const rows = await callFunction(metadata, args, writingHost(await workbook.dateSystem()));
  const first = areas.findIndex((area) => area && cellCountOf(area) > 1);
  return first < 0
    ? { rows }
    : { rows: withHeader(rows, args[first]!, metadata.name), origin: { area: areas[first]!, cells: args[first]! } };
}

/** Q1 and P1D are words, and the format hh:mm is not the columns HH to MM. */
function isAddress(text: string, parameter: string): boolean {
  return /^=|[!$]/.test(text) || (text.includes(":") && parameter !== "format");
}

/** Long ranges all end at the last row that any of them fills, so that their rows still pair up. */
async function areasIn(workbook: Workbook, texts: readonly string[]): Promise<(Area | undefined)[]> {
  const needsHome = texts.some((text) => !text.includes("!") && areaAt(text, { id: "", name: "" }));
  const home = needsHome ? (await workbook.selection())[0].sheet : undefined;
  const areas = texts.map((text) => areaAt(text, home));
  const used = await Promise.all(areas.map(async (area) => area && workbook.usedPart(area)));
  return areas.map((area, position) => {
    if (!area) return undefined;
    if (!used[position])
      throw new Refusal(`${addressOf(area)} is empty. Choose other cells, or put quotes round it if it is text.`);
    const peers = areas.map((each, i) =>
      each?.height === area.height && used[i] ? used[i].row + used[i].height - each.row : 1,
    );
    const width = used[position].column + used[position].width - area.column;
    return { ...area, height: Math.max(...peers), width };
  });
}

function literalOf(text: string): Value {
  if (/^".*"$/s.test(text)) return text.slice(1, -1);
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return Number.isNaN(plainNumber(text)) ? text : plainNumber(text);
}

/** A whole column starts with its header, which is no bad date. */
function withHeader(rows: unknown[][], input: Range, name: string): Range {
  const isHeaded =
    rows.length === input.length &&
    !isSingle(input) &&
    rows[0].every((cell) => cell instanceof CellError) &&
    input[0].every((cell) => isHeading(cell, contextOf("")));
  if (isHeaded) rows[0] = rows[0].map((_, column) => `${name} of ${input[0][column % input[0].length] as string}`);
  return rows;
}
