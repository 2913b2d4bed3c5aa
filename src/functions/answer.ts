import { whenLoaded } from "../base/pending";
import { Absence, messageOf, Refusal } from "../base/refusal";
import { contextOfArgument, type Context } from "../cells/context";
import { rowsOf, type Spill } from "../cells/spill";
import { CellError, type Range } from "../cells/value";
import { excelHost } from "./excel-host";
import type { Invocation } from "./registry";

/** Runs the body of a function, and gives its result or its refusal to the host in the host's own terms. */
export async function answer(
  options: Range | undefined,
  invocation: Invocation | undefined,
  body: (context: Context) => Spill,
): Promise<unknown[][]> {
  const found = invocation?.host ?? excelHost();
  const host = found instanceof Promise ? await found : found;
  try {
    return await whenLoaded(() => {
      const context = contextOfArgument(options, host.dateSystem);
      return rowsOf(body(context), context, host);
    });
  } catch (error) {
    const code = error instanceof CellError ? error.code : error instanceof Absence ? "#N/A" : "#VALUE!";
    const message =
      error instanceof Refusal ? error.message : `Almanac failed here, through no fault of yours: ${messageOf(error)}`;
    throw host.error(code, message);
  }
}
