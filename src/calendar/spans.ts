import { countUpTo } from "../base/sorted";
import type { Instant } from "./time";

/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: Instant;
  readonly end: Instant;
}

/** In order, with those that touch or overlap made one. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of [...spans].sort((a, b) => a.start - b.start)) {
    const previous = merged.at(-1);
    if (span.end <= span.start) continue;
    if (!previous || span.start > previous.end) merged.push(span);
    else if (span.end > previous.end) merged[merged.length - 1] = { start: previous.start, end: span.end };
  }
  return merged;
}

export function outsideSpans(times: Float64Array, spans: readonly Span[]): Float64Array {
  const edges = mergeSpans(spans).flatMap(({ start, end }) => [start, end]);
  return times.filter((time) => countUpTo(edges, time) % 2 === 0);
}
