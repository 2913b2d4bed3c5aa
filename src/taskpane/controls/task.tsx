import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../base/refusal";
import type { Control } from "../../workbook/chunks";
import { PartlyWritten } from "../../workbook/writing";
import { Note } from "./note";
import { Progress, type Phase } from "./progress";

/** What running work may do to the page. */
export interface Job {
  /** Starts a step that has a progress bar and can be cancelled. */
  phase(label: string): Control;
  /** Goes on only if the user agrees. */
  confirm(question: string, agreement: string): Promise<void>;
}

/** Gives a sentence on what it did, or nothing. */
export type Work = (job: Job) => Promise<string | void>;

export interface Task {
  readonly isBusy: boolean;
  /** Its progress, question or outcome. */
  readonly status: JSX.Element | undefined;
  readonly run: (work: Work) => void;
  readonly clear: () => void;
}

/** Runs one piece of work at a time, and shows how it goes. */
export function useTask(): Task {
  const [status, setStatus] = useState<JSX.Element>();
  const running = useRef<AbortController | undefined>(undefined);

  async function perform(work: Work, control: AbortController): Promise<JSX.Element | undefined> {
    const cancel = (): void => control.abort();
    const show = (phase: Phase): void => setStatus(<Progress {...phase} onCancel={cancel} />);
    const job: Job = {
      phase(label) {
        control.signal.throwIfAborted();
        show({ label });
        return { signal: control.signal, report: (share) => show({ label, share }) };
      },
      async confirm(question, agreement) {
        await new Promise<void>((resolve) => {
          control.signal.addEventListener("abort", () => resolve());
          const actions = [
            { label: agreement, run: resolve },
            { label: "Cancel", run: cancel },
          ];
          setStatus(
            <Note kind="question" actions={actions}>
              {question}
            </Note>,
          );
        });
        job.phase("Working");
      },
    };
    try {
      job.phase("Working");
      const outcome = await work(job);
      return outcome ? <Note kind="success">{outcome}</Note> : undefined;
    } catch (error) {
      if (error === control.signal.reason) return <Note kind="info">Cancelled. Your cells are as they were.</Note>;
      const undo = error instanceof PartlyWritten ? [{ label: "Take it back", run: () => run(undoing(error)) }] : [];
      return (
        <Note kind="problem" actions={undo}>
          {messageOf(error)}
        </Note>
      );
    }
  }

  function run(work: Work): void {
    if (running.current) return;
    running.current = new AbortController();
    void perform(work, running.current).then((outcome) => {
      running.current = undefined;
      setStatus(outcome);
    });
  }

  const clear = (): void => (running.current ? undefined : setStatus(undefined));
  return { isBusy: running.current !== undefined, status, run, clear };
}

function undoing({ undo }: PartlyWritten): Work {
  return async () => {
    await undo().catch((error: unknown) => {
      throw new PartlyWritten(`That could not be taken back. ${messageOf(error)}`, undo);
    });
    return "Your cells are as they were.";
  };
}
