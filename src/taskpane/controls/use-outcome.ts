import { useMemo, useState } from "preact/hooks";
import { Pending } from "../../base/pending";

export type Outcome<T> = { readonly value?: T; readonly failure?: unknown };

/** Remembers what `work` gave or threw. Work that waits for a lazy chunk has neither, and runs again once it is there. */
export function useOutcome<T>(work: () => T | undefined, inputs: readonly unknown[]): Outcome<T> {
  const [arrival, setArrival] = useState<{ inputs: readonly unknown[]; failure?: unknown }>();
  return useMemo(() => {
    if (arrival?.failure && arrival.inputs.every((input, i) => input === inputs[i]))
      return { failure: arrival.failure };
    try {
      return { value: work() };
    } catch (error) {
      if (!(error instanceof Pending)) return { failure: error };
      error.arrival.then(
        () => setArrival({ inputs }),
        (failure: unknown) => setArrival({ inputs, failure }),
      );
      return {};
    }
  }, [...inputs, arrival]);
}
