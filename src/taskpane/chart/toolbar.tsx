import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Task } from "../controls/task";

interface Props {
  readonly task: Task;
  readonly name: string;
  readonly isSaved: boolean;
  readonly onInsert: () => void;
  readonly onSave: (name: string) => void;
  readonly onDownload: (type: "svg" | "png") => void;
}

export function Toolbar({ task, name, isSaved, onInsert, onSave, onDownload }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  if (draft !== undefined) {
    const submit = (event: Event): void => {
      event.preventDefault();
      onSave(draft.trim() || name);
      setDraft(undefined);
    };
    return (
      <form class="row" onSubmit={submit} onKeyDown={({ key }) => key === "Escape" && setDraft(undefined)}>
        <input
          type="text"
          class="grow"
          aria-label="Name of the chart"
          maxLength={80}
          value={draft}
          ref={focusOnce}
          onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        />
        <button class="primary">Save</button>
        <button type="button" onClick={() => setDraft(undefined)}>
          Cancel
        </button>
      </form>
    );
  }
  return (
    <div class="row">
      <button class="primary" title="Put a picture of the chart on the sheet" disabled={task.isBusy} onClick={onInsert}>
        {isSaved ? "Update picture" : "Insert"}
      </button>
      <button title="Keep the chart in this workbook" disabled={task.isBusy} onClick={() => setDraft(name)}>
        Save
      </button>
      <span class="grow" />
      {(["svg", "png"] as const).map((type) => (
        <button
          key={type}
          class="subtle"
          aria-label={`Download as ${type.toUpperCase()}`}
          onClick={() => onDownload(type)}
        >
          ↓ {type.toUpperCase()}
        </button>
      ))}
    </div>
  );
}

function focusOnce(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}
