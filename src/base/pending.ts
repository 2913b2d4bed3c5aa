/** Thrown by synchronous code that needs something still on its way, such as a lazy chunk. */
export class Pending extends Error {
  constructor(readonly arrival: Promise<void>) {
    super("Something that this needs is still loading.");
  }
}

/** Runs `work`, and again whenever something that it was missing has arrived. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      await error.arrival;
    }
  }
}
