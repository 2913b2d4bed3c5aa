import { countUpTo } from "../../base/sorted";
import type { Span } from "../../calendar/spans";
import type { Instant } from "../../calendar/time";

/** A clock that stops during some spans. */
export class OpenTime {
  private readonly starts: Float64Array;
  private readonly ends: Float64Array;
  /** By span, what the clock reads throughout it. */
  private readonly readings: Float64Array;

  /** The spans must be in order and apart. */
  constructor(spans: readonly Span[]) {
    this.starts = Float64Array.from(spans, ({ start }) => start);
    this.ends = Float64Array.from(spans, ({ end }) => end);
    this.readings = new Float64Array(spans.length);
    spans.forEach(
      ({ start }, i) => (this.readings[i] = i === 0 ? start : this.readings[i - 1] + start - this.ends[i - 1]),
    );
  }

  readingAt(time: Instant): number {
    const i = countUpTo(this.starts, time) - 1;
    return i < 0 ? time : this.readings[i] + Math.max(0, time - this.ends[i]);
  }

  /** The last time at which the clock gives this reading. */
  timeAt(reading: number): Instant {
    const i = countUpTo(this.readings, reading) - 1;
    return i < 0 ? reading : this.ends[i] + reading - this.readings[i];
  }

  between(from: Instant, to: Instant): number {
    return this.readingAt(to) - this.readingAt(from);
  }

  /** `time` itself unless the clock has stopped then. */
  nextOpen(time: Instant): Instant {
    const i = countUpTo(this.starts, time) - 1;
    return i >= 0 && time < this.ends[i] ? this.ends[i] : time;
  }

  /** The start of the stop that holds `time` or ends at it, else `time` itself. */
  closedSince(time: Instant): Instant {
    const i = countUpTo(this.starts, time) - 1;
    return i >= 0 && time <= this.ends[i] ? this.starts[i] : time;
  }
}
