import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

interface Props {
  readonly title: ComponentChildren;
  /** A few quiet words after the title. */
  readonly aside?: string;
  readonly id?: string;
  readonly startsOpen?: boolean;
  readonly children: ComponentChildren;
}

/** A section that opens. Its contents are built when they are first seen, and kept after that. */
export function Fold({ title, aside, id, startsOpen = false, children }: Props): JSX.Element {
  const [isBuilt, setBuilt] = useState(startsOpen);
  return (
    <details id={id} class="fold" open={startsOpen} onToggle={() => setBuilt(true)}>
      <summary>
        <span class="fold-title">{title}</span>
        {aside && <span class="quiet">{aside}</span>}
      </summary>
      {isBuilt && <div class="stack">{children}</div>}
    </details>
  );
}
