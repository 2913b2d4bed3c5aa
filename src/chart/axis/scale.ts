import { countUpTo, interpolate } from "../../base/sorted";
import type { Span } from "../../calendar/spans";
import type { Instant } from "../../calendar/time";
import type { Timeline } from "./timeline";

/** A piecewise linear map from the times in view to positions from 0 to 1. Hidden time takes no room. */
export interface TimeScale {
  readonly from: Instant;
  readonly to: Instant;
  /** The breaks in view. */
  readonly breaks: readonly Span[];
  /** The open time that the whole axis would hold at its usual rate. */
  readonly length: number;
  positionOf(time: Instant): number;
  timeAt(position: number): Instant;
}

export function scaleOf(timeline: Timeline, from: Instant, to: Instant): TimeScale {
  const { drawn, settings } = timeline;
  if (settings.ownScale) return ownScale(settings.ownScale.times, settings.ownScale.positions, from, to);
  const breaks = timeline.breaks.filter(({ start, end }) => start >= from && end <= to);
  const shares = sharesOf(breaks, timeline, from, to);
  const sharesBefore = [0];
  for (const share of shares) sharesBefore.push(sharesBefore.at(-1)! + share);
  const zero = drawn.readingAt(from);
  const length = Math.max(1, drawn.between(from, to)) / (1 - sharesBefore.at(-1)!);
  const starts = breaks.map(({ start }) => start);
  const startPositions = starts.map((start, i) => (drawn.readingAt(start) - zero) / length + sharesBefore[i]);

  return {
    from,
    to,
    breaks,
    length,
    positionOf(time) {
      const i = countUpTo(starts, time) - 1;
      const inBreaks =
        i < 0 ? 0 : sharesBefore[i] + shares[i] * Math.min(1, (time - starts[i]) / (breaks[i].end - starts[i]));
      return (drawn.readingAt(time) - zero) / length + inBreaks;
    },
    timeAt(position) {
      const i = countUpTo(startPositions, position) - 1;
      const into = i < 0 ? Infinity : (position - startPositions[i]) / shares[i];
      if (into < 1 - 1e-9) return starts[i] + into * (breaks[i].end - starts[i]);
      // Rounding keeps a session's first moment from coming back as the previous one's last.
      return drawn.timeAt(Math.round(zero + (position - sharesBefore[i + 1]) * length));
    },
  };
}

/** Unless the user has set their width, breaks are never wider than the time that they stand for. */
function sharesOf(
  breaks: readonly Span[],
  { open, settings: { options } }: Timeline,
  from: Instant,
  to: Instant,
): number[] {
  const share = Math.min(options.break_width, options.break_max_width / breaks.length);
  const whole = open.between(from, to);
  return breaks.map(({ start, end }) =>
    options.given.has("break_width") ? share : Math.min(share, open.between(start, end) / whole),
  );
}

function ownScale(times: readonly Instant[], given: readonly number[], from: Instant, to: Instant): TimeScale {
  const [start, end] = [interpolate(times, given, from), interpolate(times, given, to)];
  const positions = given.map((position) => (position - start) / (end - start));
  return {
    from,
    to,
    breaks: [],
    length: to - from,
    positionOf: (time) => interpolate(times, positions, time),
    timeAt: (position) => interpolate(positions, times, position),
  };
}
