import { Refusal } from "../base/refusal";
import type { Host } from "../cells/spill";
import { isSingle, type Range } from "../cells/value";
import { FUNCTIONS } from "./registry";

export const NAMESPACE = "CAL";

/** A function as functions.json describes it to Excel. */
export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description: string;
    readonly optional?: boolean;
    readonly dimensionality?: "scalar" | "matrix";
  }[];
}

/** Calls a function as Excel would, for a host that is not Excel. Each argument is a range, or was left out. */
export async function callFunction(
  { id, name, parameters }: FunctionMetadata,
  args: readonly (Range | undefined)[],
  host: Host,
): Promise<unknown[][]> {
  if (args.length > parameters.length)
    throw new Refusal(`${name} takes ${parameters.length} arguments at most. Take some out.`);
  const passed = parameters.map((parameter, position) => {
    const range = args[position];
    if (!range && !parameter.optional)
      throw new Refusal(`${parameter.name} is missing, and ${name} needs it. Give it a value.`);
    if (!range || parameter.dimensionality === "matrix") return range ?? null;
    if (!isSingle(range)) throw new Refusal(`${parameter.name} takes one value, not a range. Give it one cell.`);
    return range[0][0];
  });
  return FUNCTIONS.get(id)!(...passed, { host });
}
