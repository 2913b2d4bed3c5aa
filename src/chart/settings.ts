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
