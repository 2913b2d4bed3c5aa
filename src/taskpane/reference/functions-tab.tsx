import type { JSX } from "preact";
import { addressOf, firstCellOf } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { useTask } from "../controls/task";
import { Loaded } from "../controls/loaded";
import { loadCatalogue, type Example } from "./catalogue";
import { Reference } from "./reference";

export function FunctionsTab({ workbook }: { workbook: Workbook }): JSX.Element {
  const action = (example: Example): JSX.Element => <InsertExample workbook={workbook} example={example} />;
  return <Loaded load={loadCatalogue}>{(functions) => <Reference functions={functions} action={action} />}</Loaded>;
}

function InsertExample({ workbook, example }: { workbook: Workbook; example: Example }): JSX.Element {
  const task = useTask();
  const insert = (): void =>
    task.run(async (job) => {
      const cell = firstCellOf((await workbook.selection())[0]);
      if (await workbook.usedPart(cell)) await job.confirm(`This replaces what is in ${addressOf(cell)}.`, "Replace");
      await workbook.write(cell, { entries: [[{ formula: example.formula }]], formats: [["General"]] });
      const isSpill = example.result.flat().length > 1;
      return `Inserted at ${addressOf(cell)}.${isSpill ? " It spills, so it needs empty cells next to it." : ""}`;
    });
  return (
    <>
      <div class="row">
        <button disabled={task.isBusy} onClick={insert}>
          Insert at the selected cell
        </button>
      </div>
      {task.status}
    </>
  );
}
