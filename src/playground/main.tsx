import type { FUniver, LifecycleStages } from "@univerjs/presets";
import { render, type JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../base/refusal";
import { App } from "../taskpane/app";
import { Note } from "../taskpane/controls/note";
import { loadCatalogue } from "../taskpane/reference/catalogue";
import { followTheme } from "../taskpane/theme";
import "./playground.css";
import { FIRST_SELECTION, sampleSheets } from "./sample-workbook";
import { makeSplitter } from "./splitter";
import type { UniverWorkbook } from "./univer/univer-workbook";

const part = (id: string): HTMLElement => document.getElementById(id)!;

/** Excel shows an error's message beside its cell. Univer has no such place, so it goes under the sheet. */
function CellMessage({ workbook }: { workbook: UniverWorkbook }): JSX.Element {
  const [message, setMessage] = useState<string>();
  useEffect(() => workbook.watch(() => setTimeout(() => setMessage(workbook.activeMessage()))), [workbook]);
  return (
    <>
      {message && (
        <Note kind="problem">
          <span>{message}</span>
        </Note>
      )}
    </>
  );
}

function stageOf(api: FUniver, wanted: LifecycleStages): Promise<void> {
  return new Promise((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage === wanted && resolve()),
  );
}

async function start(): Promise<void> {
  const [{ openSpreadsheet }, functions, sheets] = await Promise.all([
    import(/* webpackChunkName: "univer" */ "./univer/spreadsheet"),
    loadCatalogue(),
    sampleSheets(),
  ]);
  part("sheet").replaceChildren();
  const { workbook, api } = openSpreadsheet(part("sheet"), functions, sheets);
  api.toggleDarkMode(document.documentElement.dataset.theme === "dark");
  await stageOf(api, api.Enum.LifecycleStages.Rendered);
  await workbook.select(FIRST_SELECTION);
  render(<App workbook={workbook} />, part("pane"));
  render(<CellMessage workbook={workbook} />, part("message"));
  await stageOf(api, api.Enum.LifecycleStages.Steady);
  // For the browser's console and for tests.
  Object.assign(window, { playground: { workbook, univer: api } });
}

followTheme();
makeSplitter(part("splitter"), part("pane"));
start().catch((error: unknown) => {
  render(<Note kind="problem">{`The playground could not start. ${messageOf(error)}`}</Note>, part("message"));
});
