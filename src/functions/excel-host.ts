import type { DateSystem } from "../cells/serial";
import type { Host } from "../cells/spill";
import type { ErrorCode } from "../cells/value";

/** Excel allows 5 MB; the rest is room for its own wrapping. */
export const PAYLOAD_LIMIT = 4_500_000;
const MOST_FORMATTED_CELLS = 20_000;
const PROBE_TIMEOUT = 3_000;
const MOST_PROBES = 3;
const FIRST_OF_2000_IN_1904 = 35_064;

const ERROR_NAMES = {
  "#VALUE!": "invalidValue",
  "#N/A": "notAvailable",
  "#NUM!": "invalidNumber",
  "#DIV/0!": "divisionByZero",
  "#NULL!": "nullReference",
} as const;

/** Excel rejects a message on any other error. */
function error(code: ErrorCode, message: string): CustomFunctions.Error {
  const showsMessage = message !== "" && (code === "#VALUE!" || code === "#N/A");
  return new CustomFunctions.Error(CustomFunctions.ErrorCode[ERROR_NAMES[code]], showsMessage ? message : undefined);
}

const BARE_HOST: Host = { dateSystem: 1900, error };

let host: Host | undefined;
let probing: Promise<Host> | undefined;
let probes = 0;

/** Asks Excel what it can do before the first result, and answers at once after that. */
export function excelHost(): Host | Promise<Host> {
  if (typeof Office === "undefined") return BARE_HOST;
  return host ?? (probing ??= probe());
}

/** A slow answer is not waited for, though it counts once it comes. A failed probe is tried again by later calls. */
function probe(): Promise<Host> {
  probes++;
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(hostWith(1900)), PROBE_TIMEOUT);
    askWhenReady()
      .then((dateSystem) => resolve((host = hostWith(dateSystem))))
      .catch(() => {
        if (probes < MOST_PROBES) probing = undefined;
        resolve(hostWith(1900));
      })
      .finally(() => clearTimeout(timer));
  });
}

/** The workbook's own setting is not in the released API, but its DATE function gives it away. */
export async function askDateSystem(context: Excel.RequestContext): Promise<DateSystem> {
  const serial = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return serial.value === FIRST_OF_2000_IN_1904 ? 1904 : 1900;
}

async function askWhenReady(): Promise<DateSystem> {
  await Office.onReady();
  return Excel.run({ delayForCellEdit: true }, askDateSystem);
}

export function isSupported(set: string, version: string): boolean {
  return Office.context?.requirements?.isSetSupported(set, version) ?? false;
}

function hostWith(dateSystem: DateSystem): Host {
  const type = isSupported("ExcelApi", "1.19") ? "Double" : "FormattedNumber";
  const hasFormats = isSupported("CustomFunctionsRuntime", "1.4") && isSupported("ExcelApi", "1.16");
  const formats = hasFormats ? { type, mostCells: MOST_FORMATTED_CELLS } : undefined;
  return { dateSystem, formats, payloadLimit: PAYLOAD_LIMIT, error };
}
