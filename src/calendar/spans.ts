import { countUpTo } from "../base/sorted";
import { DAY, timeOfDay, type Instant } from "./time";
import type { Zone } from "./zone";

/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: Instant;
  readonly end: Instant;
}

/** The span from one time to another, both included. A plain date as `last` covers its whole day. */
export function inclusiveSpan(first: Instant, last: Instant, zone: Zone): Span {
  const wall = zone.toWall(last);
  const midnight = wall - timeOfDay(wall);
  const isPlainDate = Number.isFinite(last) && zone.firstInstant(midnight) === last;
  return { start: first, end: isPlainDate ? zone.firstInstant(midnight + DAY) : last + 1 };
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
