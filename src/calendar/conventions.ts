import { daysOn, EVERY_DAY, SATURDAY_AND_SUNDAY, type OpenDays, type WeekMask } from "./open-days";
import { UTC, type DstRule, type Zone } from "./zone";

/** Everything about the calendar that people disagree on. */
export interface Conventions {
  readonly zone: Zone;
  readonly dst: DstRule;
  /** Sunday is 0. */
  readonly weekStart: number;
  /** January is 0. */
  readonly yearStart: number;
  readonly weekend: WeekMask;
  readonly businessDays: OpenDays;
  readonly keepMonthEnd: boolean;
}

export const PLAIN_CONVENTIONS: Conventions = {
  zone: UTC,
  dst: "compatible",
  weekStart: 0,
  yearStart: 0,
  weekend: SATURDAY_AND_SUNDAY,
  businessDays: daysOn(EVERY_DAY & ~SATURDAY_AND_SUNDAY),
  keepMonthEnd: false,
};

export function openDaysOf(unit: "weekdays" | "bizdays", conventions: Conventions): OpenDays {
  return unit === "bizdays" ? conventions.businessDays : daysOn(EVERY_DAY & ~conventions.weekend);
}
