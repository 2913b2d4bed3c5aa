import type { FunctionMetadata } from "../../functions/calling";
import { fetchOwn } from "../own-files";

export interface Example {
  readonly formula: string;
  /** Rows of cells, as they are shown. */
  readonly result: readonly (readonly string[])[];
}

/** What function-notes.json adds to Excel's metadata. */
interface Notes {
  readonly family: string;
  readonly remarks: string;
  readonly examples: readonly Example[];
}

export type FunctionPage = FunctionMetadata & Notes;

export async function loadCatalogue(): Promise<FunctionPage[]> {
  const [metadata, notes] = await Promise.all([fetchOwn("functions.json"), fetchOwn("function-notes.json")]);
  const { functions } = (await metadata.json()) as { functions: FunctionMetadata[] };
  // The notes are in the order of the manual. Either file may be an older copy from a cache.
  return Object.entries((await notes.json()) as Record<string, Notes>).flatMap(([id, own]) =>
    functions.filter((each) => each.id === id).map((each) => ({ ...each, ...own })),
  );
}
