import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../../base/refusal";
import type { FunctionMetadata } from "../../functions/calling";
import { Note } from "../controls/note";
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

export function WithCatalogue({
  children,
}: {
  children: (functions: readonly FunctionPage[]) => JSX.Element;
}): JSX.Element {
  const [state, setState] = useState<{ functions?: FunctionPage[]; failure?: unknown }>({});
  const load = (): void =>
    void loadCatalogue().then(
      (functions) => setState({ functions }),
      (failure: unknown) => setState({ failure }),
    );
  useEffect(load, []);
  if (state.functions) return children(state.functions);
  if (!state.failure) return <p class="quiet">Loading…</p>;
  return (
    <Note kind="problem" actions={[{ label: "Try again", run: load }]}>
      {messageOf(state.failure)}
    </Note>
  );
}
