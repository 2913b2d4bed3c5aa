import { ceil, type Grid } from "../../calendar/grid";
import type { Instant } from "../../calendar/time";
import { unitGrid, type Interval } from "../../calendar/unit-grid";
import { isClockUnit, isMonthUnit, usualLength, type Unit } from "../../calendar/units";
import type { TimeScale } from "./scale";
import type { Timeline } from "./timeline";

export interface Tick {
  readonly time: Instant;
  readonly position: number;
  /** Whether its boundary lies in hidden time, so that it stands at the next open moment. */
  readonly isMoved?: boolean;
}

export interface Rung extends Interval {
  readonly unit: Unit;
}

const COUNTS: Partial<Record<Unit, number[]>> = {
  milliseconds: [1, 2, 5, 10, 20, 50, 100, 200, 500],
  seconds: [1, 2, 5, 10, 15, 30],
  minutes: [1, 2, 5, 10, 15, 30],
  hours: [1, 2, 3, 6, 12],
  days: [1],
  weeks: [1],
  months: [1, 2, 3, 6],
  years: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1_000, 2_000, 5_000],
};

/** The calendar steps that ticks may take, from the finest up. */
export const LADDER: readonly Rung[] = Object.entries(COUNTS).flatMap(([unit, counts]) =>
  counts.map((count) => ({ unit: unit as Unit, count })),
);

export function lengthOf({ unit, count }: Interval): number {
  return usualLength(unit) * count;
}

/** Whether every boundary of `coarse` is one of `fine`. */
export function divides(fine: Rung, coarse: Rung): boolean {
  if (fine.unit === "weeks") return coarse.unit === "weeks";
  if (!isMonthUnit(fine.unit) && !isClockUnit(coarse.unit)) return fine.count === 1 || isClockUnit(fine.unit);
  const ratio = lengthOf(coarse) / lengthOf(fine);
  return Math.abs(ratio - Math.round(ratio)) < 1e-6 && ratio > 0.5;
}

export function gridOfRung(rung: Rung, { settings: { options, conventions } }: Timeline): Grid {
  const byWeekStart = options.given.has("week_start") && !options.given.has("week_align");
  const weekStart = byWeekStart ? options.week_start : options.week_align;
  // Several weeks have no boundary in any larger unit, so they count from a fixed week.
  const origin = rung.unit === "weeks" && rung.count > 1 ? (weekStart - 4) * usualLength("days") : undefined;
  // Round fiscal years are those with round names.
  const lead = conventions.yearStart > 0 && options.fiscal_label === "end" && rung.unit === "years" ? 12 : 0;
  return unitGrid({ ...rung, origin, firstMonth: conventions.yearStart - lead }, { ...conventions, weekStart });
}

const MOST_TICKS = 5_000;

/** The rung's boundaries in view. All those within one stretch of hidden time become one tick at its end. */
export function ticksOf(rung: Rung, timeline: Timeline, scale: TimeScale): Tick[] {
  const grid = gridOfRung(rung, timeline);
  const { drawn } = timeline;
  const ticks: Tick[] = [];
  let boundary = ceil(grid, drawn.closedSince(Math.ceil(scale.from)));
  while (ticks.length < MOST_TICKS) {
    const time = drawn.nextOpen(boundary);
    if (!(time <= scale.to)) break;
    ticks.push({ time, position: scale.positionOf(time), isMoved: time !== boundary && grid.step(time, 0) !== time });
    boundary = grid.step(time, 1);
  }
  return ticks;
}

/** The ticks of both, each once. */
export function unionOf(first: readonly Tick[], second: readonly Tick[]): Tick[] {
  return [...new Map([...second, ...first].map((tick) => [tick.time, tick])).values()].sort((a, b) => a.time - b.time);
}
