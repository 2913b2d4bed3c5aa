import type { Lattice } from "./lattice";
import { DAY, END_OF_TIME, FIRST_TIME, type Instant } from "./time";
import type { Zone, ZoneSpan } from "./zone";

/** A lattice as it falls in a zone, where clocks skip some of its points and show others twice. */
export interface Grid {
  /** The usual distance between points. */
  readonly spacing: number;
  /** The point n places after the last one at or before `time`. So n = 0 rounds down, and n = 1 is strictly later. */
  step(time: Instant, n: number): Instant;
  /** How many points lie after `from`, up to and including `to`. */
  count(from: Instant, to: Instant): number;
}

export function floor(grid: Grid, time: Instant): Instant {
  return grid.step(time, 0);
}

export function ceil(grid: Grid, time: Instant): Instant {
  return grid.step(time - 1, 1);
}

/** A tie goes to the later point. */
export function round(grid: Grid, time: Instant): Instant {
  const [down, up] = [floor(grid, time), ceil(grid, time)];
  return time - down < up - time ? down : up;
}

/** Rounds up for 1, down for -1 and to the nearest point for 0. */
export function align(grid: Grid, time: Instant, direction: number): Instant {
  return direction < 0 ? floor(grid, time) : direction > 0 ? ceil(grid, time) : round(grid, time);
}

export function gridOf(lattice: Lattice, zone: Zone): Grid {
  if (zone.isFixed) return fixedGrid(lattice, zone.toWall(0));
  return lattice.spacing < DAY ? clockGrid(lattice, zone) : dateGrid(lattice, zone);
}

function fixedGrid(lattice: Lattice, offset: number): Grid {
  return {
    spacing: lattice.spacing,
    step: (time, n) => lattice.timeAt(lattice.indexOf(time + offset) + n) - offset,
    count: (from, to) => lattice.indexOf(to + offset) - lattice.indexOf(from + offset),
  };
}

/** Days and longer: each point happens once, at its first real instant. */
function dateGrid(lattice: Lattice, zone: Zone): Grid {
  const pointAt = (index: number): Instant => zone.firstInstant(lattice.timeAt(index));
  const indexOf = (time: Instant): number => lattice.indexOf(zone.toWall(time));
  return {
    spacing: lattice.spacing,
    step(time, n) {
      const index = indexOf(time) + n;
      const point = pointAt(index);
      // A day that the zone skipped starts with the next one, so going back must pass over it.
      if (n < 0 && indexOf(point) > index) return pointAt(index - 1);
      // Where clocks go back across midnight, the next day has begun once already.
      return n > 0 && point <= time ? pointAt(index + 1) : point;
    },
    count: (from, to) => indexOf(to) - indexOf(from),
  };
}

/** Less than a day: a repeated point happens twice, and skipped ones become the moment that clocks resume. */
function clockGrid(lattice: Lattice, zone: Zone): Grid {
  const firstIn = ({ start, offset, offsetBefore }: ZoneSpan): number => {
    if (start === -Infinity) return start;
    const index = lattice.indexOf(start + offset);
    return lattice.timeAt(index) >= start + Math.min(offset, offsetBefore) ? index : index + 1;
  };
  const lastIn = ({ end, offset }: ZoneSpan): number => (end === Infinity ? end : lattice.indexOf(end - 1 + offset));
  return {
    spacing: lattice.spacing,
    step(time, n) {
      if (Math.abs(n * lattice.spacing) > END_OF_TIME - FIRST_TIME) return n * Infinity;
      let span = zone.spanAt(time);
      let index = lattice.indexOf(time + span.offset) + n;
      while (index > lastIn(span)) {
        const beyond = index - lastIn(span) - 1;
        span = zone.spanAt(span.end);
        index = firstIn(span) + beyond;
      }
      while (index < firstIn(span)) {
        const short = firstIn(span) - index - 1;
        span = zone.spanAt(span.start - 1);
        index = lastIn(span) - short;
      }
      return Math.max(span.start, lattice.timeAt(index) - span.offset);
    },
    count(from, to) {
      let span = zone.spanAt(from);
      let count = -lattice.indexOf(from + span.offset);
      while (to >= span.end) {
        count += lastIn(span) + 1;
        span = zone.spanAt(span.end);
        count -= firstIn(span);
      }
      return count + lattice.indexOf(to + span.offset);
    },
  };
}
