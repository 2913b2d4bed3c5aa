import { crisp, element, level, path, pixels, textElement } from "./svg";
import { textWidth } from "./text-width";
import type { Theme } from "./theme";
import type { ValueAxis } from "./value-axis";

const GAP = 6;
const LEAST_MARGIN = 32;
export const PIXELS_PER_VALUE_TICK = 42;

/** The room that the labels of these axes need to the left of the plot. */
export function marginFor(axes: readonly ValueAxis[]): number {
  const widest = Math.max(0, ...axes.flatMap(({ ticks }) => ticks.map(({ text }) => textWidth(text))));
  // Steps of eight keep the plot from twitching as a zoom changes the labels.
  return Math.max(LEAST_MARGIN, Math.ceil((widest + GAP + 2) / 8) * 8);
}

/** The grid lines and labels of a panel's values, from the panel's top left corner. */
export function drawValueAxis({ ticks, shareOf }: ValueAxis, width: number, height: number, theme: Theme): string {
  const placed = ticks.map(({ value, text }) => ({ text, y: crisp((1 - shareOf(value)) * height) }));
  const labels = placed.map(({ text, y }) => textElement(text, { class: "value-label", x: -GAP, y: pixels(y + 3.5) }));
  return (
    path(
      placed.map(({ y }) => level(y, 0, width)),
      { stroke: theme.grid },
    ) + element("g", { "text-anchor": "end", fill: theme.quietText }, labels.join(""))
  );
}
