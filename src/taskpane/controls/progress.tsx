import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

export interface Phase {
  readonly label: string;
  /** From 0 to 1, where it is known. */
  readonly share?: number;
}

const PATIENCE = 2_000;

export function Progress({ label, share, onCancel }: Phase & { onCancel?: () => void }): JSX.Element {
  const [isStalled, setStalled] = useState(false);
  useEffect(() => {
    setStalled(false);
    const timer = setTimeout(() => setStalled(true), PATIENCE);
    return () => clearTimeout(timer);
  }, [label, share]);

  return (
    <div class="progress" role="status">
      <div class="row">
        <span class="grow">{label}…</span>
        {onCancel && <button onClick={onCancel}>Cancel</button>}
      </div>
      <progress aria-label={label} value={share} />
      {isStalled && <p class="quiet">If you are editing a cell, press Enter or Esc to let this go on.</p>}
    </div>
  );
}
