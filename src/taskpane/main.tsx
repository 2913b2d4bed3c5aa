import { render } from "preact";
import { isOfficeDark, openExcelWorkbook } from "../workbook/excel/excel-workbook";
import { App } from "./app";
import { Note } from "./controls/note";
import { followTheme } from "./theme";

const root = document.querySelector("#pane")!;

void openExcelWorkbook().then((workbook) => {
  followTheme(isOfficeDark);
  root.replaceChildren();
  render(workbook ? <App workbook={workbook} /> : <OutsideExcel />, root);
});

function OutsideExcel(): preact.JSX.Element {
  return (
    <main class="tab stack">
      <h1>Almanac</h1>
      <Note kind="info">
        This page is Almanac's task pane, and it has found no Excel round it. If you are in Excel, check the connection
        to the internet and open the pane again. Otherwise try <a href="index.html">the playground</a>.
      </Note>
    </main>
  );
}
