import { Refusal } from "../base/refusal";
import { isAscending } from "../base/sorted";
import type { Conventions } from "../calendar/conventions";
import type { FiscalYear } from "../calendar/parts";
import type { Instant } from "../calendar/time";
import type { Options } from "../options/options";
import type { Names } from "../text/names";

/** The options of a chart, with those that are times or calendars already read. */
export interface ChartSettings {
  readonly options: Options;
  readonly conventions: Conventions;
  readonly names: Names;
  readonly fiscalYear: FiscalYear;
  /** NaN leaves an end to the data. */
  readonly limits: readonly [Instant, Instant];
  readonly at?: readonly Instant[];
  readonly ownScale?: { readonly times: readonly Instant[]; readonly positions: readonly number[] };
}

/** The two halves of a scale that the user gave. */
export function halvesOf(knots: readonly number[], key: string, what: string): [number[], number[]] {
  const [inputs, positions] = [knots.slice(0, knots.length / 2), knots.slice(knots.length / 2)];
  const rises = (all: number[]): boolean => isAscending(Float64Array.from(all)) && new Set(all).size === all.length;
  if (
    inputs.length === positions.length &&
    rises(inputs) &&
    rises(positions) &&
    positions.every((each) => each >= 0 && each <= 1)
  ) {
    return [inputs, positions];
  }
  throw new Refusal(
    `option ${key}: it is not a scale. Give ascending ${what}, then as many ascending positions from 0 to 1.`,
  );
}
