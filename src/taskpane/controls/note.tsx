import type { ComponentChildren, JSX } from "preact";
import { capitalized } from "../../base/wording";
import type { Answer } from "../../cells/ambiguity";

export interface Action {
  readonly label: string;
  run(): void;
}

export type NoteKind = "info" | "success" | "question" | "problem";

interface Props {
  readonly kind: NoteKind;
  readonly actions?: readonly Action[];
  readonly children: ComponentChildren;
}

/** A sentence for the user, with the ways on as buttons. */
export function Note({ kind, actions = [], children }: Props): JSX.Element {
  return (
    <div class={`note ${kind}`} role={kind === "problem" || kind === "question" ? "alert" : "status"}>
      <p>{typeof children === "string" ? withWholeDates(capitalized(children)) : children}</p>
      {actions.length > 0 && (
        <div class="row">
          {actions.map((action) => (
            <button key={action.label} onClick={() => action.run()}>
              {action.label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

/** A date that breaks at a hyphen is easily misread. */
export function withWholeDates(text: string): ComponentChildren {
  return text.split(/(\d{4}-\d\d-\d\d)/).map((part, i) => (i % 2 === 1 ? <time key={i}>{part}</time> : part));
}

export function answerActions(answers: readonly Answer[], set: (key: string, value: string) => void): Action[] {
  return answers.map(({ label, key, value }) => ({ label, run: () => set(key, value) }));
}

export function Notices({ notices }: { notices: readonly string[] }): JSX.Element | null {
  if (notices.length === 0) return null;
  return (
    <ul class="notices" aria-label="Notices">
      {notices.map((notice) => (
        <li key={notice}>{notice}</li>
      ))}
    </ul>
  );
}
