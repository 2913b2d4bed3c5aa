import type { Host } from "../cells/spill";

/** Excel's invocation, or that of another host which names itself. */
export interface Invocation extends CustomFunctions.Invocation {
  readonly host?: Host;
}

export type WorksheetFunction = (...args: unknown[]) => Promise<unknown[][]>;

/** Every function by its id, for the hosts that are not Excel's calculation engine. */
export const FUNCTIONS = new Map<string, WorksheetFunction>();

/** The build routes the generated calls of `CustomFunctions.associate` here, so the bundle also loads without Excel. */
export function associate(id: string, implementation: WorksheetFunction): void {
  FUNCTIONS.set(id, implementation);
  (globalThis as Partial<typeof globalThis>).CustomFunctions?.associate(id, implementation);
}
