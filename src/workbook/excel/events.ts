import { isSupported } from "../../functions/excel-host";
import type { WorkbookEvent } from "../workbook";
import { command } from "./requests";

/** The page lives on while the pane is closed, to serve the functions. It must not read the sheet at every click then. */
export function watch(listener: (event: WorkbookEvent) => void, startsHidden: boolean): void {
  let isHidden = startsHidden;
  const tell = (event: WorkbookEvent): Promise<void> => Promise.resolve(isHidden ? undefined : listener(event));
  const onEdit = ({ worksheetId }: { worksheetId: string }): Promise<void> =>
    tell({ type: "edit", sheetId: worksheetId });

  Office.context.document.addHandlerAsync(Office.EventType.DocumentSelectionChanged, () => tell({ type: "selection" }));
  // Without these the chart still follows the selection, and Refresh brings in edits.
  const optional = [
    isSupported("ExcelApi", "1.9") &&
      command(({ worksheets }) => {
        worksheets.onChanged.add(onEdit);
        worksheets.onCalculated.add(onEdit);
        worksheets.onFormatChanged.add(onEdit);
        worksheets.onDeleted.add(onEdit);
      }),
    isSupported("ExcelApi", "1.11") && command(({ worksheets }) => worksheets.onRowHiddenChanged.add(onEdit)),
    isSupported("SharedRuntime", "1.1") &&
      Office.addin.onVisibilityModeChanged(({ visibilityMode }) => {
        isHidden = visibilityMode === Office.VisibilityMode.hidden;
        void tell({ type: "edit" });
      }),
  ];
  void Promise.allSettled(optional.filter((registration) => registration !== false));
}
