import type { JSX } from "preact";
import { NAMESPACE } from "../../functions/calling";
import type { Example, FunctionPage } from "./catalogue";

export type ExampleAction = (example: Example) => JSX.Element;

export function FunctionEntry({ page, action }: { page: FunctionPage; action?: ExampleAction }): JSX.Element {
  const { name, parameters, remarks, examples } = page;
  const signature = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ");
  return (
    <>
      <code class="signature">
        {NAMESPACE}.{name}({signature})
      </code>
      <dl class="terms">
        {parameters.flatMap((each) => [
          <dt key={each.name}>{each.name}</dt>,
          <dd key={`${each.name}:`}>{each.description}</dd>,
        ])}
      </dl>
      {remarks && <p>{remarks}</p>}
      {examples.map((example) => (
        <div key={example.formula} class="example stack">
          <code>{example.formula}</code>
          <table aria-label="Result">
            <tbody>
              {example.result.map((row, i) => (
                <tr key={i}>
                  {row.map((cell, j) => (
                    <td key={j}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {action?.(example)}
        </div>
      ))}
    </>
  );
}
