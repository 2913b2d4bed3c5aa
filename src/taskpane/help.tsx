import { render } from "preact";
import "./pane.css";
import { WithCatalogue } from "./reference/catalogue";
import { Reference } from "./reference/reference";
import { followTheme } from "./theme";

function show(): void {
  render(
    <main class="tab stack manual">
      <h1>Almanac functions</h1>
      <WithCatalogue>
        {(functions) => <Reference functions={functions} startId={location.hash.slice(1)} />}
      </WithCatalogue>
    </main>,
    document.querySelector("#pane")!,
  );
}

followTheme();
window.addEventListener("hashchange", show);
show();
