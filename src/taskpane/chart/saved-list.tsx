import type { JSX } from "preact";
import { counted } from "../../base/wording";
import type { SavedChart, SavedCharts } from "../../workbook/saved-charts";
import { Fold } from "../controls/fold";
import { Notices } from "../controls/note";

interface Props {
  readonly saved: SavedCharts;
  readonly openId: string | undefined;
  readonly onOpen: (chart: SavedChart) => void;
  readonly onRefresh: (chart: SavedChart) => void;
  readonly onDelete: (chart: SavedChart) => void;
}

export function SavedList({ saved, openId, onOpen, onRefresh, onDelete }: Props): JSX.Element | null {
  const { charts, newerCount, damagedCount } = saved;
  const notices = [
    newerCount > 0 && `${counted(newerCount, "chart")} from a newer Almanac cannot be shown here. Update the add-in.`,
    damagedCount > 0 &&
      `${counted(damagedCount, "damaged chart")} cannot be shown. The workbook keeps what was stored.`,
  ].filter((notice) => notice !== false);
  if (charts.length + notices.length === 0) return null;

  return (
    <Fold title="Saved charts" aside={String(charts.length)} startsOpen>
      <ul class="saved">
        {charts.map((chart) => (
          <li key={chart.id} class="row">
            <button class="link grow" aria-current={chart.id === openId} onClick={() => onOpen(chart)}>
              {chart.name}
            </button>
            <button class="subtle" aria-label={`Refresh picture of ${chart.name}`} onClick={() => onRefresh(chart)}>
              Refresh picture
            </button>
            <button class="subtle" aria-label={`Delete ${chart.name}`} onClick={() => onDelete(chart)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      <Notices notices={notices} />
    </Fold>
  );
}
