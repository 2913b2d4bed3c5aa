// The pane opens on Chart, so these are fetched when they are first wanted.
export { DataTab } from "./data/data-tab";
export { FunctionsTab } from "./reference/functions-tab";
