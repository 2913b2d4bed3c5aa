import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { quote } from "../../base/refusal";
import type { Option } from "../../options/option";
import { OPTION_GROUPS } from "../../options/options";
import { writtenText } from "../../options/syntax";
import { folded } from "../../text/words";
import { Fold } from "../controls/fold";
import type { FunctionPage } from "./catalogue";
import { FunctionEntry, type ExampleAction } from "./function-entry";

interface Props {
  readonly functions: readonly FunctionPage[];
  /** The function to open at. */
  readonly startId?: string;
  readonly action?: ExampleAction;
}

/** Every function and option, with a search box. */
export function Reference({ functions, startId, action }: Props): JSX.Element {
  const [query, setQuery] = useState("");
  useEffect(() => document.getElementById(startId ?? "")?.scrollIntoView(), [startId]);
  const words = folded(query)
    .replace(/^=?cal\./, "")
    .split(/[\s(]+/)
    .filter(Boolean);
  const matches = (...texts: string[]): boolean => words.every((word) => folded(texts.join(" ")).includes(word));
  const found = functions.filter(({ name, description, remarks, parameters }) =>
    matches(name, description, remarks, ...parameters.flatMap((each) => [each.name, each.description])),
  );
  // A search puts the functions that it names before those that only mention it.
  const groupOf = (page: FunctionPage): string =>
    words.length === 0 ? page.family : matches(page.name) ? "Best matches" : "Functions";
  const groups = [...new Set(["Best matches", ...found.map(groupOf)])]
    .map((title) => [title, found.filter((page) => groupOf(page) === title)] as const)
    .filter(([, pages]) => pages.length > 0);
  const options = Object.entries<Record<string, Option<unknown>>>(OPTION_GROUPS)
    .map(([title, group]) => [title, Object.entries(group).filter(([key, { help }]) => matches(key, help))] as const)
    .filter(([, entries]) => entries.length > 0);

  return (
    <div class="stack">
      <input
        type="search"
        aria-label="Search functions and options"
        placeholder="Search: holiday, zone, month end…"
        value={query}
        onInput={({ currentTarget }) => setQuery(currentTarget.value)}
      />
      {groups.length + options.length === 0 && (
        <p role="status">Nothing matches {quote(query)}. Try one word, such as zone.</p>
      )}
      {groups.map(([title, pages]) => (
        <section key={title} class="described">
          <h2>{title}</h2>
          {pages.map((page) => (
            <Fold
              key={page.id}
              id={page.id}
              title={page.name}
              aside={page.description}
              startsOpen={page.id === startId}
            >
              <FunctionEntry page={page} action={action} />
            </Fold>
          ))}
        </section>
      ))}
      {options.length > 0 && (
        <section>
          <h2>Options</h2>
          <p class="quiet">
            The last argument of any function, as in <code>"week_start=Mon; calendar=NYSE"</code>.
          </p>
          {options.map(([title, entries]) => (
            <Fold key={`${title} ${words.length > 0}`} title={title} startsOpen={words.length > 0}>
              <dl class="terms">
                {entries.flatMap(([key, option]) => [
                  <dt key={key}>{key}</dt>,
                  <dd key={`${key}:`}>{helpOf(option)}</dd>,
                ])}
              </dl>
            </Fold>
          ))}
        </section>
      )}
    </div>
  );
}

function helpOf({ help, choices, usual = "" }: Option<unknown>): string {
  const values = choices && choices[0] !== "TRUE" ? ` One of ${choices.join(", ")}.` : "";
  return help + values + (writtenText(usual).trim() && ` Default: ${writtenText(usual)}.`);
}
