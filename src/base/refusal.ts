/**
 * Input that we will not guess at, with its cause and its remedy.
 * It is no Error, because a column can raise a million of them and a stack trace costs microseconds.
 */
export class Refusal {
  constructor(readonly message: string) {}
}

/** The input is sound, but what it asks for does not exist. */
export class Absence extends Refusal {}

/** Runs `work`, and starts any refusal with the argument and the value that it concerns. */
export function about<T>(name: string, value: unknown, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`${name} ${quote(value)}: ${error.message}`);
  }
}

/** The result of `work`, or the refusal that it threw. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** What to tell the user about anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Refusal || error instanceof Error ? error.message : String(error);
}

const LONGEST_QUOTE = 40;

/** A value as a message shows it. */
export function quote(value: unknown): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "string") return "(blank)";
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE - 1)}…` : value}"`;
}
